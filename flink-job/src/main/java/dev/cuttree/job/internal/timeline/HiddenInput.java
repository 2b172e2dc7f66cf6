package dev.cuttree.job.internal.timeline;

import dev.cuttree.job.internal.settings.Windows;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Since when each partition of the edges topic may have had records that the job cannot see: those
 * of an open transaction, or any while the broker does not answer. Silence since then means
 * nothing. One thread reports what it sees, and another asks.
 */
public final class HiddenInput {
  /** How long records are given to arrive once they can be read. */
  static final long GRACE_MILLIS = 5000;

  /** Stands for all partitions. */
  static final int ANY = -1;

  private final Map<Integer, Deque<Stretch>> partitions = new HashMap<>();
  private long seenAt = Windows.NEVER;
  private long blindSince = Windows.NEVER;
  private long blindUntil = Windows.NEVER;

  /** Records up to an offset, written no earlier than a wall time. */
  private static final class Stretch {
    final long since;
    final long end;
    long readableAt = Windows.NEVER;

    Stretch(long since, long end) {
      this.since = since;
      this.end = end;
    }
  }

  /** Reports, by partition, where committed records end and where all of them do. */
  public synchronized void see(Map<Integer, Long> stable, Map<Integer, Long> ends, long now) {
    ends.forEach(
        (partition, end) -> {
          long readable = stable.getOrDefault(partition, 0L);
          Deque<Stretch> hidden =
              partitions.computeIfAbsent(partition, unused -> new ArrayDeque<>());
          for (Stretch stretch : hidden) {
            stretch.readableAt =
                stretch.end <= readable ? Math.min(stretch.readableAt, now) : stretch.readableAt;
          }
          hidden.removeIf(stretch -> stretch.readableAt < now - GRACE_MILLIS);
          if (end > readable && (hidden.isEmpty() || hidden.getLast().end < end)) {
            hidden.add(new Stretch(Math.min(seenAt, now), end));
          }
        });
    seenAt = now;
    blindUntil = Math.min(blindUntil, now);
    blindSince = blindUntil < now - GRACE_MILLIS ? Windows.NEVER : blindSince;
  }

  /** Reports that the broker did not answer. */
  public synchronized void fail() {
    blindSince = Math.min(blindSince, seenAt);
    blindUntil = Windows.NEVER;
  }

  /** The wall time from which input may be hidden, or {@link Windows#NEVER}. */
  synchronized long since(int partition) {
    long since = blindSince;
    for (Map.Entry<Integer, Deque<Stretch>> it : partitions.entrySet()) {
      if ((partition == ANY || partition == it.getKey()) && !it.getValue().isEmpty()) {
        since = Math.min(since, it.getValue().getFirst().since);
      }
    }
    return since;
  }
}
