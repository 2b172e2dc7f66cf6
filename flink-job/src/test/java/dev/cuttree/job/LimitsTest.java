package dev.cuttree.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TreeChunk;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rig also checks that every record here is small enough for Kafka. */
class LimitsTest {
  /** The longest name that leaves room for a number, at six bytes of JSON a character. */
  private static final String LONG = "\\u0001".repeat(1019);

  @ParameterizedTest
  @CsvSource({"--max-edges 2,edges", "--max-vertices 3,vertices", "--max-window-events 2,events"})
  void aGraphAtALimitRefusesTheRestAndOthersGoOn(String limit, String unit) throws Exception {
    try (Rig rig = new Rig("--every 1s " + limit)) {
      rig.at(0, "[1,2],[2,3],[3,4],[4,5]").heartbeat(1000);
      rig.send("{'graph':'other','time':1000,'edges':[{'u':1,'v':2,'time':0}]}");

      assertThat(rig.snapshots()).extracting(Snapshot::edges).containsExactly(2L, 1L);
      assertThat(rig.rejects()).extracting("offset", "edge").containsExactly(tuple(0L, 2));
      assertThat(rig.rejects().get(0).reason()).contains(limit.split(" ")[0], unit, "2 edges");
      assertThat(rig.rejects().get(0).payload()).contains("\"u\":\"3\"", "\"v\":\"5\"");

      // What was refused stays out, even when the log is replayed under a higher limit.
      rig.restartWith("--every 1s").at(1000, "[1,3]").heartbeat(2000);
      assertThat(rig.trees().get(2).names()).containsExactly("1", "2", "3");
    }
  }

  @Test
  void longNamesFillAGraphUntilOthersHaveExpired() throws Exception {
    try (Rig rig = new Rig("--every 1s --retain 2s --max-name-mb 1")) {
      rig.at(0, Edges.each(600, i -> kilobytePair(i, i + 1000))).heartbeat(1000);
      assertThat(rig.snapshots()).extracting(Snapshot::edges).containsExactly(512L);
      assertThat(rig.rejects()).extracting(Reject::edge).containsExactly(512);
      assertThat(rig.rejects().get(0).reason()).contains("1 MB of names (--max-name-mb)");

      rig.restartWith("--every 1s --retain 2s --max-name-mb 1");
      rig.at(1000, kilobytePair(0, 1) + "," + kilobytePair(0, 2000)).heartbeat(2000);
      rig.at(4000, kilobytePair(0, 2000)).heartbeat(5000);
      assertThat(rig.snapshots())
          .extracting(Snapshot::edges)
          .containsExactly(512L, 513L, 1L, 0L, 1L);
      assertThat(rig.rejects()).extracting(Reject::edge).containsExactly(512, 1);
    }
  }

  @Test
  void longNamesFillAWindow() throws Exception {
    try (Rig rig = new Rig("--every 1s --weights sum --max-name-mb 1")) {
      String edges = Edges.each(2000, i -> kilobytePair(0, 1));
      rig.at(0, edges).restartWith("--every 1s --weights sum --max-name-mb 1");
      rig.at(0, edges).heartbeat(1000);
      // Six megabytes, at a little over two kilobytes an event.
      assertThat(rig.trees().get(0).tree().connectivity(0, 1)).isBetween(3050L, 3072L);
      assertThat(rig.rejects()).hasSize(1);
      assertThat(rig.rejects().get(0).reason()).contains("6 MB a window (--max-name-mb)");
    }
  }

  @Test
  void longNamesFillTheWatchesUntilOneIsDropped() throws Exception {
    try (Rig rig = new Rig("--every 1s --max-name-mb 1")) {
      String[] names = new String[600];
      Arrays.setAll(names, LimitsTest::kilobyteName);
      rig.watch("a", 1, names).watch("a", 2, names).rejects();
      rig.restartWith("--every 1s --max-name-mb 1").watch("b", 1, names);
      rig.send("{'unwatch':'a'}").watch("c", 1, names);
      assertThat(rig.rejects()).extracting(Reject::offset).containsExactly(2L);
      assertThat(rig.rejects().get(0).reason()).contains("watched names (--max-name-mb)");
    }
  }

  @Test
  void aTreeThatIsTooLargeToKeepGivesTheSameChunks() throws Exception {
    String spokes = Edges.each(4000, i -> "['" + kilobyteName(0) + "'," + (i + 1) + "]");
    try (Rig tight = new Rig("--every 1s --max-name-mb 1");
        Rig roomy = new Rig("--every 1s --max-name-mb 100")) {
      tight.at(0, spokes).heartbeat(1000);
      roomy.at(0, spokes).heartbeat(1000);
      assertThat(tight.chunks()).hasSizeGreaterThan(7).isEqualTo(roomy.chunks());
      assertThat(tight.trees().get(0).names()).hasSize(4001);
    }
  }

  private static String kilobyteName(int number) {
    return "%01024d".formatted(number);
  }

