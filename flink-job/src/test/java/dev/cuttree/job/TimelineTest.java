package dev.cuttree.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.job.internal.decode.RecordDecoder;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.Origin;
import dev.cuttree.job.internal.run.StepRunner;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.state.GraphState;
import dev.cuttree.job.internal.state.StateKey;
import dev.cuttree.job.internal.state.Step;
import dev.cuttree.job.internal.timeline.Timeline;
import dev.cuttree.job.internal.timeline.WallTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The figures that the metrics report, and the size of a step. */
class TimelineTest {
  private final JobSettings settings = Rig.settings("--every=1s");
  private final GraphState store = new MapState(new HashMap<>());

  @Test
  void catchingUpReadsNoMoreAtOnceThanAWindowMayHold() throws Exception {
    JobSettings latest = Rig.settings("--every=1s --catch-up=latest --max-window-events=3");
    Timeline timeline = new Timeline("g", store, latest);
    add(timeline, 0, 1000, 1500, 4000, 5000, 9000);
    Step step = timeline.steps().nextStep();
    assertThat(step.through()).isEqualTo(3);
    assertThat(step.size()).isEqualTo(3);
  }

  @Test
  void countsLateEventsAndTheWindowsThatWait() throws Exception {
    Timeline timeline = new Timeline("g", store, settings);
    assertThat(add(timeline, 0, 1000, 1500, 500, 5000))
        .isEqualTo(new Timeline.Intake(5, 1, 0, false));
    assertThat(timeline.steps().waiting()).isEqualTo(2);
    add(timeline, 7000);
    assertThat(timeline.steps().waiting()).isEqualTo(3);

    Timeline restored = new Timeline("g", store, settings);
    StepRunner runner = new StepRunner("g", settings, new CutTreeBuilder(), Long.MAX_VALUE);
    for (int waiting = 3; waiting > 0; waiting--) {
      assertThat(restored.steps().waiting()).isEqualTo(waiting);
      restored.steps().commit(runner.run(restored.steps().nextStep()));
    }
    assertThat(restored.steps().waiting()).isZero();
    assertThat(restored.steps().hasStep()).isFalse();
  }

  private Timeline.Intake add(Timeline timeline, long... times) throws Exception {
    String edges =
        Edges.each(times.length, i -> "{'u':0,'v':%1$d,'time':%1$d}".formatted(times[i]));
    byte[] json = ("{'edges':[" + edges + "]}").replace('\'', '"').getBytes(UTF_8);
    List<Envelope> records = new ArrayList<>();
    new RecordDecoder(settings).decode(null, json, new Origin(0, 0), Rig.TIMESTAMP, records::add);
    WallTime wall = new WallTime();
    wall.advanceTo(0);
    return timeline.addBatch(records.get(0).body(), wall, records::add);
  }

  private record MapState(Map<StateKey, byte[]> values) implements GraphState {
    @Override
    public Iterable<StateKey> keys() {
      return values.keySet();
    }

    @Override
    public byte[] get(StateKey key) {
      return values.get(key);
    }

    @Override
    public void put(StateKey key, byte[] value) {
      values.put(key, value);
    }

    @Override
    public void remove(StateKey key) {
      values.remove(key);
    }
  }
}
