package org.glaux.api;

import org.semanticweb.owlapi.reasoner.OWLReasonerRuntimeException;

/** Thrown in place of an answer when reasoning meets a limit of size, which the message names. */
public final class LimitReachedException extends OWLReasonerRuntimeException {
  private static final long serialVersionUID = 1L;

  /** For Glaux's own use. */
  public LimitReachedException(Throwable cause) {
    super(cause.getMessage(), cause);
  }
}
