package dev.cuttree.engine.internal.network;

import java.util.Arrays;

/**
 * A number for each arc: its capacity, or what a flow has left of it. Each takes 4 bytes where the
 * capacities allow, and 8 otherwise.
 *
 * <p>A residual can reach twice its capacity and so pass {@code Long.MAX_VALUE}: it is unsigned.
 */
public final class Capacities {
  private static final int[] NO_INTS = {};
  private static final long[] NO_LONGS = {};

  private final boolean isWide;
  private final int[] narrow;
  private final long[] wide;

  public Capacities(int arcs, boolean isWide) {
    this(isWide, isWide ? NO_INTS : new int[arcs], isWide ? new long[arcs] : NO_LONGS);
  }

  private Capacities(boolean isWide, int[] narrow, long[] wide) {
    this.isWide = isWide;
    this.narrow = narrow;
    this.wide = wide;
  }

  /** Makes room for the capacities of a network, which needs none if they are all 1. */
  public static Capacities upTo(long highestCapacity, int arcs) {
    return new Capacities(highestCapacity > 1 ? arcs : 0, needWide(highestCapacity));
  }

  /** Returns whether 8 bytes are needed. */
  public static boolean needWide(long highestCapacity) {
    return highestCapacity > Integer.MAX_VALUE;
  }

  /** Returns as much of an amount as a residual has room for. */
  public static long atMost(long amount, long residual) {
    return residual < 0 ? amount : Math.min(amount, residual);
  }

  public long get(int arc) {
    return isWide ? wide[arc] : Integer.toUnsignedLong(narrow[arc]);
  }

  public boolean hasRoom(int arc) {
    return isWide ? wide[arc] != 0 : narrow[arc] != 0;
  }

  public void set(int arc, long value) {
    if (isWide) {
      wide[arc] = value;
    } else {
      narrow[arc] = (int) value;
    }
  }

  public void add(int arc, long amount) {
    set(arc, get(arc) + amount);
  }

  public int size() {
    return narrow.length + wide.length;
  }

  public Capacities copy() {
    return copy(size());
  }

  /** Returns a copy of another size. */
  public Capacities copy(int arcs) {
    return isWide
        ? new Capacities(true, NO_INTS, Arrays.copyOf(wide, arcs))
        : new Capacities(false, Arrays.copyOf(narrow, arcs), NO_LONGS);
  }
}
