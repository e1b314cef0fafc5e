package org.glaux.datatype;

/** A literal, datatype or facet that has no meaning here. The message names the cause. */
public final class DatatypeException extends Exception {
  private static final long serialVersionUID = 1L;

  DatatypeException(String message) {
    // No stack trace: a file may hold a great many bad literals, and only the message is shown.
    super(message, null, false, false);
  }
}
