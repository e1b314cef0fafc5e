package org.glaux.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one probe recorded. */
final class Measurement {
  static final String FAILURE = "failure";

  /** How many limits a probe may take in all, in case it hangs outside its timed work. */
  private static final int PATIENCE = 10;

  private final List<String> lines;
  private final double limitMillis;

  Measurement(List<String> lines, int seconds) {
    this.lines = lines;
    this.limitMillis = 1000.0 * seconds;
  }

  static Measurement take(
      Class<? extends Probe> probe, List<String> arguments, List<String> options, int seconds)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Recorder.class.getName()));
    command.addAll(List.of(String.valueOf(seconds), probe.getName()));
    command.addAll(arguments);
    Path output = Files.createTempFile("glaux-probe", ".txt");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      process.waitFor((long) PATIENCE * seconds, TimeUnit.SECONDS);
      return new Measurement(
          new String(Files.readAllBytes(output), UTF_8).lines().collect(Collectors.toList()),
          seconds);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(output);
    }
  }

  private Stream<String> values(String key) {
    String start = Recorder.MARK + key + "=";
    return lines.stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()));
  }

  /** The text recorded under the key; empty if there is none. */
  String text(String key) {
    return values(key).findFirst().orElse("");
  }

  /** The least number recorded under the key, a time-out counting as the limit; else NaN. */
  double number(String key) {
    return values(key)
        .mapToDouble(
            value -> value.equals(Recorder.TIMED_OUT) ? limitMillis : Double.parseDouble(value))
        .min()
        .orElse(Double.NaN);
  }

  boolean timedOut(String key) {
    return text(key).equals(Recorder.TIMED_OUT);
  }

  /** The number as a table shows it, or why there is none. */
  String cell(String key) {
    if (timedOut(key)) {
      return Recorder.TIMED_OUT;
    }
    double number = number(key);
    return Double.isNaN(number)
        ? (text(FAILURE).isEmpty() ? "-" : "error")
        : String.format(Locale.ROOT, "%.0f", number);
  }
}
