package org.glaux.cli;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.glaux.api.GlauxReasoner;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLEntity;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObject;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.reasoner.Node;
import org.semanticweb.owlapi.reasoner.NodeSet;

/** The direct edges of the three hierarchies, direct types and same individuals, as axioms. */
final class InferredOntology {
  private final GlauxReasoner reasoner;
  private final OWLOntology source;
  private final OWLDataFactory factory;
  private final Set<OWLAxiom> axioms = new HashSet<>();

  private InferredOntology(GlauxReasoner reasoner) {
    this.reasoner = reasoner;
    this.source = reasoner.getRootOntology();
    this.factory = source.getOWLOntologyManager().getOWLDataFactory();
  }

  /** A new ontology without a name. It has the source's labels too, so that it can be read. */
  static OWLOntology of(GlauxReasoner reasoner) {
    InferredOntology inferred = new InferredOntology(reasoner);
    inferred.addClasses();
    inferred.addProperties();
    inferred.addIndividuals();
    inferred.markDefaultConclusions();
    inferred.source.getAxioms(AxiomType.ANNOTATION_ASSERTION, Imports.INCLUDED).stream()
        .filter(assertion -> assertion.getProperty().isLabel())
        .forEach(inferred.axioms::add);
    OWLOntologyManager manager = inferred.source.getOWLOntologyManager();
    try {
      OWLOntology ontology = manager.createOntology();
      manager.addAxioms(ontology, inferred.axioms);
      return ontology;
    } catch (OWLOntologyCreationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void addClasses() {
    addHierarchy(
        source.getClassesInSignature(Imports.INCLUDED),
        reasoner::getEquivalentClasses,
        named -> reasoner.getSuperClasses(named, true),
        factory::getOWLEquivalentClassesAxiom,
        factory::getOWLSubClassOfAxiom);
  }

  private void addProperties() {
    this.<OWLObjectPropertyExpression>addHierarchy(
        source.getObjectPropertiesInSignature(Imports.INCLUDED),
        reasoner::getEquivalentObjectProperties,
        named -> reasoner.getSuperObjectProperties(named, true),
        factory::getOWLEquivalentObjectPropertiesAxiom,
        factory::getOWLSubObjectPropertyOfAxiom);
    addHierarchy(
        source.getDataPropertiesInSignature(Imports.INCLUDED),
        reasoner::getEquivalentDataProperties,
        named -> reasoner.getSuperDataProperties(named, true),
        factory::getOWLEquivalentDataPropertiesAxiom,
        factory::getOWLSubDataPropertyOfAxiom);
  }

  private <T extends OWLObject> void addHierarchy(
      Set<? extends T> members,
      Function<T, Node<T>> equivalents,
      Function<T, NodeSet<T>> parents,
      Function<Set<T>, OWLAxiom> equivalence,
      BiFunction<T, T, OWLAxiom> inclusion) {
    Set<T> done = new HashSet<>();
    for (T member : members) {
      declare((OWLEntity) member);
      if (done.contains(member)) {
        continue;
      }
      Node<T> node = equivalents.apply(member);
      done.addAll(node.getEntities());
      if (node.getSize() > 1) {
        axioms.add(equivalence.apply(node.getEntities()));
      }
      if (!node.isBottomNode()) {
        for (Node<T> parent : parents.apply(member)) {
          if (!parent.isTopNode()) {
            T lower = Collections.min(node.getEntities());
            axioms.add(inclusion.apply(lower, Collections.min(parent.getEntities())));
          }
        }
      }
    }
  }

  private void addIndividuals() {
    Set<OWLNamedIndividual> done = new HashSet<>();
    for (OWLNamedIndividual individual : source.getIndividualsInSignature(Imports.INCLUDED)) {
      declare(individual);
      for (Node<OWLClass> type : reasoner.getTypes(individual, true)) {
        if (!type.isTopNode()) {
          type.forEach(named -> axioms.add(factory.getOWLClassAssertionAxiom(named, individual)));
        }
      }
      if (!done.contains(individual)) {
        Set<OWLNamedIndividual> same = reasoner.getSameIndividuals(individual).getEntities();
        done.addAll(same);
        if (same.size() > 1) {
          axioms.add(factory.getOWLSameIndividualAxiom(same));
        }
      }
    }
  }

  /** Whoever reads the file must be able to tell what further knowledge could withdraw. */
  private void markDefaultConclusions() {
    ByDefault byDefault = new ByDefault(reasoner);
    OWLAnnotation comment =
        factory.getOWLAnnotation(factory.getRDFSComment(), factory.getOWLLiteral("by default"));
    for (OWLAxiom axiom : byDefault.among(axioms, byDefault::isConclusion)) {
      axioms.remove(axiom);
      axioms.add(axiom.getAnnotatedAxiom(Set.of(comment)));
    }
  }

  private void declare(OWLEntity entity) {
    if (!entity.isBuiltIn()) {
      axioms.add(factory.getOWLDeclarationAxiom(entity));
    }
  }
}
