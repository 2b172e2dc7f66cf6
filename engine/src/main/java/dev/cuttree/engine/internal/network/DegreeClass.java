package dev.cuttree.engine.internal.network;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Degrees rounded down to six binary digits, by which the growing sink orders its sources.
 *
 * <p>In exact order, a chain whose degrees fall steadily would give up one link per flow or per
 * pass, which is quadratic. There are only 32 classes to a doubling, and within one the order is
 * scattered, so such a chain is cut in the middle.
 */
public final class DegreeClass {
  private static final int DIGITS = 6;

  private DegreeClass() {}

  /** Returns the lowest degree in the same class. */
  public static long floor(long degree) {
    return degree >> dropped(degree) << dropped(degree);
  }

  /** Returns a small number that rises with the class. */
  public static long index(long degree) {
    return ((long) dropped(degree) << (DIGITS - 1)) + (degree >> dropped(degree));
  }

  /** Returns the sample that a vertex is in, up to 31: each is half as large as the one below. */
  public static int sparseness(int vertex) {
    return Integer.numberOfLeadingZeros(HashCommon.murmurHash3(vertex) | 1);
  }

  private static int dropped(long degree) {
    return degree < 1 << DIGITS ? 0 : Long.SIZE - DIGITS - Long.numberOfLeadingZeros(degree);
  }
}
