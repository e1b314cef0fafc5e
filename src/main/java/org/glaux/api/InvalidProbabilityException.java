package org.glaux.api;

import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasonerRuntimeException;

/** An axiom is annotated with a probability that is not a number from 0 to 1. */
public final class InvalidProbabilityException extends OWLReasonerRuntimeException {
  private static final long serialVersionUID = 1L;
  private final OWLAxiom axiom;
  private final String value;

  public InvalidProbabilityException(OWLAxiom axiom, String value) {
    super("The probability \"" + value + "\" is not a number from 0 to 1, in " + axiom);
    this.axiom = axiom;
    this.value = value;
  }

  public OWLAxiom axiom() {
    return axiom;
  }

  /** The text of the annotation. */
  public String value() {
    return value;
  }
}
