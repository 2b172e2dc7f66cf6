package dev.cuttree.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cuttree.job.internal.graph.Removals;
import dev.cuttree.kafka.TreeChunk;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateTest {
  /** {@code -Dcuttree.windows=100000} makes this the soak run. */
  private static final int WINDOWS = Integer.getInteger("cuttree.windows", 3000);

  @Test
  void heapAndStateStayFlatUnderEverNewNames() throws Exception {
    List<Long> state = new ArrayList<>();
    List<Long> heap = new ArrayList<>();
    long snapshots = 0;
    try (Rig rig = new Rig("--every 1s --retain 20s --weights sum --full-tree-every 10")) {
      long peak = 0;
      for (int window = 0; window < WINDOWS; window++) {
        String name = "a-name-long-enough-to-be-missed-%08d".formatted(window);
        String edges = Edges.each(20, i -> "['hub','" + name + i + "']");
        rig.at(1000L * window, edges + ",{'u':'hub','v':'" + name + "0','op':'remove'}");
        snapshots += rig.discardOutput();
        // The log grows between images, so each stretch is judged by its peak.
        if (window % (WINDOWS / 10) < 30) {
          peak = Math.max(peak, rig.stateBytes());
        } else if (peak > 0) {
          state.add(peak);
          heap.add(liveHeap());
          peak = 0;
        }
      }
    }
    System.out.println("state bytes " + state + "\nheap bytes " + heap);
    assertThat(snapshots).isEqualTo(WINDOWS - 1);
    assertThat(state.get(9)).isLessThan(state.get(1) * 11 / 10);
    // Keeping the names alone would add 1.6 KB for each window.
    assertThat(heap.get(9) - heap.get(1)).isLessThan(2_000_000);
  }

  @Test
  void anExpiredGraphKeepsOnlyItsClockAndVersion() throws Exception {
    try (Rig rig = new Rig("--every 1s --retain 1s")) {
      long empty = rig.heartbeat(0).stateBytes();
      rig.at(0, Edges.random(1, 1000, 3000) + ",{'u':'x','v':'y','op':'remove'}").heartbeat(1000);
      assertThat(rig.stateBytes()).isGreaterThan(empty + 20_000);
      rig.heartbeat(1000L * (Removals.WINDOWS + 2));
      assertThat(rig.stateBytes()).isLessThan(empty + 200);
      assertThat(rig.timers()).isZero();
    }
  }

  @Test
  void aRestoreInTheMiddleOfABuildLosesAndRepeatsNothing() throws Exception {
    String options = "--every 1s --algorithm a0 --full-tree-every 9";
    try (Rig calm = new Rig(options);
        Rig restored = new Rig(options)) {
      for (int window = 0; window < 4; window++) {
        calm.at(1000L * window, Edges.random(window, 700, 2000));
        restored.at(1000L * window, Edges.random(window, 700, 2000)).restart();
      }
      assertThat(restored.lines("default")).isEqualTo(calm.lines("default"));
      assertThat(restored.trees()).hasSize(3);
    }
  }

  @Test
  void theEndOfInputFinishesTheBuildsThatWait() throws Exception {
    // With idleness on, the rig does not fire timers to let builds finish.
    try (Rig rig = new Rig("--every 1s --algorithm a0 --idle 1h")) {
      rig.at(0, Edges.random(1, 700, 3000)).at(1000, "['x','y']").at(2000, "['y','z']");
      rig.endInput();
      assertThat(rig.snapshots()).hasSize(2);
    }
  }

  @Test
  void afterAChangeOfAlgorithmTheNextTreeIsWhole() throws Exception {
    try (Rig rig = new Rig("--every 1s --full-tree-every 9")) {
      rig.at(0, Edges.random(1, 100, 200)).at(1000, "['x','y']").at(2000, "['y','z']").chunks();
      rig.restartWith("--every 1s --full-tree-every 9 --algorithm a0").heartbeat(3000);
      assertThat(rig.chunks())
          .extracting(TreeChunk::kind)
          .containsExactly(TreeChunk.Kind.FULL, TreeChunk.Kind.DELTA, TreeChunk.Kind.FULL);
      assertThat(rig.trees()).hasSize(3);
    }
  }

  @Test
  void aSmallChangeGivesASmallDelta() throws Exception {
    try (Rig rig = new Rig("--every 1s --full-tree-every 2")) {
      rig.at(0, Edges.random(1, 500, 2000)).at(1000, "[7,'newcomer']").heartbeat(2000);
      assertThat(rig.chunks().get(1).rows()).containsExactly(new TreeChunk.Row("newcomer", "7", 1));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--every 2s",
        "--weights sum",
        "--retain 1d",
        "--topic-prefix other",
        "--ties mutual"
      })
  void optionsThatChangeTheStatesMeaningAreRefusedByName(String option) throws Exception {
    try (Rig rig = new Rig("--lateness 1s")) {
      rig.at(0, "['a','b']").restartWith("--lateness 2s --every 60s");
      assertThatThrownBy(() -> rig.restartWith(option))
          .isInstanceOf(SuppressRestartsException.class)
          .rootCause()
          .hasMessageContaining("cannot continue with " + option);
    }
  }

  @Test
  void aLaterFormatIsRefused() {
    assertThatThrownBy(
            () -> new Serializers.Format<>().readSnapshot(3, new DataInputDeserializer(), null))
        .hasRootCauseMessage(
            "the saved state has format version 3, and this job reads up to version 2");
  }

  private static long liveHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
