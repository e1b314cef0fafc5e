package org.glaux.oracle;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.glaux.oracle.Finding.Verdict;
import org.glaux.rules.Shortcut;

/** Compares Glaux with HermiT on a range of seeds, and exits with 1 if Glaux is at fault. */
public final class LongComparison {
  private static final String USAGE =
      "usage: LongComparison FIRST_SEED COUNT [PROFILE|all] [FOLDER]\n"
          + "Each seed is one ontology; with 'all', the profiles take turns. Each is run by default\n"
          + "and in one other variant, or with -Dvariants=all in every one. Shrunk disagreements are\n"
          + "printed, or written to FOLDER. -Dfailures=N stops after N failures (20).";
  private static final int PROGRESS_EVERY = 1000;

  private final PrintStream out = System.out;
  private final int mostFailures = Integer.getInteger("failures", 20);
  private final boolean everyVariant = "all".equals(System.getProperty("variants"));
  private final Optional<Path> folder;
  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
  private int ontologies;
  private int consistent;
  private int failures;

  private LongComparison(Optional<Path> folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException {
    List<Profile> profiles = new ArrayList<>(List.of(Profile.values()));
    if (arguments.length > 2 && !arguments[2].equals("all")) {
      profiles.removeIf(profile -> !profile.name().equalsIgnoreCase(arguments[2]));
    }
    if (arguments.length < 2
        || profiles.isEmpty()
        || !(arguments[0] + " " + arguments[1]).matches("\\d{1,15} \\d{1,9}")) {
      System.err.println(USAGE + "\nProfiles: " + List.of(Profile.values()));
      System.exit(2);
    }
    LongComparison run =
        new LongComparison(
            arguments.length > 3
                ? Optional.of(Files.createDirectories(Path.of(arguments[3])))
                : Optional.empty());
    // JFact prints remarks of its own.
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    long first = Long.parseLong(arguments[0]);
    LongStream.range(first, first + Long.parseLong(arguments[1]))
        .parallel()
        .filter(seed -> run.wantsMore())
        .forEach(seed -> run.compare(profiles.get((int) (seed % profiles.size())), seed));
    run.out.println(run.summary());
    System.exit(run.failures == 0 ? 0 : 1);
  }

  private void compare(Profile profile, long seed) {
    Comparison comparison = new Comparison(RandomOntology.generate(profile, seed));
    Variant other = Variant.ALL.get(1 + new Dice(seed).below(Variant.ALL.size() - 1));
    if (profile == Profile.LARGE_COUNTS) {
      other = Variant.without(Shortcut.ARITHMETIC);
    }
    Map<Verdict, Finding> findings = new EnumMap<>(Verdict.class);
    for (Variant variant : everyVariant ? Variant.ALL : List.of(Variant.ALL.get(0), other)) {
      if (findings.keySet().stream().noneMatch(Verdict::isFailure)) {
        comparison
            .check(variant.contestant)
            .forEach(found -> findings.putIfAbsent(found.verdict, found));
      }
    }
    record(profile + "-" + seed, comparison.isConsistent(), findings.values());
  }

  private synchronized boolean wantsMore() {
    return failures < mostFailures;
  }

  private synchronized void record(
      String name, boolean isConsistent, Collection<Finding> findings) {
    consistent += isConsistent ? 1 : 0;
    for (Finding finding : findings) {
      verdicts.merge(finding.verdict, 1, Integer::sum);
      failures += finding.verdict.isFailure() ? 1 : 0;
      if (!finding.document.isEmpty()) {
        report(finding.verdict + "-" + name, finding.document);
      }
    }
    if (++ontologies % PROGRESS_EVERY == 0) {
      out.println(summary());
    }
  }

  private void report(String name, String document) {
    out.println(folder.isPresent() ? name : name + "\n" + document);
    try {
      if (folder.isPresent()) {
        Files.writeString(folder.get().resolve(name + ".ofn"), document);
      }
    } catch (IOException cannotWrite) {
      throw new UncheckedIOException(cannotWrite);
    }
  }

  private synchronized String summary() {
    return ontologies
        + " ontologies, "
        + consistent
        + " consistent, "
        + failures
        + " failures "
        + verdicts;
  }
}
