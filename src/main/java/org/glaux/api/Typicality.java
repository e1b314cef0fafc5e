package org.glaux.api;

import java.util.Locale;

/** How defaults are read. A default is a {@code SubClassOf} marked {@code glaux:typically}. */
public enum Typicality {
  /** Rational closure: each class and named individual is as normal as the axioms allow. */
  RATIONAL,
  /** What holds in the models with the fewest atypicalities, of unnamed elements too. */
  MINIMAL,
  /** What holds however normal things are. A default reaches only what is said to be typical. */
  PREFERENTIAL,
  /** Defaults are strict axioms, as they are for other reasoners. */
  OFF;

  /** The name in lower case, as the command line takes it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
