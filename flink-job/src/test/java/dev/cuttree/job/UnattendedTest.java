package dev.cuttree.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.cuttree.job.internal.audit.Witness;
import dev.cuttree.job.internal.timeline.WallTime;
import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.TreeAssembler;
import dev.cuttree.kafka.TreeChunk;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lost output, hidden input, old trees and scarce memory, in the operator harness. */
class UnattendedTest {
  private static final long DAY = 86_400_000;

  @Test
  void anAbortedTransactionIsReportedOnceAndFollowedByAWholeTree() throws Exception {
    try (Rig rig = new Rig("--every 1s --full-tree-every 100 --rules watch")) {
      rig.at(0, "[1,2]").heartbeat(1000).commit();
      rig.watch("w", 5, "1", "2").at(1000, "[2,3]").at(2000, "[3,4]").heartbeat(3000);
      List<TreeChunk> committed = new ArrayList<>(rig.chunks().subList(0, 1));
      rig.broker.fate = Witness.Fate.ABORTED;
      rig.restart().commit().restart().at(3000, "[4,5]").heartbeat(4000);

      assertThat(rig.rejects()).extracting(Reject::graph).containsExactly("default");
      assertThat(rig.rejects().get(0).reason())
          .contains("lost output", "versions 2 to 3, 1 alert and 0 rejects");
      committed.addAll(rig.chunks().subList(3, 5));
      TreeAssembler reader = new TreeAssembler(Assertions::fail);
      assertThat(committed.stream().flatMap(chunk -> reader.accept(chunk).stream()))
          .extracting(tree -> tree.version() + " has " + tree.names().size())
          .containsExactly("1 has 2", "3 has 4", "4 has 5");
    }
  }

  @Test
  void lostRejectsAreReportedToo() throws Exception {
    try (Rig rig = new Rig("--every 1s")) {
      rig.broker.fate = Witness.Fate.MISSING;
      rig.send("nonsense").restart();
      assertThat(rig.rejects()).hasSize(2);
      assertThat(rig.rejects().get(1).reason()).contains("lost output", "0 alerts and 1 reject");
      assertThat(rig.chunks()).isEmpty();
    }
  }

  @Test
  void turningIdleOnClosesAWindowThatWasOpen() throws Exception {
    try (Rig rig = new Rig("--every 1s")) {
      rig.at(0, "[1,2]").restartWith("--every 1s --idle 2s").pass(0);
      rig.pass(WallTime.CONNECT_MILLIS + 3000);
      assertThat(rig.snapshots()).hasSize(1);
    }
  }

  @Test
  void anOpenTransactionIsNoSilence() throws Exception {
    try (Rig rig = new Rig("--every 1s --idle 2s")) {
      rig.at(0, "[1,2]");
      survey(rig, 1, 5, 60);
      assertThat(rig.snapshots()).isEmpty();
      survey(rig, 6, 6, 1);
      rig.at(500, "[2,3]");
      survey(rig, 6, 6, 10);
      assertThat(rig.snapshots()).extracting("edges", "late").containsExactly(tuple(2L, 0L));
    }
  }

  @Test
  void aQuietGraphStillGoesIdleBesideAProducerWhoseTransactionsNeverPause() throws Exception {
    try (Rig rig = new Rig("--every 1s --idle 2s")) {
      rig.at(0, "[1,2]");
      for (int transaction = 0; transaction < 4; transaction++) {
        survey(rig, 1 + 5 * transaction, 6 + 5 * transaction, 10);
      }
      assertThat(rig.snapshots()).hasSize(1);
    }
  }

  @Test
  void aBrokerThatDoesNotAnswerIsNoSilenceEither() throws Exception {
    try (Rig rig = new Rig("--every 1s --idle 2s")) {
      survey(rig.at(0, "[1,2]"), 1, 1, 1);
      rig.broker.edges.fail();
      rig.pass(60_000);
      assertThat(rig.snapshots()).isEmpty();
      survey(rig, 1, 1, 8);
      assertThat(rig.snapshots()).hasSize(1);
    }
  }

  @Test
  void aTreeIsWholeByAgeAndAQuietGraphsIsWrittenAgain() throws Exception {
    String options = "--every 1s --full-tree-every 100 --full-tree-age 2d";
    try (Rig rig = new Rig(options)) {
      rig.at(0, "[1,2]").at(1000, "[2,3]").heartbeat(2000).pass(0);
      rig.pass(3 * DAY);
      rig.at(2000, "[3,4]").heartbeat(3000).pass(0);
      rig.restartAfter(3 * DAY).pass(0);
      assertThat(rig.chunks()).hasSize(3);
      rig.pass(DAY + 1000);
      assertThat(rig.chunks())
          .extracting(chunk -> chunk.version() + " " + chunk.kind())
          .containsExactly("1 FULL", "2 DELTA", "3 FULL", "3 FULL");
      assertThat(rig.snapshots()).hasSize(3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rebuild", "incremental"})
  void graphsThatAreDroppedFromMemoryPublishTheSameVersions(String updates) throws Exception {
    String options = "--every 1s --retain 3s --rules all --updates " + updates;
    try (Rig roomy = new Rig(options);
        Rig tight = new Rig(options + " --graph-memory-mb 1")) {
      for (int window = 0; window < 4; window++) {
        for (int graph = 0; graph < 24; graph++) {
          String edges = Edges.random(100L * window + graph, 500, 1100);
          for (Rig rig : List.of(roomy, tight)) {
            rig.send(
                "{'graph':'g%d','time':%d,'edges':[%s]}".formatted(graph, 1000 * window, edges));
          }
        }
      }
      assertThat(tight.snapshots())
          .hasSize(72)
          .containsExactlyInAnyOrderElementsOf(roomy.snapshots());
      assertThat(tight.trees()).hasSize(72);
      assertThat(tight.metric("unloadedGraphs")).isGreaterThan(24);
      assertThat(tight.metric("graphBytes")).isLessThan(3 << 20);
      assertThat(roomy.metric("unloadedGraphs")).isZero();
    }
  }

  @Test
  void aGraphOnTwoPartitionsIsCountedOnce() throws Exception {
    try (Rig rig = new Rig("--every 1s")) {
      rig.at(0, "[1,2]").sendOn(1, "{'graph':'other','edges':[[1,2]]}");
      assertThat(rig.metric("scatteredGraphs")).isZero();
      rig.sendOn(1, "{'edges':[]}").sendOn(0, "{'edges':[]}").sendOn(2, "{'edges':[]}");
      assertThat(rig.metric("scatteredGraphs")).isEqualTo(1);
    }
  }

  /**
   * Lets seconds pass in which partition 0 has committed records up to one offset, and all up to
   * another.
   */
  private static void survey(Rig rig, long stable, long end, int seconds) throws Exception {
    for (int i = 0; i < seconds; i++) {
      rig.broker.edges.see(Map.of(0, stable), Map.of(0, end), rig.now());
      rig.pass(1000);
    }
  }
}
