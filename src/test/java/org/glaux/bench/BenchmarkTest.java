package org.glaux.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BenchmarkTest {
  private final StringWriter printed = new StringWriter();
  private final Table table = new Table(new PrintWriter(printed), List.of("ontology"));

  private static Measurement recorded(String... entries) {
    return new Measurement(
        Stream.of(entries).map(entry -> Recorder.MARK + entry).collect(Collectors.toList()), 60);
  }

  private String compare(Measurement ours, Measurement theirs) {
    return ClassificationCase.compare(table, Contender.HERMIT, ours, theirs);
  }

  @Test
  void meansAreGeometricAndCountATimeOutAtTheLimit() {
    assertThat(compare(recorded("ms=1000", "hierarchy=a"), recorded("ms=2000", "hierarchy=a")))
        .isEqualTo("2.00x");
    assertThat(compare(recorded("ms=7500", "hierarchy=a"), recorded("ms=time-out")))
        .isEqualTo("8.00x");
    table.printMeans();
    assertThat(printed.toString())
        .contains("Speed over hermit: 4.00x (geometric mean of 2; least 2.00x)");
  }

  @Test
  void leavesOutWhatCannotBeCompared() {
    assertThat(compare(recorded("ms=1000", "hierarchy=a"), recorded("ms=2000", "hierarchy=b")))
        .isEqualTo("differs");
    assertThat(compare(recorded("ms=10"), recorded("ms=900"))).isEqualTo("-");
    assertThat(compare(recorded("ms=2000"), recorded("failure=unsupported"))).isEqualTo("-");
    table.printMeans();
    assertThat(printed.toString()).doesNotContain("Speed");
  }

  @Test
  void theLeastOfRepeatedTimesCounts() {
    assertThat(recorded("ms=30", "ms=12", "ms=20").cell("ms")).isEqualTo("12");
  }
}
