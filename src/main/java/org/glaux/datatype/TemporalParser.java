package org.glaux.datatype;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Reads the date and time literals of XML Schema 1.1. */
final class TemporalParser {
  /** Keeps every year, and those near it, within the range of {@link LocalDate}. */
  private static final int MAX_YEAR_DIGITS = 8;

  private final String text;
  private int index;
  private boolean failed;

  private TemporalParser(String text) {
    this.text = text;
  }

  /** The value, or null if the text is no literal of the type. */
  static @Nullable TemporalValue parse(TemporalType type, String text) throws DatatypeException {
    return new TemporalParser(text).read(type);
  }

  private @Nullable TemporalValue read(TemporalType type) throws DatatypeException {
    int year = TemporalType.REFERENCE_YEAR;
    int month = type.reference().getMonthValue();
    int day = 1;
    Rational time = Rational.ZERO;
    for (int i = 0; i < type.layout.length() && !failed; i++) {
      char field = type.layout.charAt(i);
      if (field == 'Y') {
        year = year();
      } else if (field == 'M') {
        month = twoDigits(1, 12);
      } else if (field == 'D') {
        day = twoDigits(1, LocalDate.of(year, month, 1).lengthOfMonth());
      } else if (field == 't') {
        time = timeOfDay(type);
      } else {
        require(skip(field));
      }
    }
    int offset = index < text.length() ? zone() : TemporalValue.NO_ZONE;
    if (failed || index < text.length()) {
      return null;
    }
    long midnight = TemporalType.secondsAt(LocalDate.of(year, month, day));
    return new TemporalValue(type, time.plus(midnight), offset);
  }

  private int year() throws DatatypeException {
    boolean negative = skip('-');
    int start = index;
    int digits = skipDigits();
    require(digits == 4 || (digits > 4 && text.charAt(start) != '0'));
    if (!failed && digits > MAX_YEAR_DIGITS) {
      throw new DatatypeException(
          Texts.quote(text) + " has a year of more than " + MAX_YEAR_DIGITS + " digits");
    }
    int year = failed ? 0 : Integer.parseInt(text, start, index, 10);
    return negative ? -year : year;
  }

  private Rational timeOfDay(TemporalType type) {
    int minutes = clock(24 * 60);
    require(skip(':'));
    Rational seconds = Rational.of(twoDigits(0, 59));
    int point = index;
    if (skip('.')) {
      require(skipDigits() > 0);
      if (!failed) {
        seconds = seconds.plus(Rational.of(new BigDecimal(text.substring(point, index))));
      }
    }
    // 24:00:00 is the start of the next day; with no date, that is 00:00:00.
    require(minutes < 24 * 60 || seconds.signum() == 0);
    return seconds.plus(60L * (type == TemporalType.TIME ? minutes % (24 * 60) : minutes));
  }

  private int zone() {
    if (skip('Z')) {
      return 0;
    }
    boolean negative = skip('-');
    require(negative || skip('+'));
    int minutes = clock(TemporalValue.MAX_OFFSET);
    return negative ? -minutes : minutes;
  }

  private int clock(int mostMinutes) {
    int hours = twoDigits(0, 24);
    require(skip(':'));
    int minutes = 60 * hours + twoDigits(0, 59);
    require(minutes <= mostMinutes);
    return minutes;
  }

  private int twoDigits(int least, int most) {
    int start = index;
    int number = skipDigits() == 2 ? Integer.parseInt(text, start, index, 10) : -1;
    require(number >= least && number <= most);
    return failed ? least : number;
  }

  private int skipDigits() {
    int start = index;
    index = Numerals.afterDigits(text, start);
    return index - start;
  }

  private boolean skip(char expected) {
    boolean found = index < text.length() && text.charAt(index) == expected;
    index += found ? 1 : 0;
    return found;
  }

  private void require(boolean condition) {
    failed |= !condition;
  }
}
