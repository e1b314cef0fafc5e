package org.glaux.explain;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.List;

/** Maps from an int to a list of values. */
final class Multimaps {
  private Multimaps() {}

  static <T> void put(IntObjectHashMap<List<T>> lists, int key, T value) {
    List<T> list = lists.get(key);
    if (list == null) {
      list = new ArrayList<>(2);
      lists.put(key, list);
    }
    list.add(value);
  }
}
