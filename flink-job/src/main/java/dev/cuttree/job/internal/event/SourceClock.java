package dev.cuttree.job.internal.event;

import dev.cuttree.job.internal.settings.Windows;

/**
 * How far the source topics have come, less the lateness. It travels as Flink's watermark, with
 * {@code quiet} in the lowest bit. That never falls, since the time runs on whenever they are
 * quiet.
 *
 * @param quiet whether no partition counts any more
 */
public record SourceClock(long time, boolean quiet) {
  /** The watermark of the edges topic, which must never hold back that of the source topics. */
  public static final long UNRESTRAINED = Long.MAX_VALUE - 1;

  public static SourceClock ofWatermark(long watermark) {
    return watermark == Long.MIN_VALUE || watermark >= UNRESTRAINED
        ? new SourceClock(Windows.NONE, false)
        : new SourceClock(watermark >> 1, (watermark & 1) == 0);
  }

  /** The lowest watermark that has reached a time. */
  public static long reaching(long time) {
    return new SourceClock(time, true).watermark();
  }

  public long watermark() {
    return 2 * time + (quiet ? 0 : 1);
  }
}
