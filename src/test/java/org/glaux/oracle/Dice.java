package org.glaux.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Seeded choices. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // Neighbouring seeds give Random nearly the same first number, so they are mixed first.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  <T> T pick(List<? extends T> choices) {
    return choices.get(below(choices.size()));
  }

  /** That many different choices, or all if there are fewer. */
  <T> List<T> some(int count, List<? extends T> choices) {
    List<T> shuffled = new ArrayList<>(choices);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, Math.min(count, shuffled.size()));
  }

  <T> Menu<T> menu() {
    return new Menu<>();
  }

  /** Weighted alternatives, of which only the chosen one is built. */
  final class Menu<T> {
    private final List<Supplier<? extends T>> tickets = new ArrayList<>();

    Menu<T> add(int weight, Supplier<? extends T> choice) {
      tickets.addAll(Collections.nCopies(weight, choice));
      return this;
    }

    Menu<T> addIf(boolean allowed, int weight, Supplier<? extends T> choice) {
      return add(allowed ? weight : 0, choice);
    }

    T choose() {
      return pick(tickets).get();
    }
  }
}
