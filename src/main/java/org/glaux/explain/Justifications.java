package org.glaux.explain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The justifications of one entailment, each found when it is asked for. */
public final class Justifications {
  private final Problem problem;
  private boolean begun;
  private int @Nullable [] first;
  private @Nullable Resolution resolution;
  private @Nullable HittingSets hittingSets;

  Justifications(Problem problem) {
    this.problem = problem;
  }

  /**
   * The sources of the next justification, ascending, or null after the last. After an {@code
   * Interrupt.Stopped} it may be called again.
   */
  public int @Nullable [] next() {
    if (!begun) {
      // The EL part of any module is quick to search, and most entailments lie within it.
      Derivations derivations = problem.derivations(false);
      int[] seed = derivations == null ? null : derivations.firstSources();
      first = seed == null ? null : problem.shrink(seed);
      begun = true;
      if (first != null) {
        return first;
      }
    }
    if (resolution == null && hittingSets == null) {
      resolution = problem.resolution();
      hittingSets = resolution == null ? new HittingSets(problem, first) : null;
    }
    if (resolution != null) {
      int[] found = resolution.next();
      return found != null && Arrays.equals(found, first) ? resolution.next() : found;
    }
    return hittingSets == null ? null : hittingSets.next();
  }

  /** Whether there is one at all. This is cheaper than finding it. */
  public boolean exist() {
    return problem.modules().stream().noneMatch(problem.refuter::isConsistent);
  }

  /** The modules of the refutations, cut down to one justification. */
  Problem restrictedTo(int[] justification) {
    return problem.keeping(justification);
  }
}
