package org.glaux.api;

import org.semanticweb.owlapi.reasoner.OWLReasonerRuntimeException;

/** Thrown when clingo is missing, crashes, or gives an answer that cannot be right. */
public final class SolverException extends OWLReasonerRuntimeException {
  private static final long serialVersionUID = 1L;

  /** For Glaux's own use. */
  public SolverException(Throwable cause) {
    super(cause.getMessage(), cause);
  }
}
