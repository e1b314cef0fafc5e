package org.glaux.evolve;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;

/** Tests a proposed ontology under the full logic. */
public interface Examiner {
  /**
   * What is wrong with the ontology after a change; nothing if it will do.
   *
   * @param removed the ontology's own axioms that go
   * @param added the axioms that come
   * @param deleted all facts that go, asserted or implied
   */
  List<Objection> examine(Set<OWLAxiom> removed, Set<OWLAxiom> added, List<OWLAxiom> deleted);

  /** The same demands, except that requests to remove entailments are cut down to these. */
  Examiner removingOnly(Collection<OWLAxiom> removals);

  /** A reason against a proposal, which holds against any other that has the same parts. */
  final class Objection {
    final String reason;
    final List<OWLAxiom> present;
    final List<OWLAxiom> absent;

    /** No result may hold all that is present here and lack all that is absent. */
    public Objection(String reason, Collection<OWLAxiom> present, Collection<OWLAxiom> absent) {
      this.reason = reason;
      this.present = List.copyOf(present);
      this.absent = List.copyOf(absent);
    }
  }
}
