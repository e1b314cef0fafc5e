package org.glaux.asp;

import java.util.BitSet;
import java.util.List;

/** A solver's answer: optimal models, or the best one seen when it was stopped. */
final class Optima {
  static final Optima NONE = new Optima(List.of(), true, false);

  /** Equally cheap and distinct. None, if proved, means that the program has no model. */
  final List<BitSet> models;

  /** Whether no cheaper model exists. */
  final boolean proved;

  /** Whether a cancel or a time-out ended the search. */
  final boolean stopped;

  Optima(List<BitSet> models, boolean proved, boolean stopped) {
    this.models = List.copyOf(models);
    this.proved = proved;
    this.stopped = stopped;
  }
}
