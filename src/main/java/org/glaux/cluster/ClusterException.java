package org.glaux.cluster;

import org.jspecify.annotations.Nullable;

/** A cluster cannot be started, joined or used. The message is for the user. */
public final class ClusterException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final boolean isLimit;

  ClusterException(String message) {
    this(message, null);
  }

  ClusterException(String message, @Nullable Throwable cause) {
    this(message, cause, false);
  }

  private ClusterException(String message, @Nullable Throwable cause, boolean isLimit) {
    super(message, cause);
    this.isLimit = isLimit;
  }

  static ClusterException limit(String message) {
    return new ClusterException(message, null, true);
  }

  /** Whether the cluster works, but a task met a limit on its worker. */
  public boolean isLimit() {
    return isLimit;
  }
}
