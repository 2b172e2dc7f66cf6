package dev.cuttree.engine.internal.network;

/** Stable ordering by non-negative 64-bit keys, in linear time. */
public final class RadixOrder {
  private RadixOrder() {}

  /**
   * Orders items by descending {@code key[item]}; equal ones keep their order.
   *
   * @param items overwritten
   */
  public static int[] descending(int[] items, long[] key) {
    long used = 0;
    for (int item : items) {
      used |= key[item];
    }
    int keyBits = Long.SIZE - Long.numberOfLeadingZeros(used);
    // Never many more buckets than items, so that small inputs stay cheap.
    int widest = Math.min(16, Integer.SIZE - Integer.numberOfLeadingZeros(items.length | 8));
    int passes = (keyBits + widest - 1) / widest;
    int[] from = items;
    int[] to = new int[items.length];
    for (int pass = 0; pass < passes; pass++) {
      int bits = (keyBits + passes - 1) / passes;
      int shift = pass * bits;
      int mask = (1 << bits) - 1;
      int[] next = new int[mask + 1];
      for (int item : from) {
        next[(int) (key[item] >>> shift) & mask]++;
      }
      int placed = 0;
      for (int digit = mask; digit >= 0; digit--) {
        int count = next[digit];
        next[digit] = placed;
        placed += count;
      }
      for (int item : from) {
        to[next[(int) (key[item] >>> shift) & mask]++] = item;
      }
      int[] sorted = to;
      to = from;
      from = sorted;
    }
    return from;
  }
}
