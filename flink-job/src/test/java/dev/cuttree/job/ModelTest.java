package dev.cuttree.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.job.NaiveModel.Event;
import dev.cuttree.job.internal.settings.Updates;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TreeVersion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.flink.runtime.state.StateBackend;
import org.apache.flink.runtime.state.hashmap.HashMapStateBackend;
import org.apache.flink.state.rocksdb.EmbeddedRocksDBStateBackend;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the snapshot function against {@link NaiveModel} on random streams for two graphs, with
 * restores at random points, for each value of {@code --updates}. {@code -Dcuttree.seeds=N} tries
 * more of them.
 */
class ModelTest {
  private static final List<String> GRAPHS = List.of("g", "h");
  private static final Set<String> SEEN = new HashSet<>();

  private final Map<String, NaiveModel> models = new HashMap<>();
  private final Map<String, Long> clocks = new HashMap<>(Map.of("g", -500L, "h", 1_000_000L));
  private Random random;

  /** Gets the stream in batches, and is restored now and then. */
  private Rig rig;

  /** Gets the stream one event at a time, and is left in peace. */
  private Rig calm;

  static Stream<Arguments> seeds() {
    return IntStream.range(0, Integer.getInteger("cuttree.seeds", 40))
        .boxed()
        .flatMap(seed -> Stream.of(Updates.values()).map(updates -> Arguments.of(seed, updates)));
  }

