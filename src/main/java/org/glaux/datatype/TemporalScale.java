package org.glaux.datatype;

import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;

/** Dates or times on the time line. Each of the 1681 zones has values of its own. */
final class TemporalScale implements Scale {
  private final TemporalType type;
  private final boolean zoned;
  private final Cut first;
  private final Cut last;

  TemporalScale(Stratum stratum) {
    type = TemporalType.of(stratum);
    zoned = stratum == type.zoned;
    first = type.first();
    last = type.last();
  }

  @Override
  public Cut snap(Cut cut) {
    return cut;
  }

  @Override
  public long count(Cut low, Cut high, long cap) {
    long total = 0;
    for (int zone = 0; zone < zoneCount() && total < cap; zone++) {
      total += countOnClock(onClock(low, zone), onClock(high, zone), cap - total);
    }
    return total;
  }

  @Override
  public void collect(Cut low, Cut high, List<DataValue> out, int limit) {
    for (int zone = 0; zone < zoneCount() && out.size() < limit; zone++) {
      Cut from = onClock(low, zone);
      Cut to = onClock(high, zone);
      int wanted = (int) countOnClock(from, to, limit - out.size());
      int offset = zoned ? offsetOf(zone) : TemporalValue.NO_ZONE;
      if (wanted > 0) {
        startsOnClock(from, to, wanted)
            .forEachRemaining(seconds -> out.add(new TemporalValue(type, seconds, offset)));
      }
    }
  }

  private int zoneCount() {
    return zoned ? 2 * TemporalValue.MAX_OFFSET + 1 : 1;
  }

  /** UTC first, then outwards on both sides. */
  private static int offsetOf(int zone) {
    return zone % 2 == 0 ? -zone / 2 : (zone + 1) / 2;
  }

  private Cut onClock(Cut instant, int zone) {
    return Cut.max(first, Cut.min(last, instant.plus(60L * offsetOf(zone))));
  }

  private long countOnClock(Cut from, Cut to, long cap) {
    if (from.compareTo(to) >= 0) {
      return 0;
    } else if (!from.isFinite() || !to.isFinite()) {
      return cap;
    } else if (type.has('t')) {
      return DenseScale.isPoint(from, to) ? Math.min(1, cap) : cap;
    }
    return Math.min(cap, type.firstUnitAbove(to) - type.firstUnitAbove(from));
  }

  private Iterator<Rational> startsOnClock(Cut from, Cut to, int wanted) {
    if (type.has('t')) {
      return DenseScale.decimalsBetween(from, to, wanted);
    }
    long start = to.isFinite() ? type.firstUnitAbove(to) - wanted : 0;
    long firstUnit = from.isFinite() ? type.firstUnitAbove(from) : start;
    return LongStream.range(firstUnit, firstUnit + wanted)
        .mapToObj(unit -> Rational.of(type.startOfUnit(unit)))
        .iterator();
  }
}
