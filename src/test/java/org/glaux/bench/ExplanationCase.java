package org.glaux.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.glaux.GlauxReasonerFactory;
import org.glaux.api.GlauxReasoner;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataFactory;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.parameters.AxiomAnnotations;
import org.semanticweb.owlapi.model.parameters.Imports;

/** The first justification of random inferred subsumptions, in an ontology that is classified. */
final class ExplanationCase implements BenchmarkCase, Probe {
  private static final int FILES = 3;
  private static final int QUESTIONS = 100;

  @Override
  public String name() {
    return "explanations";
  }

  @Override
  public void run(Benchmark benchmark) throws Exception {
    Table table =
        new Table(
            benchmark.out(),
            List.of("ontology", "classify ms", "median ms", "slowest ms", "per classification"));
    for (Path file : benchmark.largest(FILES)) {
      Measurement times = benchmark.measure(getClass(), file);
      double ratio = times.number("classify") / times.number("median");
      table.row(
          List.of(
              Benchmark.nameOf(file),
              times.cell("classify"),
              times.cell("median"),
              times.cell("slowest"),
              table.ratio("Justifications in the time of one classification", ratio)));
    }
    table.printMeans();
  }

  @Override
  public void measure(List<String> arguments, Recorder recorder) throws Exception {
    GlauxReasoner reasoner =
        new GlauxReasonerFactory().createReasoner(recorder.load(arguments.get(0)));
    recorder.time("classify", () -> ClassificationCase.classified(reasoner));
    List<OWLAxiom> questions = reasoner.isConsistent() ? inferred(reasoner) : List.of();
    double[] millis = new double[questions.size()];
    for (int i = 0; i < millis.length; i++) {
      OWLAxiom question = questions.get(i);
      long start = System.nanoTime();
      recorder.time("quickest", () -> reasoner.justifications(question).findFirst().orElseThrow());
      millis[i] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    if (millis.length > 0) {
      recorder.record("median", millis[millis.length / 2]);
      recorder.record("slowest", millis[millis.length - 1]);
    }
  }

  private static List<OWLAxiom> inferred(GlauxReasoner reasoner) {
    OWLOntology ontology = reasoner.getRootOntology();
    OWLDataFactory factory = ontology.getOWLOntologyManager().getOWLDataFactory();
    List<OWLClass> classes =
        new ArrayList<>(new TreeSet<>(ontology.getClassesInSignature(Imports.INCLUDED)));
    Random random = new Random(1);
    List<OWLAxiom> found = new ArrayList<>();
    for (int tries = 0; tries < 10 * classes.size() && found.size() < QUESTIONS; tries++) {
      OWLClass sub = classes.get(random.nextInt(classes.size()));
      List<OWLClass> above =
          new ArrayList<>(new TreeSet<>(reasoner.getSuperClasses(sub, false).getFlattened()));
      above.removeIf(OWLClass::isOWLThing);
      if (!above.isEmpty()) {
        OWLAxiom axiom =
            factory.getOWLSubClassOfAxiom(sub, above.get(random.nextInt(above.size())));
        if (!ontology.containsAxiom(
            axiom, Imports.INCLUDED, AxiomAnnotations.IGNORE_AXIOM_ANNOTATIONS)) {
          found.add(axiom);
        }
      }
    }
    return found;
  }
}