  @AfterAll
  static void theStreamsCoveredEveryRule() {
    assertThat(SEEN)
        .contains(
            "late",
            "empty",
            "WATCH RAISED",
            "WATCH CLEARED",
            "SPLIT RAISED",
            "SHIFT RAISED",
            "ENCLAVE RAISED",
            "EROSION RAISED",
            "EROSION CLEARED");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void publishesWhatTheModelDoes(int seed, Updates updates) throws Exception {
    random = new Random(seed * 7919L);
    String options =
        "--updates "
            + updates
            + " "
            + "--every 10ms --retain %s --lateness %dms --weights %s --full-tree-every %d --split-at %d"
                .formatted(
                    List.of("forever", "10ms", "7ms", "35ms", "80ms").get(seed % 5),
                    List.of(0, 0, 4, 25).get(seed % 4),
                    List.of("unit", "latest", "sum").get(seed % 3),
                    1 + random.nextInt(5),
                    1 + random.nextInt(4))
            + " --split-size %d --shift 0.25".formatted(1 + random.nextInt(2))
            + " --rules all --enclave-size %d --enclave-ratio %s --erosion %s --erosion-size %d"
                .formatted(
                    2 + random.nextInt(2),
                    List.of("1", "1.5", "2").get(random.nextInt(3)),
                    List.of("0.25", "0.5", "0.75").get(random.nextInt(3)),
                    2 + random.nextInt(5))
            + " --baseline %dms --ties %s"
                .formatted(
                    List.of(10, 25, 60, 700).get(random.nextInt(4)),
                    List.of("undirected", "undirected", "either", "mutual").get(random.nextInt(4)));
    GRAPHS.forEach(id -> models.put(id, new NaiveModel(Rig.settings(options))));
    StateBackend backend =
        seed % 11 == 0 ? new EmbeddedRocksDBStateBackend(false) : new HashMapStateBackend();
    try (Rig restored = new Rig(options, backend);
        Rig undisturbed = new Rig(options)) {
      rig = restored;
      calm = undisturbed;
      for (int record = 0; record < 150; record++) {
        sendRecord(GRAPHS.get(random.nextInt(GRAPHS.size())));
        if (random.nextInt(25) == 0) {
          rig.restart();
        }
      }
      assertThat(rig.rejects()).isEmpty();
      for (String graph : GRAPHS) {
        compare(rig, graph, models.get(graph));
        if (updates == Updates.REBUILD) {
          assertThat(rig.lines(graph)).isEqualTo(calm.lines(graph));
        } else {
          // A restore builds anew, and may so come to another of the valid trees.
          compare(calm, graph, models.get(graph));
        }
      }
    }
  }

  private void sendRecord(String graph) throws Exception {
    NaiveModel model = models.get(graph);
    String id = "w" + random.nextInt(3);
    int dice = random.nextInt(40);
    if (dice < 3) {
      List<Integer> vertices =
          random.ints(0, TinyGraph.VERTICES).distinct().limit(2 + dice / 2).boxed().toList();
      int below = 1 + random.nextInt(4);
      model.watch(id, vertices, below);
      sendToBoth(
          graph, "'watch':{'id':'%s','vertices':%s,'below':%d}".formatted(id, vertices, below));
    } else if (dice == 3) {
      model.unwatch(id);
      sendToBoth(graph, "'unwatch':'" + id + "'");
    } else if (dice < 6) {
      // Around the time for which removals are remembered.
      long jump = dice == 4 ? random.nextInt(30) : random.nextInt(3) * 495L + random.nextInt(30);
      long time = clocks.merge(graph, jump, Long::sum);
      model.see(time);
      sendToBoth(graph, "'edges':[],'time':" + time);
    } else {
      StringJoiner batch = new StringJoiner(",");
      for (int left = 1 + random.nextInt(12); left > 0; left--) {
        Event event = randomEvent(graph);
        model.event(event);
        String edge =
            "{'u':%d,'v':'%d','weight':%d,'time':%d,'op':'%s'}"
                .formatted(
                    event.u(),
                    event.v(),
                    event.weight(),
                    event.time(),
                    event.removal() ? "remove" : "add");
        batch.add(edge);
        calm.send("{'graph':'" + graph + "','edges':[" + edge + "]}");
      }
      rig.send("{'edges':[" + batch + "],'graph':'" + graph + "'}");
    }
  }

  /** Two groups of four that are seldom joined, so that there is something to split. */
  private Event randomEvent(String graph) {
    long now = clocks.merge(graph, (long) random.nextInt(3), Long::sum);
    long delay = random.nextInt(4) > 0 ? 0 : random.nextInt(random.nextInt(6) == 0 ? 1500 : 40);
    int u = random.nextInt(TinyGraph.VERTICES);
    int v = random.nextInt(5) == 0 ? random.nextInt(TinyGraph.VERTICES) : u ^ random.nextInt(4);
    boolean removal = random.nextInt(u / 4 == v / 4 ? 6 : 2) == 0;
    return new Event(u, v, 1 + random.nextInt(3), now - delay, removal);
  }

  private void sendToBoth(String graph, String fields) throws Exception {
    String record = "{'graph':'" + graph + "'," + fields + "}";
    assertThat(Schemas.allows("edges", record.replace('\'', '"'))).as(record).isTrue();
    rig.send(record);
    calm.send(record);
  }

  private static void compare(Rig rig, String graph, NaiveModel model) throws Exception {
    List<Snapshot> snapshots =
        rig.snapshots().stream().filter(s -> s.graph().equals(graph)).toList();
    List<TreeVersion> trees = rig.trees().stream().filter(t -> t.graph().equals(graph)).toList();
    assertThat(snapshots.stream().map(s -> s.windowEnd().toEpochMilli()))
        .containsExactlyElementsOf(model.versions.stream().map(v -> v.windowEnd()).toList());
    assertThat(trees).hasSameSizeAs(snapshots);
    Map<Long, Long> levels = new TreeMap<>();
    for (int i = 0; i < snapshots.size(); i++) {
      assertThat(snapshots.get(i).version()).isEqualTo(trees.get(i).version()).isEqualTo(i + 1);
      for (Snapshot.Change change : snapshots.get(i).changes()) {
        assertThat(levels.getOrDefault(change.k(), 0L))
            .isEqualTo(change.before())
            .isNotEqualTo(change.after());
        levels.compute(change.k(), (k, pairs) -> change.after() == 0 ? null : change.after());
      }
      assertThat(levels).isEqualTo(model.versions.get(i).graph().distribution());
      compareVersion(snapshots.get(i), trees.get(i), model.versions.get(i));
      assertThat(snapshots.get(i).enclaves())
          .isEqualTo(model.findings.enclaves(model.versions.get(i).graph()).size());
    }
    List<String> summaries = new ArrayList<>();
    for (Alert alert : rig.alerts()) {
      if (alert.graph().equals(graph)) {
        SEEN.add(alert.rule() + " " + alert.state());
        summaries.add(summary(alert));
        if (alert.cut() != null) {
          checkCut(alert, model.versions.get((int) alert.version() - 1).graph());
        }
      }
    }
    assertThat(summaries.stream().sorted().toList())
        .isEqualTo(model.alerts.stream().sorted().toList());
  }

  private static void compareVersion(
      Snapshot snapshot, TreeVersion tree, NaiveModel.Published truth) {
    TinyGraph graph = truth.graph();
    SEEN.add(truth.late() > 0 ? "late" : graph.vertices().isEmpty() ? "empty" : "plain");
    assertThat(snapshot.late()).isEqualTo(truth.late());
    assertThat(snapshot.vertices())
        .isEqualTo(graph.vertices().size())
        .isEqualTo(tree.names().size());
    assertThat(snapshot.edges()).isEqualTo(graph.edges().size());
    assertThat(snapshot.components()).isEqualTo(graph.classes(1).size());
    List<Snapshot.Level> levels = new ArrayList<>();
    graph.distribution().forEach((k, pairs) -> levels.add(new Snapshot.Level(k, pairs)));
    assertThat(snapshot.distribution()).isEqualTo(levels);
    List<Snapshot.Core> cores = new ArrayList<>();
    for (long k = 1; NaiveFindings.core(graph, k) > 0; k *= 2) {
      cores.add(new Snapshot.Core(k, NaiveFindings.core(graph, k)));
    }
    assertThat(snapshot.cores()).isEqualTo(cores);
    graph
        .pairs()
        .forEach(
            (pair, value) -> {
              if (pair.get(0) < pair.get(1)) {
                assertThat(tree.connectivity("" + pair.get(0), "" + pair.get(1))).isEqualTo(value);
              }
            });
  }

  /** The listed edges are exactly those that leave the side, and they weigh the alert's value. */
  private static void checkCut(Alert alert, TinyGraph graph) {
    List<Integer> side = alert.cut().side().stream().map(Integer::valueOf).toList();
    List<Alert.Edge> crossing = new ArrayList<>();
    graph
        .edges()
        .forEach(
            (edge, capacity) -> {
              int inside = side.contains(edge.get(0)) ? 0 : 1;
              if (side.contains(edge.get(inside)) && !side.contains(edge.get(1 - inside))) {
                crossing.add(
                    new Alert.Edge("" + edge.get(inside), "" + edge.get(1 - inside), capacity));
              }
            });
    assertThat(alert.cut().edges()).containsExactlyInAnyOrderElementsOf(crossing);
    assertThat(crossing.stream().mapToLong(Alert.Edge::weight).sum())
        .isEqualTo(alert.value().longValueExact());
    assertThat(side).isNotEmpty().hasSize(alert.cut().sideSize());
    assertThat(2 * side.stream().filter(graph.vertices()::contains).count())
        .isLessThanOrEqualTo(graph.vertices().size());
  }

  /** Which two of three or more parts come first may be a tie, so their value is left out. */
  static String summary(Alert alert) {
    String detail =
        switch (alert.rule()) {
          case WATCH -> alert.id() + " " + alert.state() + " " + alert.value();
          case SPLIT -> alert.parts() + (alert.parts().size() == 2 ? " " + alert.value() : "");
          case SHIFT -> alert.k() + " " + Math.round(1e6 * alert.value().doubleValue());
          case ENCLAVE ->
              alert.members().stream().sorted().toList()
                  + " "
                  + alert.value()
                  + " "
                  + alert.cohesion();
          case EROSION ->
              alert.state() == Alert.State.CLEARED
                  ? "CLEARED"
                  : alert.k() + " " + alert.before() + " " + alert.after();
          case UNKNOWN -> throw new AssertionError(alert.ruleName());
        };
    return alert.version() + " " + alert.rule() + " " + detail;
  }
}
