package dev.cuttree.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.TreeChunk;
import dev.cuttree.kafka.TreeVersion;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds {@code --updates incremental} against {@code rebuild} on graphs so large that a window
 * leaves most of the tree alone, which those of {@link ModelTest} are not.
 */
class UpdatesTest {
  private static final int VERTICES = 120;
  private static final int GROUP = 6;
  private static final Set<Alert.Rule> SEEN = new HashSet<>();

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("cuttree.seeds", 8));
  }

  @AfterAll
  static void theStreamsCoveredTheRulesThatLookAtExcerpts() {
    assertThat(SEEN).contains(Alert.Rule.WATCH, Alert.Rule.SPLIT, Alert.Rule.ENCLAVE);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothModesPublishTheSame(int seed) throws Exception {
    Random random = new Random(seed * 7919L);
    String options =
        "--every 10ms --retain %s --weights %s --ties %s --split-at %d --split-size %d"
                .formatted(
                    seed % 2 == 0 ? "forever" : "1500ms",
                    List.of("unit", "latest", "sum").get(seed % 3),
                    seed % 4 == 3 ? "either" : "undirected",
                    1 + seed % 4,
                    1 + random.nextInt(3))
            + " --rules all --enclave-size 3 --enclave-ratio 1.5 --erosion-size 5 --updates ";
    try (Rig rebuilt = new Rig(options + "rebuild");
        Rig mended = new Rig(options + "incremental")) {
      List<String> added = new ArrayList<>();
      for (int window = 0; window < 300; window++) {
        String edges = events(random, window == 0 ? 250 : 1 + random.nextInt(6), added);
        String u = "" + random.nextInt(VERTICES / 2);
        String v = "" + (VERTICES / 2 + random.nextInt(VERTICES / 2));
        int below = 1 + random.nextInt(4);
        for (Rig rig : List.of(rebuilt, mended)) {
          rig.at(10L * window, edges);
          if (window < 40 || window % 50 == 0) {
            rig.watch("w" + window % 45, below, u, v);
          }
        }
        if (window == 150 || window == 160) {
          mended.restartWith(options + (window == 150 ? "rebuild" : "incremental"));
        }
      }
      assertThat(mended.snapshots()).hasSizeGreaterThan(200).isEqualTo(rebuilt.snapshots());
      assertThat(mended.alerts().stream().map(UpdatesTest::withoutItsCut))
          .containsExactlyElementsOf(
              rebuilt.alerts().stream().map(UpdatesTest::withoutItsCut).toList());
      List<TreeVersion> trees = mended.trees();
      assertThat(trees.stream().map(tree -> tree.tree().distribution()))
          .containsExactlyElementsOf(
              rebuilt.trees().stream().map(tree -> tree.tree().distribution()).toList());
    }
  }

  @Test
  void aMendedVersionIsWrittenAsTheFewRowsThatChanged() throws Exception {
    try (Rig rig = new Rig("--every 10ms --updates incremental")) {
      rig.at(0, events(new Random(1), 600, new ArrayList<>()));
      rig.at(10, "{'u':0,'v':'first'}").at(20, "{'u':0,'v':'second'}").heartbeat(30);
      TreeChunk last = rig.chunks().get(2);
      assertThat(last.kind()).isEqualTo(TreeChunk.Kind.DELTA);
      assertThat(last.rows()).containsExactly(new TreeChunk.Row("second", "0", 1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "incremental, 100000000, 3, 1, 0",
    "incremental, 100000, 0, 4, 3",
    "rebuild, 100000, 0, 4, 0"
  })
  void metricsTellHowTheVersionsCameAbout(
      String updates, long heap, long mended, long rebuilt, long forMemory) throws Exception {
    try (Rig rig = new Rig("--every 10ms --updates " + updates).restartWithHeap(heap)) {
      rig.at(0, Edges.random(1, 200, 800));
      rig.at(10, "[0,'a']").at(20, "[1,'b']").at(30, "['a','b']").heartbeat(40);

      assertThat(rig.snapshots()).hasSize(4);
      assertThat(rig.metric("mendedSnapshots")).isEqualTo(mended);
      assertThat(rig.metric("rebuiltSnapshots")).isEqualTo(rebuilt);
      assertThat(rig.metric("rebuiltForMemory")).isEqualTo(forMemory);
    }
  }

  /** Groups that hang loosely on a few hubs, and as many removals as additions once it is built. */
  private static String events(Random random, int count, List<String> added) {
    StringJoiner events = new StringJoiner(",");
    for (int i = 0; i < count; i++) {
      if (added.size() > 200 && random.nextInt(5) < 2) {
        events.add("{" + added.remove(random.nextInt(added.size())) + ",'op':'remove'}");
        continue;
      }
      int u = random.nextInt(VERTICES);
      int v =
          random.nextInt(4) == 0
              ? VERTICES - 1 - random.nextInt(2 * GROUP)
              : u - u % GROUP + random.nextInt(GROUP);
      added.add("'u':" + u + ",'v':" + v);
      events.add("{'u':%d,'v':%d,'weight':%d}".formatted(u, v, 1 + random.nextInt(2)));
    }
    return events.toString();
  }

  /** Which of several minimum cuts an alert shows may differ, and its message ends with that. */
  private static String withoutItsCut(Alert alert) {
    SEEN.add(alert.rule());
    if (alert.cut() != null) {
      assertThat(alert.cut().edges().stream().mapToLong(Alert.Edge::weight).sum())
          .isEqualTo(alert.value().longValueExact());
    }
    return ModelTest.summary(alert) + alert.message().replaceAll(", (and losing|but) .*", "");
  }
}
