package org.glaux.api;

import java.io.Serializable;

/** A mistake in the text of constraints. */
public final class ConstraintError implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final int column;
  private final int length;
  private final String message;

  /** For Glaux's own use. */
  public ConstraintError(int line, int column, int length, String message) {
    this.line = line;
    this.column = column;
    this.length = length;
    this.message = message;
  }

  /** Counted from 1. */
  public int line() {
    return line;
  }

  /** Counted from 1, in {@code char}s. It is one past the line's end if something is missing. */
  public int column() {
    return column;
  }

  /** How many {@code char}s to mark, from the column on. */
  public int length() {
    return length;
  }

  /** What is wrong; for an unknown name, with the nearest ones. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return "line " + line + ", column " + column + ": " + message;
  }
}
