package org.glaux.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.model.AddAxiom;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyChange;
import org.semanticweb.owlapi.model.RemoveAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** From an edit of one random axiom to a current hierarchy, against the first classification. */
final class FlushCase implements BenchmarkCase, Probe {
  /** A large EL ontology and an expressive one. Without them, the largest files are used. */
  private static final Set<String> PREFERRED = Set.of("go", "obi");

  /** Each is removed, and every second one is put back. */
  private static final int AXIOMS = 30;

  /** No further axiom is edited after this time. */
  private static final long PATIENCE_MILLIS = 8000;

  @Override
  public String name() {
    return "flush";
  }

  @Override
  public void run(Benchmark benchmark) throws Exception {
    List<Path> files =
        benchmark.files().stream()
            .filter(file -> PREFERRED.contains(Benchmark.nameOf(file)))
            .collect(Collectors.toList());
    Table table =
        new Table(
            benchmark.out(),
            List.of("ontology", "first ms", "edits", "median ms", "slowest ms", "first / median"));
    for (Path file : files.isEmpty() ? benchmark.largest(PREFERRED.size()) : files) {
      Measurement times = benchmark.measure(getClass(), file);
      table.row(
          List.of(
              Benchmark.nameOf(file),
              times.cell("first"),
              times.cell("edits"),
              String.format(Locale.ROOT, "%.1f", times.number("median")),
              times.cell("slowest"),
              times.text("agrees").equals("false")
                  ? "differs"
                  : table.ratio(
                      "First classification over an edit",
                      times.number("first") / times.number("median"))));
    }
    table.printMeans();
  }

  @Override
  public void measure(List<String> arguments, Recorder recorder) throws Exception {
    OWLReasonerFactory factory = Contender.GLAUX.factory();
    OWLOntology ontology = recorder.load(arguments.get(0));
    OWLReasoner reasoner =
        recorder.time(
            "first", () -> ClassificationCase.classified(factory.createReasoner(ontology)));
    List<OWLAxiom> axioms = new ArrayList<>(ontology.getLogicalAxioms());
    axioms.sort(Comparator.comparingInt(OWLAxiom::hashCode));
    Collections.shuffle(axioms, new Random(1));
    List<Double> times = new ArrayList<>();
    long end = System.currentTimeMillis() + PATIENCE_MILLIS;
    for (int i = 0; i < Math.min(AXIOMS, axioms.size()) && System.currentTimeMillis() < end; i++) {
      times.add(millisToFollow(new RemoveAxiom(ontology, axioms.get(i)), reasoner));
      if (i % 2 == 0) {
        times.add(millisToFollow(new AddAxiom(ontology, axioms.get(i)), reasoner));
      }
    }
    Collections.sort(times);
    recorder.record("edits", times.size());
    recorder.record("median", times.get(times.size() / 2));
    recorder.record("slowest", times.get(times.size() - 1));
    OWLReasoner fresh = ClassificationCase.classified(factory.createReasoner(ontology));
    recorder.record(
        "agrees",
        ClassificationCase.fingerprint(reasoner).equals(ClassificationCase.fingerprint(fresh)));
  }

  /** The change itself is timed too, as the reasoner listens to it. */
  private static double millisToFollow(OWLOntologyChange change, OWLReasoner reasoner) {
    long start = System.nanoTime();
    change.getOntology().getOWLOntologyManager().applyChange(change);
    reasoner.flush();
    ClassificationCase.classified(reasoner);
    return (System.nanoTime() - start) / 1e6;
  }
}
