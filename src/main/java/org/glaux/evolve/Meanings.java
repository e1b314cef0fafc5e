package org.glaux.evolve;

import java.util.Optional;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;

/** What the annotations of other services say of an axiom, under the reasoner's options. */
public interface Meanings {
  /** The {@link #trust} of an axiom without a probability. */
  int CERTAIN = 1_000_000;

  /** Whether the axiom is read as holding only typically. */
  boolean isDefault(OWLAxiom axiom);

  /** The inclusion marked as a default, unless defaults are switched off. */
  Optional<OWLAxiom> asDefault(OWLSubClassOfAxiom inclusion);

  /** The axiom's probability in millionths. */
  int trust(OWLAxiom axiom);
}
