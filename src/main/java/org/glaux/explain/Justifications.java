package org.glaux.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The justifications of one entailment, each found when it is asked for. */
public final class Justifications {
  private final Problem problem;
  private final List<int[]> found = new ArrayList<>();
  private boolean begun;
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
    int[] next = search();
    if (next != null && hittingSets == null) {
      found.add(next);
    }
    return next;
  }

  private int @Nullable [] search() {
    if (!begun) {
      // The EL part of any module is quick to search, and most entailments lie within it.
      Derivations derivations = problem.derivations(false);
      int[] seed = derivations == null ? null : derivations.firstSources();
      int[] first = seed == null ? null : problem.shrink(seed);
      begun = true;
      if (first != null) {
        return first;
      }
    }
    if (hittingSets == null) {
      resolution = resolution == null ? problem.resolution() : resolution;
      if (resolution != null) {
        int[] next = resolution.next();
        if (next != null && !found.isEmpty() && Arrays.equals(next, found.get(0))) {
          next = resolution.next();
        }
        if (next != null || resolution.isExhausted()) {
          return next;
        }
      }
      resolution = null;
      hittingSets =
          new HittingSets(problem.sources(), problem::without, found, problem.refuter.interrupt);
    }
    return hittingSets.next();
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
