package dev.cuttree.job.internal.timeline;

import dev.cuttree.job.internal.settings.Windows;

/**
 * The wall clock as one subtask sees it, and since when silence has meant that a graph is idle.
 * Silence means nothing while the job is down, while its source connects, or while it works through
 * input that was waiting when it started.
 */
public final class WallTime {
  /** How long a source that has delivered nothing is given to connect. */
  public static final long CONNECT_MILLIS = 15_000;

  /** A record stamped earlier than this before the start is a backfill, not waiting input. */
  private static final long WAITING_MILLIS = 7 * 86_400_000L;

  public final HiddenInput hidden = new HiddenInput();

  private long startedAt = Windows.NONE;
  private long listeningSince;
  private long now;

  public long now() {
    return now;
  }

  long listeningSince() {
    return listeningSince;
  }

  /** The wall time up to which all that was written to a partition could be read. */
  long seenUntil(int partition) {
    return Math.min(now, hidden.since(partition));
  }

  public void advanceTo(long wallTime) {
    now = wallTime;
    if (startedAt == Windows.NONE) {
      startedAt = now;
      listeningSince = now + CONNECT_MILLIS;
    }
  }

  /** Notes that the source has delivered a record with this Kafka timestamp. */
  void noteRecord(long timestamp) {
    boolean wasWaiting = timestamp < startedAt && timestamp > startedAt - WAITING_MILLIS;
    if (wasWaiting || now < listeningSince) {
      listeningSince = now;
    }
  }
}
