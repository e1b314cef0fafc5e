package org.glaux.typicality;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Finds a least part of a list that passes a test. */
final class Shrinking {
  private Shrinking() {}

  /**
   * A part that passes, and from which nothing can be left out. Early items are kept for choice.
   * The whole list passes, and so does whatever holds a part that does.
   */
  static <T> List<T> core(List<T> items, Predicate<List<T>> passes) {
    List<T> core = new ArrayList<>();
    int enough = items.size();
    while (enough > 0 && !passes.test(core)) {
      // The shortest prefix that is enough ends in an item that is needed.
      int tooFew = 0;
      while (enough - tooFew > 1) {
        int middle = (tooFew + enough) >>> 1;
        List<T> trial = new ArrayList<>(core);
        trial.addAll(items.subList(0, middle));
        if (passes.test(trial)) {
          enough = middle;
        } else {
          tooFew = middle;
        }
      }
      core.add(0, items.get(--enough));
    }
    return core;
  }
}
