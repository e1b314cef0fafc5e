package org.glaux.saturation;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The contexts that link to one context by one type of edge, and what they get back from it. */
final class Incoming {
  final EdgeType type;
  final @Nullable Incoming next;

  /** Only appended to, so a message can share a stretch of its buffer. */
  final IntArrayList returned = new IntArrayList(0);

  /** How much of {@link #returned} every source has been sent. */
  int sent;

  Context[] sources = new Context[2];
  int count;

  Incoming(EdgeType type, @Nullable Incoming next) {
    this.type = type;
    this.next = next;
  }

  void add(Context source) {
    if (count == sources.length) {
      sources = Arrays.copyOf(sources, count * 2);
    }
    sources[count++] = source;
  }
}
