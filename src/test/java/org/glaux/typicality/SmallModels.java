package org.glaux.typicality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glaux.typicality.Puzzle.Expression;
import org.glaux.typicality.Puzzle.World;

/** Tries every interpretation of a puzzle under every strict order, as the definitions say. */
final class SmallModels {
  /** For each size and order: for each set of elements, the elements that are above one of them. */
  private static final Map<Integer, List<int[]>> ORDERS = new HashMap<>();

  /** Which of the questions fail in some model, and which in some minimal one. */
  final BitSet refuted = new BitSet();

  final BitSet refutedMinimally = new BitSet();

  /** A question is a class for the first name; or, given {@code about}, for its typical members. */
  SmallModels(Puzzle puzzle, Expression about, List<Expression> questions) {
    for (int size = puzzle.logic.names; size <= puzzle.logic.largestDomain; size++) {
      Map<Integer, Integer> failures = new HashMap<>();
      for (World world : puzzle.worlds(size)) {
        collect(puzzle, world, about, questions, failures);
      }
      failures.forEach(
          (atypical, failed) -> {
            BitSet bits = BitSet.valueOf(new long[] {failed});
            refuted.or(bits);
            if (failures.keySet().stream().noneMatch(o -> (o & ~atypical) == 0 && o < atypical)) {
              refutedMinimally.or(bits);
            }
          });
    }
  }

  private static void collect(
      Puzzle puzzle,
      World world,
      Expression about,
      List<Expression> questions,
      Map<Integer, Integer> failures) {
    int[] subs = puzzle.defaults.stream().mapToInt(each -> each[0].in(world)).toArray();
    int[] sups = puzzle.defaults.stream().mapToInt(each -> each[1].in(world)).toArray();
    int[] answers = questions.stream().mapToInt(each -> each.in(world)).toArray();
    int members = about == null ? 0 : about.in(world);
    for (int[] above : ORDERS.computeIfAbsent(world.size, SmallModels::orders)) {
      int atypical = above[members];
      boolean isModel = true;
      for (int i = 0; i < subs.length && isModel; i++) {
        isModel = (subs[i] & ~above[subs[i]] & ~sups[i]) == 0;
        atypical = atypical << world.size | above[subs[i]];
      }
      if (isModel) {
        int subjects = about == null ? 1 : members & ~above[members];
        int failed = 0;
        for (int i = 0; i < answers.length; i++) {
          failed |= (subjects & ~answers[i]) == 0 ? 0 : 1 << i;
        }
        failures.merge(atypical, failed, (one, other) -> one | other);
      }
    }
  }

  private static List<int[]> orders(int size) {
    List<int[]> orders = new ArrayList<>();
    for (int bits = 0; bits < 1 << size * size; bits++) {
      World order = new World(size, 0, bits);
      if (order.where(x -> order.successors(x) >> x & 1) == 0 && order.isTransitive()) {
        orders.add(
            IntStream.range(0, 1 << size)
                .map(set -> order.where(x -> (order.successors(x) & set) == 0 ? 0 : 1))
                .toArray());
      }
    }
    return orders;
  }
}
