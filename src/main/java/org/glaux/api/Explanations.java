package org.glaux.api;

import java.util.List;

/** The explanations that one bounded search found, and why it ended. */
public final class Explanations {
  /** Why a search ended. */
  public enum End {
    /** There is no other explanation. */
    COMPLETE,
    /** It had as many as were asked for. There may be more. */
    LIMIT,
    /** It met a limit of size, as in {@link LimitReachedException}. There may be more. */
    TOO_LARGE,
    TIME_OUT,
    INTERRUPTED
  }

  private final List<Explanation> found;
  private final End end;

  public Explanations(List<Explanation> found, End end) {
    this.found = List.copyOf(found);
    this.end = end;
  }

  /** If this is empty and the search {@linkplain #isComplete complete}, nothing is entailed. */
  public List<Explanation> found() {
    return found;
  }

  public End end() {
    return end;
  }

  public boolean isComplete() {
    return end == End.COMPLETE;
  }
}
