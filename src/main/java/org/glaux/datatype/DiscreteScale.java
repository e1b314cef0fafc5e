package org.glaux.datatype;

import java.math.BigInteger;
import java.util.List;

/** A stratum with one value for each integer of a range. */
final class DiscreteScale implements Scale {
  private final Stratum stratum;
  private final Cut first;
  private final Cut last;

  DiscreteScale(Stratum stratum, Cut first, Cut last) {
    this.stratum = stratum;
    this.first = first;
    this.last = last;
  }

  @Override
  public Cut snap(Cut cut) {
    Cut inside = Cut.max(first, Cut.min(last, cut));
    return inside.isFinite() && (inside.isAfter || !inside.at.isInteger())
        ? Cut.before(Rational.of(inside.nextInteger()))
        : inside;
  }

  @Override
  public long count(Cut low, Cut high, long cap) {
    return low.isFinite() && high.isFinite()
        ? Counts.of(high.nextInteger().subtract(low.nextInteger()), cap)
        : cap;
  }

  @Override
  public void collect(Cut low, Cut high, List<DataValue> out, int limit) {
    long wanted = count(low, high, Math.max(0, limit - out.size()));
    BigInteger start = BigInteger.ZERO;
    if (low.isFinite()) {
      start = low.nextInteger();
    } else if (high.isFinite()) {
      start = high.nextInteger().subtract(BigInteger.valueOf(wanted));
    }
    for (long i = 0; i < wanted; i++) {
      out.add(valueAt(start.add(BigInteger.valueOf(i))));
    }
  }

  private DataValue valueAt(BigInteger position) {
    switch (stratum) {
      case INTEGER:
        return new RealValue(Rational.of(position));
      case FLOAT:
      case DOUBLE:
        return FloatingValue.at(stratum, position.longValueExact());
      case BOOLEAN:
        return BooleanValue.of(position.signum() != 0);
      case XML:
        return new XmlValue(position.toString());
      default:
        return new UnnamedValue(stratum, Rational.of(position));
    }
  }
}
