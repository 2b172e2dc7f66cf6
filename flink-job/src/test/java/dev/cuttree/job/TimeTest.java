package dev.cuttree.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.cuttree.job.internal.timeline.WallTime;
import dev.cuttree.kafka.Snapshot;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimeTest {
  private static final long DAY = 86_400_000;

  @Test
  void aQuietGraphDoesNotHoldUpAnother() throws Exception {
    try (Rig rig = new Rig("--every 1s")) {
      rig.send("{'graph':'quiet','time':0,'edges':[['a','b']]}");
      rig.send("{'graph':'busy','time':5000,'edges':[['a','b']]}");
      rig.send("{'graph':'busy','time':6000,'edges':[]}");
      assertThat(rig.snapshots()).extracting(Snapshot::graph).containsExactly("busy");

      rig.send("{'graph':'quiet','time':999,'edges':[['b','c']]}");
      rig.send("{'graph':'quiet','time':1000,'edges':[]}");
      assertThat(rig.snapshots().get(1)).extracting("edges", "late").containsExactly(2L, 0L);
    }
  }

  @Test
  void twentyTwoYearsOfEmptyWindowsCostNothing() throws Exception {
    try (Rig rig = new Rig("--every 1s")) {
      rig.send("{'time':'2004-04-15T00:00:00Z','edges':[['a','b']]}");
      rig.send("{'time':'2026-01-01T01:00:00+01:00','edges':[['b','c']]}");
      rig.send("{'time':'2026-01-01T00:00:01Z','edges':[]}");
      assertThat(rig.snapshots())
          .extracting(Snapshot::windowEnd)
          .containsExactly(
              Instant.parse("2004-04-15T00:00:01Z"), Instant.parse("2026-01-01T00:00:01Z"));
    }
  }

  @Test
  void whenEveryEdgeExpiresTheSnapshotIsEmpty() throws Exception {
    try (Rig rig = new Rig("--every 1s --retain 2s")) {
      rig.at(0, "['a','b']").heartbeat(DAY);
      assertThat(rig.snapshots())
          .extracting(s -> s.windowEnd().toEpochMilli(), Snapshot::vertices)
          .containsExactly(tuple(1000L, 2), tuple(3000L, 0));
      assertThat(rig.snapshots().get(1).distribution()).isEmpty();
      assertThat(rig.chunks()).hasSize(2);
      assertThat(rig.chunks().get(1).rows()).isEmpty();

      rig.at(DAY, "['a','b']").heartbeat(DAY + 1000);
      assertThat(rig.snapshots().get(2).version()).isEqualTo(3);
    }
  }

  @Test
  void aLateEventCountsInTheNextSnapshotButOverridesNothingNewer() throws Exception {
    try (Rig rig = new Rig("--every 1s")) {
      rig.at(500, "['a','b'],{'u':'c','v':'d','op':'remove'}").heartbeat(100_000);
      rig.at(400, "{'u':'b','v':'a','op':'remove'},['d','c']").heartbeat(101_000);
      assertThat(rig.snapshots()).hasSize(1);

      rig.at(400, "['b','e']").heartbeat(102_000);
      assertThat(rig.snapshots().get(1).late()).isEqualTo(3);
      assertThat(rig.trees().get(1).names()).containsExactly("a", "b", "e");
    }
  }

  @Test
  void neitherAWatchNorARejectMovesTheClock() throws Exception {
    try (Rig rig = new Rig("--every 1s")) {
      rig.at(0, "['a','b']").watch("w", 1, "a", "b");
      rig.send("{'time':5000,'unwatch':'w'}").send("{'edges':[{'u':'a','time':5000}]}");
      rig.heartbeat(Rig.TIMESTAMP + DAY + 1);
      assertThat(rig.rejects()).hasSize(2);
      assertThat(rig.snapshots()).isEmpty();
    }
  }

  @Test
  void anIdleGraphsClockRunsOnFromItsOwnTime() throws Exception {
    try (Rig rig = new Rig("--every 1m --retain 2m --idle 30s")) {
      rig.at(50_000, "['a','b']");
      rig.pass(29_000);
      assertThat(rig.snapshots()).isEmpty();
      rig.pass(1000);
      assertThat(rig.snapshots()).hasSize(1);
      rig.pass(99_000);
      assertThat(rig.snapshots()).hasSize(1);
      rig.pass(1000);
      assertThat(rig.snapshots()).extracting(Snapshot::vertices).containsExactly(2, 0);
      assertThat(rig.timers()).isZero();
    }
  }

  @Test
  void timeForWhichTheJobWasDownIsNotIdleTime() throws Exception {
    try (Rig rig = new Rig("--every 1s --idle 2s")) {
      rig.at(0, "['a','b']").restartAfter(DAY);
      // The timer is long overdue, and the source takes longer to connect than --idle.
      rig.pass(0);
      rig.pass(5000);
      rig.at(500, "['b','c']").heartbeat(1000).pass(0);
      assertThat(rig.snapshots()).extracting("edges", "late").containsExactly(tuple(2L, 0L));
    }
  }

  @Test
  void inputThatWaitsBehindAnotherGraphsBacklogIsNotLate() throws Exception {
    try (Rig rig = new Rig("--every 1s --idle 2s")) {
      rig.at(0, "['a','b']").restartAfter(DAY);
      for (int second = 0; second < 100; second++) {
        rig.send("{'graph':'backlog','time':0,'edges':[]}", DAY / 2).pass(1000);
      }
      rig.at(500, "['b','c']").pass(2000);
      assertThat(rig.snapshots()).extracting("edges", "late").containsExactly(tuple(2L, 0L));
    }
  }

  @Test
  void aRestoredGraphStillGoesIdleWithoutAnyInput() throws Exception {
    try (Rig rig = new Rig("--every 1s --idle 2s")) {
      rig.at(0, "['a','b']").restartAfter(DAY).pass(0);
      rig.pass(WallTime.CONNECT_MILLIS + 2000);
      assertThat(rig.snapshots()).hasSize(1);
    }
  }

  @Test
  void catchingUpCoversAllClosedWindowsInOneVersion() throws Exception {
    String fourWindows =
        "{'u':1,'v':2,'time':0},{'u':2,'v':3,'time':1000},{'u':3,'v':4,'time':3000}";
    try (Rig all = new Rig("--every 1s");
        Rig latest = new Rig("--every 1s --catch-up latest")) {
      all.at(4000, fourWindows);
      latest.at(4000, fourWindows);
      assertThat(all.snapshots()).extracting(Snapshot::windows).containsExactly(1L, 1L, 1L);
      assertThat(latest.snapshots())
          .extracting("version", "windowStart", "windowEnd", "windows", "distribution")
          .containsExactly(
              tuple(
                  1L,
                  Instant.EPOCH,
                  Instant.ofEpochSecond(4),
                  4L,
                  List.of(new Snapshot.Level(1, 6))));
    }
  }
}
