package org.glaux.asp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ClingoOutputTest {
  private static final String ANSWER =
      "{\"Solver\": \"clingo version 5.8.2\", \"Call\": [{\"Start\": 0.0, \"Witnesses\": ["
          + "{\"Time\": 0.0, \"Lower\": [1]},"
          + "{\"Time\": 0.1, \"Value\": [\"c(1)\", \"c(2)\"], \"Costs\": [2]},"
          + "{\"Value\": [\"c(2)\"], \"Costs\": [1]}, {\"Value\": [\"c(2)\"], \"Costs\": [1]},"
          + "{\"Value\": [\"c(1)\"], \"Costs\": [1]}], \"Stop\": 0.2}],"
          + "\"Result\": \"OPTIMUM FOUND\", \"Models\": {\"Number\": 4, \"Optimum\": \"yes\"}}";
  private static final List<String> NOISE =
      List.of("{", "}", "[", "]", "\"", ",", ":", "null", "9", "\\u12", "\\", "\0", "c(", "-1e999");

  private final Program<String> program = new Program<>();

  ClingoOutputTest() {
    for (String name : List.of("a", "b")) {
      program.charge(program.choose(name, new Program.Name(0, "take", name)), 1, 1);
    }
    program.require("either", 1, 2);
  }

  @Test
  void keepsTheCheapestModelsOnce() {
    assertThat(ClingoOutput.read(ANSWER, program).models)
        .extracting(program::meanings)
        .containsExactly(List.of("b"), List.of("a"));
  }

  @Test
  void outputThatBreaksOffProvesNothing() {
    for (int length = 0; length < ANSWER.length(); length++) {
      Optima optima = ClingoOutput.readPartial(ANSWER.substring(0, length), program);
      assertThat(optima.proved).isFalse();
      assertThat(optima.models).allMatch(program::isSatisfiedBy);
    }
  }

  @Test
  void damagedOutputGivesTrueModelsOrALocatedError() {
    Random random = new Random(6);
    int refused = 0;
    for (int run = 0; run < 5000; run++) {
      StringBuilder text = new StringBuilder(ANSWER);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(8), NOISE.get(random.nextInt(NOISE.size())));
      }
      try {
        assertThat(ClingoOutput.read(text.toString(), program).models)
            .as("%s", text)
            .isNotEmpty()
            .allMatch(program::isSatisfiedBy);
      } catch (SolverFailure e) {
        assertThat(e).hasMessageContaining("makes no sense at $");
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 4999);
  }
}
