package org.glaux.api;

import java.util.Collection;
import java.util.List;

/** Why an axiom does not follow, and what would make it. */
public final class WhyNot {
  private final boolean decided;
  private final boolean entailed;
  private final Solutions suggestions;
  private final List<NearMiss> nearMisses;

  /** For Glaux's own use. */
  public WhyNot(
      boolean decided, boolean entailed, Solutions suggestions, Collection<NearMiss> nearMisses) {
    this.decided = decided;
    this.entailed = entailed;
    this.suggestions = suggestions;
    this.nearMisses = List.copyOf(nearMisses);
  }

  /** False if a cancel or a time-out came before it was known whether the axiom follows. */
  public boolean isDecided() {
    return decided;
  }

  /**
   * Whether the axiom follows after all. The one suggestion then adds nothing. False if that is not
   * {@linkplain #isDecided decided}.
   */
  public boolean isEntailed() {
    return entailed;
  }

  /**
   * Minimal sets of additions that make the axiom follow and no class or property unsatisfiable:
   * the smaller first, and of equal size, those that claim less.
   */
  public Solutions suggestions() {
    return suggestions;
  }

  /** The definitions of the class in the question, the nearest to being met first. */
  public List<NearMiss> nearMisses() {
    return nearMisses;
  }
}
