package org.glaux.asp;

import java.util.NavigableMap;
import java.util.TreeSet;

/** What a model costs at each priority. Comparable within one program. */
final class Cost implements Comparable<Cost> {
  private final NavigableMap<Integer, Long> sums;

  Cost(NavigableMap<Integer, Long> sums) {
    this.sums = sums;
  }

  @Override
  public int compareTo(Cost other) {
    TreeSet<Integer> priorities = new TreeSet<>(sums.keySet());
    priorities.addAll(other.sums.keySet());
    for (int priority : priorities.descendingSet()) {
      int order =
          Long.compare(sums.getOrDefault(priority, 0L), other.sums.getOrDefault(priority, 0L));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
