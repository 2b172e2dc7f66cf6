package dev.cuttree.job.internal.publish;

import dev.cuttree.engine.internal.findings.EnclaveFinder;
import dev.cuttree.job.internal.build.Levels;
import dev.cuttree.job.internal.build.Version;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.RuleSettings;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.Snapshot.Change;
import dev.cuttree.kafka.Snapshot.Level;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Writes a version's record of the distributions topic. */
public final class SnapshotRecord {
  /** What the two lists may take up; the rest is for the other fields and the graph's id. */
  private int room = Limits.OUTPUT_BYTES - 8 * Limits.NAME_BYTES;

  private boolean truncated;

  private SnapshotRecord() {}

  /** The record of a version that covers {@code windows} windows from {@code start}. */
  public static Envelope of(
      VersionId id,
      Instant start,
      long windows,
      long late,
      Version previous,
      Version next,
      RuleSettings rules) {
    List<Change> all = Levels.of(previous.distribution(), next.distribution());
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
    EnclaveFinder finder = rules.enclavesIfOn();
    Snapshot snapshot =
        new Snapshot(
            id.graph(),
            id.version(),
            start,
            id.windowEnd(),
            windows,
            next.vertexCount(),
            next.edgeCount(),
            next.components(),
            late,
            next.distribution().mean(),
            distribution,
            changes,
            record.truncated,
            IntStream.range(0, next.cores().length)
                .mapToObj(exponent -> new Snapshot.Core(1L << exponent, next.cores()[exponent]))
                .toList(),
            finder == null ? null : next.enclaves(),
            finder == null ? null : finder.size(),
            finder == null ? null : finder.ratio(),
            Map.of());
    return new Envelope(id.graph(), Envelope.Kind.DISTRIBUTION, snapshot.toJson());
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
