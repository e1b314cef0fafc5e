package org.glaux.engine;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.glaux.rules.Shortcut;

/** How an {@link Engine} works. No option changes an answer. */
public final class EngineOptions {
  public static final EngineOptions DEFAULT =
      new EngineOptions(Runtime.getRuntime().availableProcessors(), EnumSet.allOf(Shortcut.class));

  private final int threads;
  private final Set<Shortcut> shortcuts;

  private EngineOptions(int threads, Set<Shortcut> shortcuts) {
    this.threads = threads;
    this.shortcuts = Collections.unmodifiableSet(shortcuts);
  }

  public EngineOptions withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + count);
    }
    return new EngineOptions(count, shortcuts);
  }

  public EngineOptions without(Shortcut shortcut) {
    Set<Shortcut> rest = EnumSet.noneOf(Shortcut.class);
    rest.addAll(shortcuts);
    rest.remove(shortcut);
    return new EngineOptions(threads, rest);
  }

  public int threads() {
    return threads;
  }

  public Set<Shortcut> shortcuts() {
    return shortcuts;
  }
}
