package org.glaux.asp;

/** The external solver is missing, crashed, or gave an answer that cannot be right. */
public final class SolverFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SolverFailure(String problem) {
    super(problem + ". The embedded solver needs no clingo: choose it with --solver embedded");
  }
}
