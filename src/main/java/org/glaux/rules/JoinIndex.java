package org.glaux.rules;

import com.carrotsearch.hppc.IntIntHashMap;

/** Finds the binary rules of one concept by their other premise, when it has too many to scan. */
public final class JoinIndex {
  private final IntIntHashMap first;
  private final int[] next;

  JoinIndex(int[] row) {
    first = new IntIntHashMap(row[0] / 2);
    next = new int[row[0] / 3 + 1];
    for (int i = 1; i < row[0]; i += 3) {
      next[i / 3] = first.put(row[i], i);
    }
  }

  /** The place in the row of a rule with this partner, or 0. */
  public int first(int partner) {
    return first.get(partner);
  }

  /** The place of another rule with the same partner, or 0. */
  public int next(int place) {
    return next[place / 3];
  }
}
