package dev.cuttree.job.internal.graph;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Vertex names in UTF-8, numbered in the order of their first appearance. A name is looked up where
 * it lies in a batch, without copying. It takes about 40 bytes beyond the name itself.
 */
public final class Names {
  /**
   * Unpredictable, so that no input can be made to collide. The numbering does not depend on it.
   */
  private final long seed = ThreadLocalRandom.current().nextLong();

  private byte[][] names = new byte[8][];
  private int size;
  private long totalBytes;

  /** Open addressing, at most half full: a name's hash above its number plus 1, or 0 for free. */
  private long[] table = new long[16];

  public int size() {
    return size;
  }

  long totalBytes() {
    return totalBytes;
  }

  public byte[] get(int number) {
    return names[number];
  }

  /** The name's number, or -1. */
  public int find(byte[] bytes, int from, int length) {
    int hash = hash(bytes, from, length);
    int mask = table.length - 1;
    for (int at = hash & mask; table[at] != 0; at = (at + 1) & mask) {
      if ((int) (table[at] >>> 32) == hash) {
        int number = (int) table[at] - 1;
        byte[] name = names[number];
        if (Arrays.equals(name, 0, name.length, bytes, from, from + length)) {
          return number;
        }
      }
    }
    return -1;
  }

  /** Numbers a name that {@link #find} does not know. */
  public int add(byte[] bytes, int from, int length) {
    if (size == names.length) {
      names = Arrays.copyOf(names, 2 * size);
      long[] old = table;
      table = new long[4 * size];
      for (long cell : old) {
        if (cell != 0) {
          place(cell);
        }
      }
    }
    names[size] = Arrays.copyOfRange(bytes, from, from + length);
    totalBytes += length;
    place((long) hash(bytes, from, length) << 32 | (size + 1L));
    return size++;
  }

  private void place(long cell) {
    int mask = table.length - 1;
    int at = (int) (cell >>> 32) & mask;
    while (table[at] != 0) {
      at = (at + 1) & mask;
    }
    table[at] = cell;
  }

  private int hash(byte[] bytes, int from, int length) {
    long hash = seed;
    for (int i = from; i < from + length; i++) {
      hash = Long.rotateLeft((hash ^ bytes[i]) * 0x9E3779B97F4A7C15L, 29);
    }
    return (int) HashCommon.murmurHash3(hash);
  }
}
