package dev.cuttree.job;

import dev.cuttree.engine.Distribution;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.Snapshot.Change;
import dev.cuttree.kafka.Snapshot.Level;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** Writes a version's record of the distributions topic. */
final class SnapshotRecord {
  /** What the two lists may take up; the rest is for the other fields and the graph's id. */
  private int room = Limits.OUTPUT_BYTES - 8 * Limits.NAME_BYTES;

  private boolean truncated;

  private SnapshotRecord() {}

  /** The record of a version that covers {@code windows} windows from {@code start}. */
  static Envelope of(
      Stamp stamp, Instant start, long windows, long late, Version previous, Version next) {
    List<Change> all = levels(previous.distribution, next.distribution);
    SnapshotRecord record = new SnapshotRecord();
    List<Level> distribution =
        record.fit(
            all.stream().filter(c -> c.after() > 0).map(c -> new Level(c.k(), c.after())).toList(),
            level -> "[,],".length() + digits(level.k()) + digits(level.pairs()));
    List<Change> changes =
        record.fit(
            all.stream().filter(c -> c.before() != c.after()).toList(),
            c ->
                "{'k':,'before':,'after':},".length()
                    + digits(c.k())
                    + digits(c.before())
                    + digits(c.after()));
    int components = 0;
    for (int v = 0; v < next.vertexCount(); v++) {
      components += next.tree.weight(v) == 0 ? 1 : 0;
    }
    Snapshot snapshot =
        new Snapshot(
            stamp.graph(),
            stamp.version(),
            start,
            stamp.windowEnd(),
            windows,
            next.vertexCount(),
            next.graph.edgeCount(),
            components,
            late,
            next.distribution.mean(),
            distribution,
            changes,
            record.truncated);
    return new Envelope(stamp.graph(), Envelope.Kind.DISTRIBUTION, snapshot.toJson());
  }

  /** Every level that either distribution has, ascending, whether or not it differs. */
  static List<Change> levels(Distribution before, Distribution after) {
    List<Change> levels = new ArrayList<>();
    for (int b = 0, a = 0; b < before.size() || a < after.size(); ) {
      long k =
          Math.min(
              b < before.size() ? before.connectivity(b) : Long.MAX_VALUE,
              a < after.size() ? after.connectivity(a) : Long.MAX_VALUE);
      long was = b < before.size() && before.connectivity(b) == k ? before.pairs(b++) : 0;
      long is = a < after.size() && after.connectivity(a) == k ? after.pairs(a++) : 0;
      levels.add(new Change(k, was, is));
    }
    return levels;
  }

  private <T> List<T> fit(List<T> items, ToIntFunction<T> bytes) {
    for (int i = 0; i < items.size(); i++) {
      room -= bytes.applyAsInt(items.get(i));
      if (room < 0) {
        truncated = true;
        return items.subList(0, i);
      }
    }
    return items;
  }

  private static int digits(long number) {
    return Long.toString(number).length();
  }
}
