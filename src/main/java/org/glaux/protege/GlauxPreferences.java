package org.glaux.protege;

import java.util.concurrent.TimeUnit;
import org.glaux.api.GlauxConfiguration;
import org.protege.editor.core.prefs.Preferences;
import org.protege.editor.core.prefs.PreferencesManager;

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
  private static final int DEFAULT_EXPLANATIONS = 10;

  private final Preferences store;

  GlauxPreferences(Preferences store) {
    this.store = store;
  }

  public static GlauxPreferences stored() {
    return new GlauxPreferences(PreferencesManager.getInstance().getApplicationPreferences(SET));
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

  public GlauxConfiguration configuration() {
    GlauxConfiguration configuration = GlauxConfiguration.defaults().withStrict(isStrict());
    if (threads() > 0) {
      configuration = configuration.withThreads(threads());
    }
    if (timeoutSeconds() > 0) {
      configuration = configuration.withTimeOut(TimeUnit.SECONDS.toMillis(timeoutSeconds()));
    }
    return configuration;
  }

  private static int within(int least, int value, int most) {
    return Math.max(least, Math.min(value, most));
  }
}