  private static String kilobytePair(int u, int v) {
    return "['" + kilobyteName(u) + "','" + kilobyteName(v) + "']";
  }

  @Test
  void whenManyWatchesAreRaisedAtOnceTheLaterOnesListLittleOfTheirCuts() throws Exception {
    try (Rig rig = new Rig("--every 1s --rules watch")) {
      String spoke = "['a','%1$s'],['%1$s','b']";
      for (int i = 0; i < 500; i++) {
        rig.watch("w" + i, 1000, "a", "b");
      }
      rig.watch("short", 1000, "x0", "x1").at(0, Edges.clique("x", 4));
      rig.at(0, Edges.each(100, i -> spoke.formatted(kilobyteName(i)))).heartbeat(1000);
      assertThat(rig.alerts()).hasSize(501);
      assertThat(rig.alerts().subList(0, 500)).allMatch(alert -> alert.value().intValue() == 100);
      assertThat(rig.alerts().get(500).cut().edges()).hasSize(3);
      assertThat(rig.alerts().get(0).cut().edges()).hasSizeGreaterThan(50);
      assertThat(rig.alerts().get(499).cut().truncated()).isTrue();
      assertThat(rig.lines("default").stream().mapToLong(String::length).sum()).isLessThan(5 << 20);
    }
  }

  @Test
  void aLowerLimitKeepsWhatIsAlreadyThere() throws Exception {
    try (Rig rig = new Rig("--every 1s --weights sum")) {
      rig.at(0, "[1,2],[2,3],[3,4]").heartbeat(1000).snapshots();
      rig.restartWith("--every 1s --weights sum --max-edges 1 --max-vertices 1");
      rig.at(1000, "[1,2],[1,4]").heartbeat(2000);
      assertThat(rig.snapshots()).extracting(Snapshot::edges).containsExactly(3L, 3L);
      assertThat(rig.rejects()).extracting(Reject::edge).containsExactly(1);
    }
  }

  @Test
  void aWeightThatWouldOverflowIsRejectedAlone() throws Exception {
    try (Rig rig = new Rig("--every 1s --weights sum")) {
      long most = Long.MAX_VALUE - 1;
      rig.at(0, "[1,2," + most + "],[2,1,2],[3,3," + most + "],[3,4,2],[1,2,1]").heartbeat(1000);
      assertThat(rig.rejects()).extracting(Reject::edge).containsExactly(1, 3);
      assertThat(rig.rejects()).allMatch(reject -> reject.reason().contains("overflow"));
      assertThat(rig.trees().get(0).connectivity("1", "2")).isEqualTo(Long.MAX_VALUE);

      rig.at(1000, "{'u':3,'v':3,'op':'remove'}").heartbeat(2000);
      assertThat(rig.alerts()).extracting(Alert::k).containsExactly(1L);
    }
  }

  @Test
  void watchesAreLimitedButCanBeReplaced() throws Exception {
    try (Rig rig = new Rig("--every 1s --max-watches 1")) {
      rig.watch("a", 1, "x", "y").watch("b", 1, "x", "y").watch("a", 2, "x", "y");
      rig.send("{'unwatch':'a'}").watch("c", 1, "x", "y");
      assertThat(rig.rejects()).extracting(Reject::offset).containsExactly(1L);
      assertThat(rig.rejects().get(0).reason()).contains("--max-watches");
    }
  }

  @Test
  void treesAndCutsOfTheLongestNamesStillFit() throws Exception {
    try (Rig rig = new Rig("--every 1s --retain 1s --full-tree-every 2 --shift off")) {
      // Two stars, joined leaf to leaf.
      String spoke = "['%1$sa','%1$sa%2$d'],['%1$sa%2$d','%1$sb%2$d'],['%1$sb%2$d','%1$sb']";
      rig.at(0, Edges.each(200, i -> spoke.formatted(LONG, i)));
      rig.watch("w", 1000, LONG + "a", LONG + "b").heartbeat(2000);

      assertThat(rig.trees()).extracting(tree -> tree.names().size()).containsExactly(402, 0);
      assertThat(rig.chunks())
          .filteredOn(chunk -> chunk.kind() == TreeChunk.Kind.DELTA)
          .hasSizeGreaterThan(2);
      assertThat(rig.alerts().get(0).value()).isEqualByComparingTo("200");
      assertThat(rig.alerts().get(0).cut().truncated()).isTrue();
    }
  }

  @Test
  void aDistributionOfTooManyLevelsIsCutShortAndSaysSo() throws Exception {
    try (Rig rig = new Rig("--every 1s --weights latest")) {
      rig.at(0, Edges.each(45_000, i -> "['hub'," + i + "," + (10_000_000_000_000L + i) + "]"));
      rig.heartbeat(1000);
      assertThat(rig.snapshots().get(0).truncated()).isTrue();
      assertThat(rig.snapshots().get(0).distribution()).hasSizeGreaterThan(30_000);
      assertThat(rig.trees().get(0).tree().distribution().size()).isEqualTo(45_000);
    }
  }
}
