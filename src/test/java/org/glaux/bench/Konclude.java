package org.glaux.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.parameters.Imports;

/** Classifies with the program {@code Konclude}, and takes the times that it reports itself. */
final class Konclude {
  /** Parsing is reported in other words, and so is left out. */
  private static final Pattern STEP = Pattern.compile("Finished .*? in (\\d+) ms");

  private Konclude() {}

  static void classify(OWLOntology ontology, Recorder recorder) throws Exception {
    Path input = Files.createTempFile("glaux-konclude", ".ofn");
    Path log = Files.createTempFile("glaux-konclude", ".log");
    try {
      writeMerged(ontology, input);
      String threads = String.valueOf(Runtime.getRuntime().availableProcessors());
      Process process =
          new ProcessBuilder(
                  "Konclude", "classification", "-w", threads, "-v", "-i", input.toString())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      boolean hasEnded = process.waitFor(recorder.limitMillis(), TimeUnit.MILLISECONDS);
      process.destroyForcibly();
      recorder.record(
          "ms", hasEnded ? millis(Files.readString(log, ISO_8859_1)) : Recorder.TIMED_OUT);
    } finally {
      Files.delete(input);
      Files.delete(log);
    }
  }

  private static long millis(String log) {
    if (!log.contains("Finished class classification")) {
      throw new IllegalStateException("Konclude did not classify");
    }
    return STEP.matcher(log).results().mapToLong(step -> Long.parseLong(step.group(1))).sum();
  }

  /** With no import left, Konclude fetches nothing. */
  private static void writeMerged(OWLOntology ontology, Path file) throws Exception {
    OWLOntology merged =
        OWLManager.createOWLOntologyManager().createOntology(ontology.getAxioms(Imports.INCLUDED));
    try (OutputStream out = Files.newOutputStream(file)) {
      merged.saveOntology(new FunctionalSyntaxDocumentFormat(), out);
    }
  }
}
