package org.glaux.logic;

/** A search has met a limit of size, which the message names. */
public final class SearchLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SearchLimitException(String message) {
    super(message);
  }
}
