package org.glaux.datatype;

import java.time.LocalDate;

/**
 * The date and time types. A value is the second at which it starts on the local clock. As in XML
 * Schema, a type without a year is placed in the leap year 1972, and a gDay in its December.
 */
enum TemporalType {
  DATE_TIME("dateTime", "Y-M-DTt", Stratum.ZONED_DATE_TIME, Stratum.LOCAL_DATE_TIME),
  TIME("time", "t", Stratum.ZONED_TIME, Stratum.LOCAL_TIME),
  DATE("date", "Y-M-D", Stratum.ZONED_DATE, Stratum.LOCAL_DATE),
  YEAR_MONTH("gYearMonth", "Y-M", Stratum.ZONED_YEAR_MONTH, Stratum.LOCAL_YEAR_MONTH),
  YEAR("gYear", "Y", Stratum.ZONED_YEAR, Stratum.LOCAL_YEAR),
  MONTH_DAY("gMonthDay", "--M-D", Stratum.ZONED_MONTH_DAY, Stratum.LOCAL_MONTH_DAY),
  DAY("gDay", "---D", Stratum.ZONED_DAY, Stratum.LOCAL_DAY),
  MONTH("gMonth", "--M", Stratum.ZONED_MONTH, Stratum.LOCAL_MONTH);

  static final int REFERENCE_YEAR = 1972;
  static final long SECONDS_A_DAY = 86_400;

  final String localName;

  /** The lexical form: Y, M and D are numbers, t is the time of day, and the rest stands as is. */
  final String layout;

  final Stratum zoned;
  final Stratum local;

  TemporalType(String localName, String layout, Stratum zoned, Stratum local) {
    this.localName = localName;
    this.layout = layout;
    this.zoned = zoned;
    this.local = local;
  }

  static TemporalType of(Stratum stratum) {
    for (TemporalType type : values()) {
      if (type.zoned == stratum || type.local == stratum) {
        return type;
      }
    }
    throw new IllegalArgumentException(stratum + " holds no dates or times");
  }

  boolean has(char field) {
    return layout.indexOf(field) >= 0;
  }

  /** The date that supplies the fields which this type lacks. */
  LocalDate reference() {
    return LocalDate.of(REFERENCE_YEAR, this == DAY ? 12 : 1, 1);
  }

  /** Where the local clock of this type starts. */
  Cut first() {
    return has('Y') ? Cut.LOWEST : Cut.before(secondsAt(reference()));
  }

  /** Where the local clock of this type ends. */
  Cut last() {
    LocalDate end = this == TIME ? reference().plusDays(1) : LocalDate.of(REFERENCE_YEAR + 1, 1, 1);
    return has('Y') ? Cut.HIGHEST : Cut.before(secondsAt(end));
  }

  /** The number of the first day, month or year that starts above a finite cut. */
  long firstUnitAbove(Cut cut) {
    long second = cut.nextInteger().longValueExact();
    long day = Math.floorDiv(second, SECONDS_A_DAY);
    LocalDate date = LocalDate.ofEpochDay(day);
    long unit = date.getYear();
    if (has('D')) {
      unit = day;
    } else if (has('M')) {
      unit = 12L * date.getYear() + date.getMonthValue() - 1;
    }
    return startOfUnit(unit) < second ? unit + 1 : unit;
  }

  long startOfUnit(long unit) {
    if (has('D')) {
      return unit * SECONDS_A_DAY;
    }
    return secondsAt(LocalDate.of(0, 1, 1).plusMonths(has('M') ? unit : 12 * unit));
  }

  static long secondsAt(LocalDate date) {
    return date.toEpochDay() * SECONDS_A_DAY;
  }
}
