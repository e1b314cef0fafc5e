package org.glaux.protege;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** The threads on which the plugin works while the user goes on. They end when idle. */
public final class Background {
  public static final Executor THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "Glaux");
            thread.setDaemon(true);
            return thread;
          });

  private Background() {}
}
