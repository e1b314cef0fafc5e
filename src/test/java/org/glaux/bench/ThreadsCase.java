package org.glaux.bench;

import java.nio.file.Path;
import java.util.List;
import org.glaux.api.GlauxConfiguration;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/**
 * Classification on two threads against one, in a warm JVM, whose compiler no longer needs a core.
 */
final class ThreadsCase implements BenchmarkCase, Probe {
  private static final int FILES = 2;

  /** The best round counts, so the first ones are the warm-up. */
  private static final int ROUNDS = 12;

  @Override
  public String name() {
    return "threads";
  }

  @Override
  public void run(Benchmark benchmark) throws Exception {
    Table table =
        new Table(benchmark.out(), List.of("ontology", "1 thread ms", "2 threads ms", "speed"));
    for (Path file : benchmark.largest(FILES)) {
      Measurement times = benchmark.measureInFixedHeap(getClass(), file);
      String speed = table.ratio("Two threads over one", times.number("1") / times.number("2"));
      table.row(List.of(Benchmark.nameOf(file), times.cell("1"), times.cell("2"), speed));
    }
    table.printMeans();
  }

  @Override
  public void measure(List<String> arguments, Recorder recorder) throws Exception {
    OWLReasonerFactory factory = Contender.GLAUX.factory();
    OWLOntology ontology = recorder.load(arguments.get(0));
    for (int round = 0; round < ROUNDS; round++) {
      for (int threads = 1; threads <= 2; threads++) {
        GlauxConfiguration options = GlauxConfiguration.defaults().withThreads(threads);
        System.gc();
        recorder
            .time(
                String.valueOf(threads),
                () -> ClassificationCase.classified(factory.createReasoner(ontology, options)))
            .dispose();
      }
    }
  }
}
