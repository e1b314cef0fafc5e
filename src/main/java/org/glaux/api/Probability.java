package org.glaux.api;

/** The probability of an entailment, or a lower bound on it. */
public final class Probability {
  private final double value;
  private final boolean isExact;

  public Probability(double value, boolean isExact) {
    this.value = value;
    this.isExact = isExact;
  }

  /** From 0 to 1. */
  public double value() {
    return value;
  }

  /** False when the search was cut short, which makes {@link #value} a lower bound. */
  public boolean isExact() {
    return isExact;
  }

  @Override
  public String toString() {
    return isExact ? String.valueOf(value) : "at least " + value;
  }
}
