package dev.cuttree.view;

import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.view.GraphHistory.Received;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answers that come from the records of the distributions topic. */
final class SnapshotAnswers {
  private static final int MAX_POINTS = 4000;

  record Moment(
      long version,
      String windowEnd,
      int vertices,
      long edges,
      int components,
      double meanConnectivity,
      long late,
      int alerts) {}

  record Points(long version, List<Snapshot.Level> distribution, boolean thinned) {}

  /**
   * One version on the chart of cores.
   *
   * @param sizes by the exponent of their connectivity; null if the record has no cores
   * @param erosion the state of its erosion alert, if it has one
   */
  record Cores(long version, @Nullable List<Integer> sizes, Alert.@Nullable State erosion) {}

  private SnapshotAnswers() {}

  static List<Cores> cores(Query query) {
    Map<Long, Alert.State> erosions = new HashMap<>();
    for (Received<Alert> alert : query.graph.currentAlerts()) {
      if (alert.value().rule() == Alert.Rule.EROSION) {
        erosions.put(alert.value().version(), alert.value().state());
      }
    }
    List<Cores> course = new ArrayList<>();
    for (Received<Snapshot> snapshot : query.graph.snapshots.oldestFirst()) {
      List<Snapshot.Core> cores = snapshot.value().cores();
      List<Integer> sizes = cores == null ? null : cores.stream().map(Snapshot.Core::size).toList();
      course.add(new Cores(snapshot.number(), sizes, erosions.get(snapshot.number())));
    }
    return course;
  }

  static List<Moment> timeline(Query query) {
    Map<Long, Integer> raised = new HashMap<>();
    for (Received<Alert> alert : query.graph.currentAlerts()) {
      if (alert.value().state() == Alert.State.RAISED) {
        raised.merge(alert.value().version(), 1, Integer::sum);
      }
    }
    return query.graph.snapshots.oldestFirst().stream()
        .map(Received::value)
        .map(
            it ->
                new Moment(
                    it.version(),
                    it.windowEnd().toString(),
                    it.vertices(),
                    it.edges(),
                    it.components(),
                    it.meanConnectivity(),
                    it.late(),
                    raised.getOrDefault(it.version(), 0)))
        .toList();
  }

  /** A distribution of very many levels keeps its lowest ones, then one in every few. */
  static Points distribution(Query query) {
    Snapshot snapshot = query.snapshot();
    List<Snapshot.Level> levels = snapshot.distribution();
    int stride = levels.size() <= MAX_POINTS ? 1 : levels.size() / (MAX_POINTS / 2);
    List<Snapshot.Level> kept = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      if (i < MAX_POINTS / 2 || i % stride == 0 || i == levels.size() - 1) {
        kept.add(levels.get(i));
      }
    }
    return new Points(snapshot.version(), kept, stride > 1 || snapshot.truncated());
  }
}
