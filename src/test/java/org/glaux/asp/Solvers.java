package org.glaux.asp;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;

/** The solvers that tests run on. CI insists on clingo; elsewhere it is used if installed. */
public final class Solvers {
  private Solvers() {}

  public static boolean includeClingo() {
    return System.getenv("CI") != null || ClingoProcess.isAvailable(null);
  }

  public static void assumeClingo() {
    assumeTrue(includeClingo(), "clingo is not installed");
  }

  public static List<Solver> installed() {
    return includeClingo()
        ? List.of(Solver.embedded(), Solver.clingo(null))
        : List.of(Solver.embedded());
  }
}
