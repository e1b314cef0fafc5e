package org.glaux.protege;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.glaux.api.ChangeOptions;
import org.glaux.api.ChangeOptions.SolverChoice;
import org.glaux.api.GlauxConfiguration;
import org.glaux.api.Typicality;
import org.protege.editor.core.prefs.Preferences;
import org.protege.editor.core.prefs.PreferencesManager;
import org.slf4j.LoggerFactory;

/**
 * The user's options, as Protégé stores them. The keys are kept for ever, and a stored value that
 * is out of range reads as the nearest one that is in it.
 */
public final class GlauxPreferences {
  static final int MOST_THREADS = 1024;
  static final int MOST_EXPLANATIONS = 1000;

  private static final String SET = "org.glaux";
  private static final String THREADS = "threads";
  private static final String TIMEOUT_SECONDS = "timeoutSeconds";
  private static final String STRICT = "strict";
  private static final String EXPLANATIONS = "explanations";
  private static final String TYPICALITY = "typicality";
  private static final String SOLVER = "solver";
  private static final String CLINGO = "clingo";
  private static final int DEFAULT_EXPLANATIONS = 10;
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

  private final Preferences store;

  GlauxPreferences(Preferences store) {
    this.store = store;
  }

  public static GlauxPreferences stored() {
    return new GlauxPreferences(PreferencesManager.getInstance().getApplicationPreferences(SET));
  }

  /** The listener is run when the user has changed how Glaux reasons. */
  public static void addListener(Runnable listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Runnable listener) {
    LISTENERS.remove(listener);
  }

  static void announceChange() {
    LISTENERS.forEach(Runnable::run);
  }

  /** 0 for one thread on each processor. */
  int threads() {
    return within(0, store.getInt(THREADS, 0), MOST_THREADS);
  }

  /** 0 for no limit. */
  int timeoutSeconds() {
    return Math.max(0, store.getInt(TIMEOUT_SECONDS, 0));
  }

  boolean isStrict() {
    return store.getBoolean(STRICT, false);
  }

  /** How many explanations to find before waiting to be asked for more. */
  public int explanations() {
    return within(1, store.getInt(EXPLANATIONS, DEFAULT_EXPLANATIONS), MOST_EXPLANATIONS);
  }

  void save(int threads, int timeoutSeconds, boolean strict, int explanations) {
    store.putInt(THREADS, threads);
    store.putInt(TIMEOUT_SECONDS, timeoutSeconds);
    store.putBoolean(STRICT, strict);
    store.putInt(EXPLANATIONS, explanations);
  }

  Typicality typicality() {
    return choice(TYPICALITY, Typicality.RATIONAL);
  }

  SolverChoice solver() {
    return choice(SOLVER, SolverChoice.AUTOMATIC);
  }

  /** The path of the program, or nothing to look for it. */
  String clingo() {
    return Objects.requireNonNullElse(store.getString(CLINGO, ""), "");
  }

  void saveChoices(Typicality typicality, SolverChoice solver, String clingo) {
    store.putString(TYPICALITY, typicality.label());
    store.putString(SOLVER, solver.name().toLowerCase(Locale.ROOT));
    store.putString(CLINGO, clingo.strip());
  }

  public ChangeOptions changeOptions() {
    ChangeOptions options = ChangeOptions.defaults().withSolver(solver());
    try {
      return clingo().isEmpty() ? options : options.withClingo(Path.of(clingo()));
    } catch (InvalidPathException e) {
      LoggerFactory.getLogger(GlauxPreferences.class).warn("Glaux ignores the path of clingo", e);
      return options;
    }
  }

  public GlauxConfiguration configuration() {
    GlauxConfiguration configuration =
        GlauxConfiguration.defaults().withStrict(isStrict()).withTypicality(typicality());
    if (threads() > 0) {
      configuration = configuration.withThreads(threads());
    }
    if (timeoutSeconds() > 0) {
      configuration = configuration.withTimeOut(TimeUnit.SECONDS.toMillis(timeoutSeconds()));
    }
    return configuration;
  }

  private <E extends Enum<E>> E choice(String key, E otherwise) {
    String stored = store.getString(key, "");
    return Stream.of(otherwise.getDeclaringClass().getEnumConstants())
        .filter(each -> each.name().equalsIgnoreCase(stored))
        .findFirst()
        .orElse(otherwise);
  }

  private static int within(int least, int value, int most) {
    return Math.max(least, Math.min(value, most));
  }
}
