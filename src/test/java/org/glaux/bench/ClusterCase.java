package org.glaux.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.glaux.cli.ClusterTiming;
import org.glaux.cluster.Launch;

/** Explaining every inference on two workers against one, each warm and pinned to a core. */
final class ClusterCase implements BenchmarkCase {
  @Override
  public String name() {
    return "cluster";
  }

  @Override
  public void run(Benchmark benchmark) throws Exception {
    // GALEN has many inferences that take some explaining; most large ontologies assert theirs.
    Path file =
        benchmark.files().stream()
            .filter(each -> Benchmark.nameOf(each).equals("galen"))
            .findFirst()
            .orElse(benchmark.largest(1).get(0));
    Measurement times;
    try (Launch timing = new Launch(Launch.unpackaged(ClusterTiming.class), file)) {
      times = new Measurement(timing.end(0).lines().collect(Collectors.toList()), 0);
    }
    Table table = new Table(benchmark.out(), List.of(Benchmark.nameOf(file), "ms", "speed"));
    double one = times.number("one");
    String speed = table.ratio("Two workers over one", one / times.number("two"));
    table.row(List.of("1 worker", times.cell("one"), "1.00x"));
    table.row(List.of("2 workers", times.cell("two"), speed));
    for (int workers : List.of(8, 64)) {
      // What one worker spends outside its tasks is taken to spread as they do.
      double span = times.number("span" + workers) * one / times.number("work");
      table.row(
          List.of(
              workers + " workers, estimated",
              String.format(Locale.ROOT, "%.0f", span),
              String.format(Locale.ROOT, "%.2fx", one / span)));
    }
    benchmark
        .out()
        .printf(
            "%n%s tasks (%s different) took %s ms in all, and the longest %s ms. Each moved %s bytes;"
                + " the ontology is %s kB.%n",
            times.cell("tasks"),
            times.cell("distinct"),
            times.cell("work"),
            times.cell("longest"),
            times.cell("bytes"),
            times.cell("input"));
    table.printMeans();
  }
}
