package org.glaux.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.parameters.Imports;
import org.semanticweb.owlapi.reasoner.InferenceType;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.semanticweb.owlapi.reasoner.OWLReasonerFactory;

/** One cold classification of each ontology by each reasoner, parsing left out. */
final class ClassificationCase implements BenchmarkCase, Probe {
  /** Below this for both reasoners, a ratio would compare their start-up. */
  private static final double LEAST_MILLIS = 1000;

  private static final double LEAST_MEGABYTES = 5;

  @Override
  public String name() {
    return "classify";
  }

  @Override
  public void run(Benchmark benchmark) throws Exception {
    List<String> headings = new ArrayList<>(List.of("ontology", "glaux ms", "glaux MB"));
    for (Contender peer : benchmark.peers()) {
      headings.addAll(List.of(peer.label() + " ms", "speed", peer.label() + " MB"));
    }
    Table table = new Table(benchmark.out(), headings);
    for (Path file : benchmark.files()) {
      Measurement ours = benchmark.measure(getClass(), Contender.GLAUX, file);
      List<String> row =
          new ArrayList<>(List.of(Benchmark.nameOf(file), ours.cell("ms"), ours.cell("MB")));
      for (Contender peer : benchmark.peers()) {
        Measurement theirs = benchmark.measure(getClass(), peer, file);
        row.addAll(
            List.of(theirs.cell("ms"), compare(table, peer, ours, theirs), theirs.cell("MB")));
      }
      table.row(row);
    }
    table.printMeans();
    benchmark
        .out()
        .println(
            "A time-out counts at the limit. Left out: rows where both take under a second, and where the"
                + " hierarchies differ, as ELK's may outside OWL 2 EL. MB is the heap held afterwards, beyond the ontology's.");
  }

  static String compare(Table table, Contender peer, Measurement ours, Measurement theirs) {
    String hierarchy = ours.text("hierarchy");
    if (!hierarchy.isEmpty()
        && !theirs.text("hierarchy").isEmpty()
        && !hierarchy.equals(theirs.text("hierarchy"))) {
      return "differs";
    } else if (Math.max(ours.number("ms"), theirs.number("ms")) < LEAST_MILLIS
        || (ours.timedOut("ms") && theirs.timedOut("ms"))) {
      return "-";
    }
    if (Math.min(ours.number("MB"), theirs.number("MB")) >= LEAST_MEGABYTES) {
      table.ratio(
          "Memory of " + peer.label() + " over Glaux's", theirs.number("MB") / ours.number("MB"));
    }
    return table.ratio("Speed over " + peer.label(), theirs.number("ms") / ours.number("ms"));
  }

  @Override
  public void measure(List<String> arguments, Recorder recorder) throws Exception {
    Contender contender = Contender.valueOf(arguments.get(0));
    OWLOntology ontology = recorder.load(arguments.get(1));
    if (contender == Contender.KONCLUDE) {
      Konclude.classify(ontology, recorder);
      return;
    }
    OWLReasonerFactory factory = contender.factory();
    double before = Recorder.liveMegabytes();
    OWLReasoner reasoner = recorder.time("ms", () -> classified(factory.createReasoner(ontology)));
    recorder.record("MB", Math.max(0, Recorder.liveMegabytes() - before));
    recorder.record("hierarchy", fingerprint(reasoner));
  }

  static OWLReasoner classified(OWLReasoner reasoner) {
    if (reasoner.isConsistent()) {
      reasoner.precomputeInferences(InferenceType.CLASS_HIERARCHY);
    }
    return reasoner;
  }

  /** Equal for equal hierarchies, in whatever order they are listed. */
  static String fingerprint(OWLReasoner reasoner) {
    if (!reasoner.isConsistent()) {
      return "inconsistent";
    }
    long sum = 0;
    for (OWLClass named : reasoner.getRootOntology().getClassesInSignature(Imports.INCLUDED)) {
      long entry = named.getIRI().toString().hashCode();
      if (reasoner.isSatisfiable(named)) {
        entry *=
            1
                + 2L * hash(reasoner.getEquivalentClasses(named).getEntities())
                + 62L * hash(reasoner.getSuperClasses(named, true).getFlattened());
      }
      sum += entry;
    }
    return Long.toHexString(sum);
  }

  private static long hash(Set<OWLClass> classes) {
    return classes.stream().mapToLong(named -> named.getIRI().toString().hashCode()).sum();
  }
}
