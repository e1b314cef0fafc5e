package org.glaux.api;

/** Thrown when an option, a request or a constraint cannot be used. The message says why. */
public class ChangeException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** For Glaux's own use. */
  public ChangeException(String message) {
    super(message);
  }
}
