package dev.cuttree.engine.internal.flow;

import java.util.Arrays;
import java.util.BitSet;

/** Puts the vertices of a side in order. */
final class Ascending {
  /** So few are sorted faster than a set is made. */
  private static final int FEW = 16;

  /** So is a smaller part of all vertices than this. */
  private static final int SORTED_PART = 1 << 12;

  private Ascending() {}

  /** Returns the first {@code count} of some distinct vertices below a bound, in order. */
  static int[] sort(int[] vertices, int count, int bound) {
    if (count <= FEW || count < bound / SORTED_PART) {
      int[] sorted = Arrays.copyOf(vertices, count);
      Arrays.sort(sorted);
      return sorted;
    }
    BitSet set = new BitSet(bound);
    for (int i = 0; i < count; i++) {
      set.set(vertices[i]);
    }
    return list(set, count);
  }

  /** Lists a set that has so many members. */
  static int[] list(BitSet set, int count) {
    int[] sorted = new int[count];
    for (int i = 0, v = -1; i < count; i++) {
      v = set.nextSetBit(v + 1);
      sorted[i] = v;
    }
    return sorted;
  }
}
