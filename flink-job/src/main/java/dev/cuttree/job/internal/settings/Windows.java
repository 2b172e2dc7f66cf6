package dev.cuttree.job.internal.settings;

import java.time.Instant;

/**
 * Window arithmetic. Window {@code w} is {@code [w * every, (w + 1) * every)} in epoch
 * milliseconds.
 *
 * @param retain 0 if additions never expire
 */
public record Windows(long every, long retain) {
  /** A window, or a time, that never comes. */
  public static final long NEVER = Long.MAX_VALUE;

  /** A window, or a time, before all others. */
  public static final long NONE = Long.MIN_VALUE;

  public long holding(long time) {
    return Math.floorDiv(time, every);
  }

  public long start(long window) {
    return window * every;
  }

  public long end(long window) {
    return start(window + 1);
  }

  public Instant endInstant(long window) {
    return Instant.ofEpochMilli(end(window));
  }

  /** The first window whose snapshot no longer counts an addition made at {@code time}. */
  public long expiry(long time) {
    return retain == 0 ? NEVER : holding(time + retain);
  }
}
