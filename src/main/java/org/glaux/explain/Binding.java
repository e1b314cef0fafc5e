package org.glaux.explain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An instance of an axiom: its source, and for each variable an individual or {@link #FREE}. */
public final class Binding {
  public static final int FREE = -1;

  /** In place of a variable, for an axiom that reads otherwise if two are swapped. */
  static final int NO_TWINS = -1;

  final int source;
  private final int[] values;

  /** This variable and the next can be swapped. Their values are kept in order, a free one last. */
  private final int twins;

  Binding(int source, int[] values) {
    this(source, values, NO_TWINS);
  }

  Binding(int source, int[] values, int twins) {
    this.source = source;
    this.twins = twins;
    boolean isInOrder =
        twins == NO_TWINS || Integer.compareUnsigned(values[twins], values[twins + 1]) <= 0;
    this.values = isInOrder ? values : swapped(values);
  }

  public int[] values() {
    return values.clone();
  }

  int freeVariables() {
    return (int) Arrays.stream(values).filter(value -> value == FREE).count();
  }

  boolean bindsNothing() {
    return freeVariables() == values.length;
  }

  /** Whether this is the other, or the other with some of its variables left free. */
  boolean covers(Binding other) {
    return source == other.source
        && values.length == other.values.length
        && (covers(other.values) || (twins != NO_TWINS && covers(swapped(other.values))));
  }

  private boolean covers(int[] others) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] != FREE && values[i] != others[i]) {
        return false;
      }
    }
    return true;
  }

  private int[] swapped(int[] given) {
    int[] result = given.clone();
    result[twins] = given[twins + 1];
    result[twins + 1] = given[twins];
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Binding
        && source == ((Binding) other).source
        && Arrays.equals(values, ((Binding) other).values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + source;
  }
}
