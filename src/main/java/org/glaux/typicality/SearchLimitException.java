package org.glaux.typicality;

/** The search for minimal models cannot go on, and has no answer. */
public final class SearchLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SearchLimitException(String message) {
    super(message);
  }
}
