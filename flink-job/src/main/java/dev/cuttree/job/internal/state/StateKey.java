package dev.cuttree.job.internal.state;

import java.util.Comparator;

/**
 * The key of one byte array in a graph's stored state.
 *
 * @param number orders the entries of one kind and window
 */
public record StateKey(Kind kind, long window, int number) implements Comparable<StateKey> {
  public static final StateKey CLOCK = new StateKey(Kind.CLOCK, 0, 0);
  public static final StateKey PROGRESS = new StateKey(Kind.PROGRESS, 0, 0);

  public static final StateKey WHOLE_TREE = new StateKey(Kind.WHOLE_TREE, 0, 0);
  public static final StateKey EROSION = new StateKey(Kind.EROSION, 0, 0);

  private static final Comparator<StateKey> ORDER =
      Comparator.comparing(StateKey::kind)
          .thenComparingLong(StateKey::window)
          .thenComparingInt(StateKey::number);

  /** What an entry holds. The codes are stored, and never change. */
  public enum Kind {
    /** The clock. */
    CLOCK('c'),
    /** The {@link GraphProgress}. */
    PROGRESS('p'),
    /** A segment of the graph's image. */
    IMAGE('i'),
    /** A {@link Batch}: waiting for its window or, once that is applied, part of the log. */
    BATCH('b'),
    /** A {@link WatchCommand} that waits for the windows before its own. */
    COMMAND('m'),
    /** A watch that is in force; its "window" is its place in the order of watches. */
    WATCH('w'),
    /** An earlier version's core that may be a peak; its number is the exponent of its level. */
    PEAK('k'),
    /** Present while an erosion alert is raised. */
    EROSION('e'),
    /** The wall time at which a whole tree was last written. */
    WHOLE_TREE('t'),
    /**
     * A reject that reports lost output and waits to be written; in window 1 if a tree was lost.
     */
    GAP('g');

    public final byte code;

    Kind(char code) {
      this.code = (byte) code;
    }
  }

  public static StateKey first(Kind kind, long window) {
    return new StateKey(kind, window, 0);
  }

  public static StateKey last(Kind kind, long window) {
    return new StateKey(kind, window, Integer.MAX_VALUE);
  }

  @Override
  public int compareTo(StateKey other) {
    return ORDER.compare(this, other);
  }
}
