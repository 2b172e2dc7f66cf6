package dev.cuttree.job;

import java.time.Instant;

/**
 * Window arithmetic. Window {@code w} is {@code [w * every, (w + 1) * every)} in epoch
 * milliseconds.
 *
 * @param retain 0 if additions never expire
 */
record Windows(long every, long retain) {
  /** A window, or a time, that never comes. */
  static final long NEVER = Long.MAX_VALUE;

  /** A window, or a time, before all others. */
  static final long NONE = Long.MIN_VALUE;

  static Windows of(JobOptions options) {
    return new Windows(options.every, options.retain);
  }

  long holding(long time) {
    return Math.floorDiv(time, every);
  }

  long start(long window) {
    return window * every;
  }

  long end(long window) {
    return start(window + 1);
  }

  Instant endInstant(long window) {
    return Instant.ofEpochMilli(end(window));
  }

  /** The first window whose snapshot no longer counts an addition made at {@code time}. */
  long expiry(long time) {
    return retain == 0 ? NEVER : holding(time + retain);
  }
}
