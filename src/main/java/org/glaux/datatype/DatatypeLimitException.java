package org.glaux.datatype;

/** A question about value sets was given up at a stated size limit, and so has no answer. */
public final class DatatypeLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public DatatypeLimitException(String message) {
    super(message);
  }
}
