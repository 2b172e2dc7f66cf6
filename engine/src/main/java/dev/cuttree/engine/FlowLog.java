package dev.cuttree.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Pushes flow through residual capacities, and takes it out again at the cost of the arcs touched.
 *
 * <p>An arc and its twin always add up to twice their capacity, so no copy of the capacities is
 * needed. For the same reason a residual can pass {@code Long.MAX_VALUE}: it is unsigned.
 */
final class FlowLog {
  private final IntArrayList changed = new IntArrayList();

  /** One bit per arc: whether it is listed. */
  private long[] listed = new long[1];

  /** Returns as much of an amount as a residual capacity has room for. */
  static long atMost(long amount, long residual) {
    return residual < 0 ? amount : Math.min(amount, residual);
  }

  void push(long[] residual, int[] twin, int arc, long amount) {
    residual[arc] -= amount;
    residual[twin[arc]] += amount;
    int word = arc >> 6;
    if (word >= listed.length) {
      listed = Arrays.copyOf(listed, Math.max(word + 1, 2 * listed.length));
    }
    if ((listed[word] & (1L << arc)) == 0) {
      listed[word] |= 1L << arc;
      changed.add(arc);
    }
  }

  void undo(long[] residual, int[] twin) {
    for (int i = 0; i < changed.size(); i++) {
      int arc = changed.getInt(i);
      long capacity = (residual[arc] + residual[twin[arc]]) >>> 1;
      residual[arc] = capacity;
      residual[twin[arc]] = capacity;
      listed[arc >> 6] = 0;
    }
    changed.clear();
  }
}
