package org.glaux.work;

import java.nio.ByteBuffer;

/** Packs ints as the bytes of a task, an input or a result. */
public final class Ints {
  private Ints() {}

  public static byte[] pack(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Integer.BYTES);
    bytes.asIntBuffer().put(values);
    return bytes.array();
  }

  public static int[] unpack(byte[] bytes) {
    int[] values = new int[bytes.length / Integer.BYTES];
    ByteBuffer.wrap(bytes).asIntBuffer().get(values);
    return values;
  }
}
