package org.glaux.datatype;

import java.util.List;

/** Byte strings, placed by their length. */
final class BinaryScale implements Scale {
  private static final int BYTE_VALUES = 256;

  private final Stratum stratum;

  BinaryScale(Stratum stratum) {
    this.stratum = stratum;
  }

  @Override
  public Cut snap(Cut cut) {
    return Lengths.SCALE.snap(cut);
  }

  @Override
  public long count(Cut low, Cut high, long cap) {
    return Counts.words(BYTE_VALUES, Lengths.of(low), Lengths.of(high), cap);
  }

  @Override
  public void collect(Cut low, Cut high, List<DataValue> out, int limit) {
    for (long length = Lengths.of(low); length < Lengths.of(high) && out.size() < limit; length++) {
      long wanted = Counts.words(BYTE_VALUES, length, length + 1, limit - out.size());
      for (long number = 0; number < wanted; number++) {
        byte[] bytes = new byte[Lengths.toSpell(length)];
        for (int i = 0; i < Math.min(bytes.length, Integer.BYTES); i++) {
          bytes[i] = (byte) (number >> (Byte.SIZE * i));
        }
        out.add(new BinaryValue(stratum, bytes));
      }
    }
  }
}
