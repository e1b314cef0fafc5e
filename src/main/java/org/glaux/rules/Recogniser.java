package org.glaux.rules;

/** Tells from a label whether a concept holds: surely, surely not, or only a test can say. */
public final class Recogniser {
  private final int concept;
  private final int sure;
  private final int possible;

  Recogniser(int concept, int sure, int possible) {
    this.concept = concept;
    this.sure = sure;
    this.possible = possible;
  }

  public int concept() {
    return concept;
  }

  /** Where this is in a label, the concept holds. */
  public int sure() {
    return sure;
  }

  /** Where this is not in a complete label, the concept fails in that model. */
  public int possible() {
    return possible;
  }
}
