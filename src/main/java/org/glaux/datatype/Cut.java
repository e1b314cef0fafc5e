package org.glaux.datatype;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A place between the numbers of the line: just before one, just after one, or at an end. */
final class Cut implements Comparable<Cut> {
  static final Cut LOWEST = new Cut(Rational.ZERO, -1, false);
  static final Cut HIGHEST = new Cut(Rational.ZERO, 1, false);

  final Rational at;
  final boolean isAfter;
  private final int end;

  private Cut(Rational at, int end, boolean isAfter) {
    this.at = at;
    this.end = end;
    this.isAfter = isAfter;
  }

  static Cut before(Rational number) {
    return new Cut(number, 0, false);
  }

  static Cut before(long number) {
    return before(Rational.of(number));
  }

  static Cut after(Rational number) {
    return new Cut(number, 0, true);
  }

  static Cut max(Cut first, Cut second) {
    return first.compareTo(second) >= 0 ? first : second;
  }

  static Cut min(Cut first, Cut second) {
    return first.compareTo(second) <= 0 ? first : second;
  }

  boolean isFinite() {
    return end == 0;
  }

  boolean isBelow(Rational number) {
    int order = isFinite() ? at.compareTo(number) : end;
    return order < 0 || (order == 0 && !isAfter);
  }

  /** The least integer above this finite cut. */
  BigInteger nextInteger() {
    return isAfter ? at.floor().add(BigInteger.ONE) : at.ceiling();
  }

  Cut plus(long distance) {
    return isFinite() ? new Cut(at.plus(distance), 0, isAfter) : this;
  }

  @Override
  public int compareTo(Cut other) {
    if (!isFinite() || !other.isFinite()) {
      return Integer.compare(end, other.end);
    }
    int order = at.compareTo(other.at);
    return order != 0 ? order : Boolean.compare(isAfter, other.isAfter);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cut && compareTo((Cut) other) == 0;
  }

  @Override
  public int hashCode() {
    return 6 * at.hashCode() + 2 * end + (isAfter ? 1 : 0);
  }
}
