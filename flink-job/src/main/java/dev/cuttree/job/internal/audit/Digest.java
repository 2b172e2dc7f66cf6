package dev.cuttree.job.internal.audit;

import java.util.zip.CRC32C;

/** Tells a record's value from others, where nobody tries to make two alike. */
public final class Digest {
  private Digest() {}

  public static long of(byte[] value) {
    CRC32C sum = new CRC32C();
    sum.update(value);
    return (long) value.length << 32 | sum.getValue();
  }
}
