package dev.cuttree.formats.internal.value;

import java.util.Arrays;

/** A list of longs in blocks, which grows without copying and can be let go of as it is read. */
public final class LongBlocks {
  private static final int SHIFT = 12;
  private static final int MASK = (1 << SHIFT) - 1;
  private static final long[] RELEASED = {};

  private long[][] blocks = new long[1][];
  private long size;

  public long size() {
    return size;
  }

  public void add(long value) {
    if ((size & MASK) == 0) {
      int block = (int) (size >>> SHIFT);
      if (block == blocks.length) {
        blocks = Arrays.copyOf(blocks, 2 * block);
      }
      blocks[block] = new long[MASK + 1];
    }
    set(size++, value);
  }

  public long get(long index) {
    return blocks[(int) (index >>> SHIFT)][(int) index & MASK];
  }

  public void set(long index, long value) {
    blocks[(int) (index >>> SHIFT)][(int) index & MASK] = value;
  }

  /** As {@link #get}, for a last pass in order: this value and those before it may be gone. */
  public long take(long index) {
    long value = get(index);
    if ((index & MASK) == MASK) {
      blocks[(int) (index >>> SHIFT)] = RELEASED;
    }
    return value;
  }
}
