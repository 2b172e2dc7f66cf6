package dev.cuttree.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.cuttree.job.internal.state.StateKey;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Snapshot;
import org.junit.jupiter.api.Test;

class FindingsTest {
  private static final String RING =
      String.join(
          ",",
          Edges.clique("town", 9),
          Edges.clique("ring", 6),
          "['ring0','town0'],['ring1','town1']");

  @Test
  void aRingIsReportedOnceWithItsMembersAndTheEdgesThatHoldIt() throws Exception {
    try (Rig rig = new Rig("--every 1s --rules enclave")) {
      rig.at(0, RING).at(1000, "['town0','x']").restart().at(2000, "['town0','y']").heartbeat(3000);
      assertThat(rig.snapshots()).extracting(Snapshot::enclaves).containsExactly(1, 1, 1);
      assertThat(rig.alerts()).hasSize(1);
      Alert ring = rig.alerts().get(0);
      assertThat(ring.members())
          .hasSize(ring.size())
          .hasSize(6)
          .allMatch(m -> m.startsWith("ring"));
      assertThat(ring.cut().edges())
          .containsExactly(
              new Alert.Edge("ring0", "town0", 1), new Alert.Edge("ring1", "town1", 1));
      assertThat(ring.message())
          .isEqualTo(
              "A group of 6 vertices ('ring0', 'ring1', 'ring2' and 3 more) is tied together at"
                  + " connectivity 5, but hangs on only 2 edges.");
    }
  }

  @Test
  void byDefaultNoNewRuleSpeaksAndOneThatIsTurnedOnKnowsItsPast() throws Exception {
    try (Rig rig = new Rig("--every 1s --retain 2s --shift off")) {
      rig.at(0, Edges.each(100, i -> "['town0'," + i + "]")).at(1000, RING).heartbeat(3000);
      assertThat(rig.snapshots()).extracting(Snapshot::enclaves).containsOnlyNulls();
      assertThat(rig.alerts()).isEmpty();

      rig.restartWith("--every 1s --retain 2s --shift off --rules all");
      rig.at(3000, RING + ",['town0','x']").heartbeat(4000);
      assertThat(rig.snapshots().get(3).enclaves()).isEqualTo(1);
      assertThat(rig.alerts())
          .extracting(Alert::message)
          .containsExactly(
              "Graph 'default' is eroding: its core at connectivity 1 has lost 99 of 115 vertices"
                  + " since its recent peak, and 13.9% are left.");
    }
  }

  @Test
  void aWatchWaitsInSilenceWhileItsRuleIsOff() throws Exception {
    try (Rig rig = new Rig("--every 1s --rules enclave")) {
      rig.at(0, "[1,2]").heartbeat(1000).watch("w", 2, "1", "2").at(1000, "[2,3]").heartbeat(2000);
      assertThat(rig.alerts()).isEmpty();
      rig.restartWith("--every 1s --rules watch").at(2000, "[3,4]").heartbeat(3000);
      assertThat(rig.alerts())
          .extracting(Alert::id, Alert::version)
          .containsExactly(tuple("w", 3L));
    }
  }

  @Test
  void aVersionRaisesOnlyItsTwentyMostStrikingEnclaves() throws Exception {
    try (Rig rig = new Rig("--every 1s --rules enclave")) {
      rig.at(0, Edges.each(25, i -> Edges.clique("c" + i + "-", 5 + i))).heartbeat(1000);
      assertThat(rig.snapshots().get(0).enclaves()).isEqualTo(24);
      assertThat(rig.alerts()).extracting(Alert::size).hasSize(20).startsWith(28, 27).endsWith(9);
    }
  }

  @Test
  void anEnclaveOfTheLongestNamesStillFitsARecord() throws Exception {
    String name = "'" + "\\u0001".repeat(1019) + "%d'";
    try (Rig rig = new Rig("--every 1s --rules enclave --weights sum")) {
      rig.at(0, Edges.each(400, i -> "['hub'," + i + ",1000]"));
      rig.at(0, Edges.each(300, i -> ("[" + name + "," + name + ",1000]").formatted(i, i + 1)));
      rig.at(0, Edges.each(300, i -> ("[" + name + ",'hub']").formatted(i))).heartbeat(1000);
      assertThat(rig.alerts()).extracting(Alert::size).containsExactly(301);
      assertThat(rig.alerts().get(0).members()).hasSizeBetween(10, 300);
      assertThat(rig.alerts().get(0).cut().truncated()).isTrue();
    }
  }

  @Test
  void thePeaksOfAnEverShrinkingGraphTakeBoundedState() throws Exception {
    try (Rig rig = new Rig("--every 1s --rules erosion --baseline 5s --erosion-size 2")) {
      rig.at(0, Edges.each(200, i -> "['hub'," + i + "]"));
      for (int i = 1; i < 100; i++) {
        rig.at(1000L * i, "{'u':'hub','v':" + i + ",'op':'remove'}");
      }
      assertThat(rig.storedKeys()).filteredOn(key -> key.kind() == StateKey.Kind.PEAK).hasSize(5);
    }
  }
}
