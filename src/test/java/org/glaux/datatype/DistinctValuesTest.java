package org.glaux.datatype;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistinctValuesTest {
  private static final List<DataValue> DIGITS = Samples.set("unsignedByte").values(4);

  @Test
  void agreesWithTryingEveryAssignment() {
    Random random = new Random(1);
    int solvable = 0;
    for (int round = 0; round < 3000; round++) {
      List<ValueSet> sets = new ArrayList<>();
      int size = 3 + random.nextInt(5);
      while (sets.size() < size) {
        sets.add(ValueSet.of(someOf(DIGITS, 1 + random.nextInt(3), random)));
      }
      List<Integer> indexes = IntStream.range(0, size).boxed().collect(Collectors.toList());
      List<int[]> groups = new ArrayList<>();
      for (int i = random.nextInt(10); i >= 0; i--) {
        groups.add(
            someOf(indexes, 2 + random.nextInt(2), random).stream().mapToInt(n -> n).toArray());
      }
      boolean expected = canExtend(new ArrayList<>(), sets, groups);
      assertThat(exist(sets, groups)).as("round %d", round).isEqualTo(expected);
      solvable += expected ? 1 : 0;
    }
    assertThat(solvable).isBetween(500, 2500);
  }

  @Test
  void pigeonholesNeedNoSearch() {
    for (int pigeons : new int[] {256, 257}) {
      List<ValueSet> sets = Collections.nCopies(pigeons, Samples.set("byte"));
      List<int[]> pairs = new ArrayList<>();
      for (int i = 0; i < pigeons; i++) {
        for (int j = 0; j < i; j++) {
          pairs.add(new int[] {i, j});
        }
      }
      assertThat(exist(sets, List.of(IntStream.range(0, pigeons).toArray())))
          .isEqualTo(pigeons == 256);
      assertThat(exist(sets, pairs)).isEqualTo(pigeons == 256);
    }
  }

  @Test
  void manyLiteralsInOneGroup() {
    List<ValueSet> sets = new ArrayList<>(List.of(ValueSet.ALL));
    Samples.set("integer").values(100_000).forEach(value -> sets.add(ValueSet.of(value)));
    assertThat(exist(sets, List.of(IntStream.range(0, sets.size()).toArray()))).isTrue();
    sets.set(0, sets.get(77));
    assertThat(exist(sets, List.of(IntStream.range(0, sets.size()).toArray()))).isFalse();
  }

  @Test
  void nothingDiffersFromItselfOrFitsAnEmptySet() {
    assertThat(exist(List.of(ValueSet.ALL), List.of(new int[] {0, 0}))).isFalse();
    assertThat(exist(List.of(ValueSet.EMPTY), List.of())).isFalse();
  }

  @Test
  void interruptStopsTheWork() {
    Runnable stop =
        () -> {
          throw new IllegalStateException("stopped");
        };
    List<ValueSet> sets = List.of(ValueSet.ALL, ValueSet.ALL);
    assertThatThrownBy(() -> DistinctValues.exist(sets, List.of(new int[] {0, 1}), stop))
        .hasMessage("stopped");
  }

  private static boolean exist(List<ValueSet> sets, List<int[]> groups) {
    return DistinctValues.exist(sets, groups, () -> {});
  }

  private static <T> List<T> someOf(List<T> all, int count, Random random) {
    List<T> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }

  private static boolean canExtend(
      List<DataValue> chosen, List<ValueSet> sets, List<int[]> groups) {
    if (chosen.size() == sets.size()) {
      return groups.stream()
          .allMatch(
              group ->
                  Arrays.stream(group).mapToObj(chosen::get).distinct().count() == group.length);
    }
    for (DataValue value : sets.get(chosen.size()).values(DIGITS.size())) {
      chosen.add(value);
      if (canExtend(chosen, sets, groups)) {
        return true;
      }
      chosen.remove(chosen.size() - 1);
    }
    return false;
  }
}
