package org.glaux.evolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.RemoveAxiom;

/** Makes the OWL API's changes for a solution. */
public final class Changes {
  private Changes() {}

  /** Additions go to the root; removals to it, and if allowed to each import that has the axiom. */
  public static List<OWLOntologyChange> of(
      OWLOntology root,
      Collection<OWLAxiom> removed,
      Collection<OWLAxiom> added,
      boolean inImports) {
    List<OWLOntologyChange> changes = new ArrayList<>();
    for (OWLOntology ontology : inImports ? root.getImportsClosure() : Set.of(root)) {
      removed.stream()
          .filter(ontology::containsAxiom)
          .forEach(axiom -> changes.add(new RemoveAxiom(ontology, axiom)));
    }
    added.forEach(axiom -> changes.add(new AddAxiom(root, axiom)));
    return changes;
  }
}
