package org.glaux.evolve;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The facts of a base with some flipped, and some marked as candidates that may go either way. */
final class World {
  final FactBase base;
  final Facts facts;
  private final BitSet flipped = new BitSet();
  private final BitSet candidates = new BitSet();

  World(FactBase base) {
    this.base = base;
    this.facts = base.facts;
  }

  boolean holds(int fact) {
    return fact >= 0 && base.holds(fact) != flipped.get(fact);
  }

  /** Whether the fact holds for some choice of candidates. */
  boolean isAvailable(int fact) {
    return holds(fact) || isCandidate(fact);
  }

  /** Whether it holds for every choice. */
  boolean isSure(int fact) {
    return holds(fact) && !candidates.get(fact);
  }

  boolean isCandidate(int fact) {
    return fact >= 0 && candidates.get(fact);
  }

  boolean isFlipped(int fact) {
    return flipped.get(fact);
  }

  void flip(int fact) {
    flipped.flip(fact);
  }

  void admit(int fact) {
    candidates.set(fact);
  }

  IntStream flipped() {
    return flipped.stream();
  }

  IntStream candidates() {
    return candidates.stream();
  }

  /** The world in which these candidates are taken and the others are not. */
  World choosing(List<Integer> chosen) {
    World result = new World(base);
    result.flipped.or(flipped);
    chosen.forEach(result::flip);
    return result;
  }
}
