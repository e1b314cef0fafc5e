package org.glaux.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.glaux.engine.ShortcutComparison.Outcome;
import org.junit.jupiter.api.Test;

class ShortcutComparisonTest {
  private static final int SEEDS = 40;

  @Test
  void shortcutsChangeNoAnswer() {
    int complete = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      ShortcutComparison comparison = new ShortcutComparison(seed);
      Outcome outcome = comparison.run();
      assertThat(outcome).as(() -> comparison.shrunk(outcome)).isNotEqualTo(Outcome.DIFFERED);
      complete += outcome == Outcome.AGREED ? 1 : 0;
    }
    assertThat(complete).as("samples compared in full").isGreaterThan(SEEDS / 3);
  }

  @Test
  void lostAxiomsAreNoticed() {
    assertThat(
            LongStream.range(0, 4).mapToObj(seed -> new ShortcutComparison(seed).runForgetfully()))
        .contains(Outcome.DIFFERED);
  }
}
