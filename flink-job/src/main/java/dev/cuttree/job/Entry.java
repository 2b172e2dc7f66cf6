package dev.cuttree.job;

import java.util.Comparator;

/**
 * The key of one byte array in a graph's stored state.
 *
 * @param number orders the entries of one kind and window
 */
record Entry(Kind kind, long window, int number) implements Comparable<Entry> {
  static final Entry CLOCK = new Entry(Kind.CLOCK, 0, 0);
  static final Entry PROGRESS = new Entry(Kind.PROGRESS, 0, 0);

  private static final Comparator<Entry> ORDER =
      Comparator.comparing(Entry::kind)
          .thenComparingLong(Entry::window)
          .thenComparingInt(Entry::number);

  /** What an entry holds. The codes are stored, and never change. */
  enum Kind {
    /** The {@link Clock}. */
    CLOCK('c'),
    /** The {@link Progress}. */
    PROGRESS('p'),
    /** A segment of the {@link GraphImage}. */
    IMAGE('i'),
    /** A {@link Batch}: waiting for its window or, once that is applied, part of the log. */
    BATCH('b'),
    /** A {@link WatchCommand} that waits for the windows before its own. */
    COMMAND('m'),
    /** A watch that is in force; its "window" is its place in the order of watches. */
    WATCH('w');

    final byte code;

    Kind(char code) {
      this.code = (byte) code;
    }
  }

  static Entry first(Kind kind, long window) {
    return new Entry(kind, window, 0);
  }

  static Entry last(Kind kind, long window) {
    return new Entry(kind, window, Integer.MAX_VALUE);
  }

  @Override
  public int compareTo(Entry other) {
    return ORDER.compare(this, other);
  }
}
