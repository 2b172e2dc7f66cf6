package dev.cuttree.view;

import dev.cuttree.engine.Dendrogram;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TreeVersion;
import dev.cuttree.view.internal.trees.TreeIndex;
import java.lang.ref.SoftReference;
import java.util.List;

/** What is retained of one graph. Its three topics arrive apart, so any may be ahead. */
final class GraphHistory {
  static final int MAX_ALERTS = 1000;

  /** A record is held as its JSON and as objects, which take about three times as much. */
  private static final int BYTES_PER_JSON_BYTE = 4;

  /** A record, with the JSON that it came as, which may have fields that are not known here. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, never changed.
  record Received<T>(long number, T value, byte[] json) {
    long bytes() {
      return (long) BYTES_PER_JSON_BYTE * json.length;
    }
  }

  private record Drawn(TreeVersion version, Dendrogram dendrogram) {}

  final String id;
  final Retained<Received<Snapshot>> snapshots;
  final Retained<TreeVersion> trees;
  final TreeIndex index;
  final Retained<Received<Alert>> alerts = new Retained<>(MAX_ALERTS, Received::bytes);

  /** The store's count of changes when this graph last changed. */
  volatile long revision;

  private SoftReference<Drawn> drawn = new SoftReference<>(null);

  GraphHistory(String id, int versions) {
    this.id = id;
    index = new TreeIndex(versions);
    snapshots = new Retained<>(versions, Received::bytes);
    trees = new Retained<>(versions, TreeVersion::heapBytes);
  }

  List<Retained<?>> parts() {
    return List.of(snapshots, trees, alerts);
  }

  long bytes() {
    return snapshots.bytes() + trees.bytes() + alerts.bytes() + index.bytes();
  }

  /**
   * The alerts, oldest first, less those of an earlier run of the job that used the same versions.
   */
  List<Received<Alert>> currentAlerts() {
    return alerts.oldestFirst().stream().filter(alert -> isCurrent(alert.value())).toList();
  }

  private boolean isCurrent(Alert alert) {
    Received<Snapshot> own = snapshots.get(alert.version());
    if (own != null) {
      return own.value().windowEnd().equals(alert.windowEnd());
    }
    Received<Snapshot> newest = snapshots.newest();
    return newest == null
        || alert.version() < newest.number()
        || alert.windowEnd().isAfter(newest.value().windowEnd());
  }

  /** Gives back what the trees take. They are loaded again on demand. */
  synchronized void dropTrees() {
    trees.clear();
    drawn.clear();
  }

  /** The last one is kept, since a visitor opens one branch after another. */
  synchronized Dendrogram dendrogram(TreeVersion version) {
    Drawn last = drawn.get();
    if (last == null || !last.version.equals(version)) {
      last = new Drawn(version, version.tree().dendrogram());
      drawn = new SoftReference<>(last);
    }
    return last.dendrogram;
  }
}
