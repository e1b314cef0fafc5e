package org.glaux.api;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Thrown when the text of constraints has mistakes. */
public final class ConstraintException extends ChangeException {
  private static final long serialVersionUID = 1L;
  private final List<ConstraintError> errors;

  /** For Glaux's own use. */
  public ConstraintException(List<ConstraintError> errors) {
    super(errors.stream().map(ConstraintError::toString).collect(joining("\n")));
    this.errors = List.copyOf(errors);
  }

  /** The first mistake of each faulty line. */
  public List<ConstraintError> errors() {
    return errors;
  }
}
