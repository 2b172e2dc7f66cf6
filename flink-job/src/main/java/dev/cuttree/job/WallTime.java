package dev.cuttree.job;

/**
 * The wall clock as one subtask sees it, and since when silence has meant that a graph is idle.
 * Silence means nothing while the job is down, while its source connects, or while it works through
 * input that was waiting when it started.
 */
final class WallTime {
  /** How long a source that has delivered nothing is given to connect. */
  static final long CONNECT_MILLIS = 15_000;

  /** A record stamped earlier than this before the start is a backfill, not waiting input. */
  private static final long WAITING_MILLIS = 7 * 86_400_000L;

  private long startedAt = Windows.NONE;
  private long listeningSince;
  private long now;

  long now() {
    return now;
  }

  long listeningSince() {
    return listeningSince;
  }

  void advanceTo(long wallTime) {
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
