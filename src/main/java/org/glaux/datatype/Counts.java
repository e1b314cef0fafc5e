package org.glaux.datatype;

import java.math.BigInteger;

/** Arithmetic on numbers of values, which stops at a cap in place of overflowing. */
final class Counts {
  private Counts() {}

  static long sum(long first, long second, long cap) {
    return first >= cap - second ? cap : first + second;
  }

  static long product(long first, long second, long cap) {
    return second != 0 && first > cap / second ? cap : first * second;
  }

  /** The number clamped to the range from zero to the cap. */
  static long of(BigInteger number, long cap) {
    if (number.signum() <= 0) {
      return 0;
    }
    return number.bitLength() >= Long.SIZE ? cap : Math.min(cap, number.longValue());
  }

  /** How many words over an alphabet of at least two letters have a length in [from, to). */
  static long words(long letters, long from, long to, long cap) {
    long total = 0;
    long ofLength = 1;
    for (long length = 0; length < to && total < cap; length++) {
      if (length >= from || ofLength >= cap) {
        total = sum(total, ofLength, cap);
      }
      ofLength = product(ofLength, letters, cap);
    }
    return from < to ? total : 0;
  }
}
