package org.glaux.datatype;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/** Bipartite matching of variables to values, by shortest augmenting paths. */
final class Matching {
  private static final int FREE = -1;

  private final int[][] domains;
  private final Runnable checkInterrupt;
  private final int[] owner;
  private final int[] valueOf;

  /** For each value, the variable from which the current search reached it. */
  private final int[] reachedFrom;

  /** For each value, the last search that reached it. */
  private final int[] reachedIn;

  private Matching(int[][] domains, int valueCount, Runnable checkInterrupt) {
    this.domains = domains;
    this.checkInterrupt = checkInterrupt;
    owner = new int[valueCount];
    valueOf = new int[domains.length];
    reachedFrom = new int[valueCount];
    reachedIn = new int[valueCount];
    Arrays.fill(owner, FREE);
    Arrays.fill(valueOf, FREE);
    Arrays.fill(reachedIn, FREE);
  }

  /** Whether all variables can take different values from their domains. */
  static boolean coversAll(int[][] domains, int valueCount, Runnable checkInterrupt) {
    if (domains.length > valueCount) {
      return false;
    }
    Matching matching = new Matching(domains, valueCount, checkInterrupt);
    for (int variable = 0; variable < domains.length; variable++) {
      if (!matching.augmentFrom(variable)) {
        return false;
      }
    }
    return true;
  }

  private boolean augmentFrom(int start) {
    IntArrayList queue = IntArrayList.from(start);
    for (int next = 0; next < queue.size(); next++) {
      checkInterrupt.run();
      int variable = queue.get(next);
      for (int value : domains[variable]) {
        if (reachedIn[value] != start) {
          reachedIn[value] = start;
          reachedFrom[value] = variable;
          if (owner[value] == FREE) {
            shiftAlongPathTo(value);
            return true;
          }
          queue.add(owner[value]);
        }
      }
    }
    return false;
  }

  private void shiftAlongPathTo(int end) {
    int value = end;
    while (value != FREE) {
      int variable = reachedFrom[value];
      int released = valueOf[variable];
      owner[value] = variable;
      valueOf[variable] = value;
      value = released;
    }
  }
}
