package org.glaux.datatype;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads the numerals of XML Schema and owl:rational. Each method gives null for a bad one. */
final class Numerals {
  /** Longer numerals are refused, because exact arithmetic on them takes quadratic time. */
  static final int MAX_LENGTH = 10_000;

  private static final int DIGITS_OF_A_LONG = 18;

  private Numerals() {}

  static @Nullable RealValue integer(String text) {
    int start = afterSign(text, 0);
    if (start == text.length() || afterDigits(text, start) != text.length()) {
      return null;
    }
    return new RealValue(
        text.length() <= DIGITS_OF_A_LONG
            ? Rational.of(Long.parseLong(text))
            : Rational.of(new BigInteger(text)));
  }

  static @Nullable RealValue decimal(String text) {
    return afterDecimal(text) == text.length()
        ? new RealValue(Rational.of(new BigDecimal(text)))
        : null;
  }

  static @Nullable RealValue rational(String text) {
    int slash = text.indexOf('/');
    if (slash < 0 || afterSign(text, slash + 1) != slash + 1) {
      return null;
    }
    RealValue numerator = integer(text.substring(0, slash));
    RealValue denominator = integer(text.substring(slash + 1));
    if (numerator == null || denominator == null || denominator.number.signum() == 0) {
      return null;
    }
    return new RealValue(numerator.number.over(denominator.number));
  }

  static @Nullable FloatingValue floating(Stratum stratum, String text) {
    // The OWL API writes the infinities of its own numeric literals as Java does.
    String java = text.endsWith("INF") ? text.replace("INF", "Infinity") : text;
    int end = afterDecimal(java);
    if (end > 0 && end < java.length() && Character.toUpperCase(java.charAt(end)) == 'E') {
      int exponent = afterSign(java, end + 1);
      end = exponent < java.length() ? afterDigits(java, exponent) : -1;
    }
    if (end != java.length()
        && !java.equals("NaN")
        && !java.substring(afterSign(java, 0)).equals("Infinity")) {
      return null;
    }
    return new FloatingValue(
        stratum, stratum == Stratum.FLOAT ? Float.parseFloat(java) : Double.parseDouble(java));
  }

  /** The end of the decimal numeral that starts the text, or -1. */
  private static int afterDecimal(String text) {
    int start = afterSign(text, 0);
    int point = afterDigits(text, start);
    if (!text.startsWith(".", point)) {
      return point > start ? point : -1;
    }
    int end = afterDigits(text, point + 1);
    return end > start + 1 ? end : -1;
  }

  private static int afterSign(String text, int start) {
    return text.startsWith("-", start) || text.startsWith("+", start) ? start + 1 : start;
  }

  static int afterDigits(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
