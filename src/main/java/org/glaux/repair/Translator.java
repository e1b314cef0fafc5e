package org.glaux.repair;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.glaux.api.AxiomWarning;
import org.glaux.engine.Engine;
import org.glaux.explain.Justifier;
import org.glaux.logic.Axiom;
import org.glaux.logic.KnowledgeBase;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;

/** An ontology in the logic layer, and the way there and back. */
public interface Translator {
  OWLDataFactory factory();

  KnowledgeBase knowledgeBase();

  /** An engine for the unchanged knowledge base, which may know much already. */
  Engine engine();

  Justifier justifier();

  /** The logical axioms; the index of each is its source. */
  List<OWLAxiom> sources();

  /** The axioms that were set aside or weakened. */
  List<AxiomWarning> warnings();

  /** An axiom that might be added, and that neither defines a datatype nor risks irregularity. */
  List<Axiom> premise(OWLAxiom axiom, int source);

  /** The ways for an axiom to fail; empty if it is a rule or outside OWL 2 DL. */
  Optional<List<List<Axiom>>> refutations(OWLAxiom axiom);

  /** The class itself, or the class of what has a value of the property. */
  int concept(OWLEntity classOrProperty);

  @Nullable OWLClass owlClass(int concept);

  /** The property of a role of the knowledge base. */
  OWLEntity property(int role);

  /** The changed ontology, translated from nothing. */
  Translator afresh(Set<OWLAxiom> removed, Collection<OWLAxiom> added);
}
