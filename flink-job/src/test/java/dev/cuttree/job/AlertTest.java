package dev.cuttree.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.cuttree.kafka.Alert;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlertTest {
  @Test
  void aWatchIsRaisedOnceAndClearedOnce() throws Exception {
    try (Rig rig = new Rig("--every 1s --shift off")) {
      rig.at(0, "['ann','bo'],['bo','cy'],['cy','ann'],['bo','di'],['cy','di']").heartbeat(1000);
      rig.watch("founders", 3, "ann", "bo").watch("founders", 3, "ann", "bo");
      rig.at(1000, "['cy','ed']").at(2000, "['ann','di']").heartbeat(3000);

      assertThat(rig.alerts())
          .extracting(Alert::version, Alert::message)
          .containsExactly(
              tuple(
                  1L,
                  "Watch 'founders' is under 3: 'ann' and 'bo' have connectivity 2, and losing 2"
                      + " edges ('ann'-'bo', 'ann'-'cy') would cut off 1 vertex."),
              tuple(
                  3L,
                  "Watch 'founders' has recovered: its vertices have connectivity 3, and it asks"
                      + " for 3."));
    }
  }

  @Test
  void aWatchWaitsForTheClosedWindowsThatAreStillBeingBuilt() throws Exception {
    try (Rig rig = new Rig("--every 1s --shift off --algorithm a0")) {
      rig.at(0, Edges.random(1, 600, 3000)).at(1000, "['x','y']").at(2000, "['y','z']");
      rig.watch("w", 1, "x", "z").heartbeat(3000);
      assertThat(rig.alerts())
          .extracting(Alert::version, Alert::state)
          .containsExactly(tuple(2L, Alert.State.RAISED), tuple(3L, Alert.State.CLEARED));
      assertThat(rig.alerts().get(0).message())
          .isEqualTo("Watch 'w' is under 1: 'z' is not in the graph.");
    }
  }

  @Test
  void aSplitNamesTheEdgesThatStillHoldTheParts() throws Exception {
    //  a0..a11 (a clique) ═══ three ties, then two ═══ b0..b9 (a clique)
    try (Rig rig = new Rig("--every 1s --shift off")) {
      rig.at(0, Edges.clique("a", 12) + "," + Edges.clique("b", 10));
      rig.at(0, "['a0','b0'],['a1','b1'],['a2','b2'],['far','away']");
      rig.at(1000, "{'u':'a1','v':'b1','op':'remove'}").heartbeat(2000);

      assertThat(rig.alerts()).hasSize(1);
      Alert split = rig.alerts().get(0);
      assertThat(split.parts()).containsExactly(12, 10);
      assertThat(split.cut().edges())
          .containsExactly(new Alert.Edge("b0", "a0", 1), new Alert.Edge("b2", "a2", 1));
      assertThat(split.message())
          .isEqualTo(
              "A community at connectivity 3 has split into 2 parts: 12 vertices around 'a0' and 10"
                  + " around 'b0' are down to connectivity 2, and losing 2 edges ('b0'-'a0',"
                  + " 'b2'-'a2') would cut off 10 vertices.");
    }
  }

  @Test
  void aShiftOfExactlyTheThresholdCounts() throws Exception {
    // 7 of 10 pairs lose their place, and 1 - 0.3 is just under 0.7 in floating point.
    for (String threshold : List.of("0.7", "0.700000000000000001")) {
      try (Rig rig = new Rig("--every 1s --shift " + threshold)) {
        rig.at(0, "[1,2],[2,3],[3,4],[4,5],[4,4],[5,5]");
        rig.at(1000, "{'u':3,'v':4,'op':'remove'},{'u':4,'v':5,'op':'remove'}").heartbeat(2000);
        assertThat(rig.alerts())
            .extracting(Alert::value, Alert::k, Alert::message)
            .isEqualTo(
                threshold.equals("0.7")
                    ? List.of(
                        tuple(
                            new BigDecimal("0.7"),
                            1L,
                            "The share of pairs with connectivity 1 or more fell from 100.0% to"
                                + " 30.0%."))
                    : List.of());
      }
    }
  }
}
