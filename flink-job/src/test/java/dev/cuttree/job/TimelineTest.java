package dev.cuttree.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.CutTreeBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The figures that the metrics report, and the size of a step. */
class TimelineTest {
  private final JobOptions options = JobOptions.parse("--every=1s", "--idle=off");
  private final Limits limits = Limits.of(options);
  private final Store store = new MapStore(new HashMap<>());

  @Test
  void catchingUpReadsNoMoreAtOnceThanAWindowMayHold() throws Exception {
    JobOptions latest =
        JobOptions.parse("--every=1s", "--idle=off", "--catch-up=latest", "--max-window-events=3");
    Timeline timeline = new Timeline("g", store, latest, Limits.of(latest));
    add(timeline, 0, 1000, 1500, 4000, 5000, 9000);
    Step step = timeline.nextStep();
    assertThat(step.through()).isEqualTo(3);
    assertThat(step.size()).isEqualTo(3);
  }

  @Test
  void countsLateEventsAndTheWindowsThatWait() throws Exception {
    Timeline timeline = new Timeline("g", store, options, limits);
    assertThat(add(timeline, 0, 1000, 1500, 500, 5000)).isEqualTo(new Timeline.Intake(5, 1, 0));
    assertThat(timeline.waiting()).isEqualTo(2);
    add(timeline, 7000);
    assertThat(timeline.waiting()).isEqualTo(3);

    Timeline restored = new Timeline("g", store, options, limits);
    Workspace workspace = new Workspace("g", options, limits, new CutTreeBuilder());
    for (int waiting = 3; waiting > 0; waiting--) {
      assertThat(restored.waiting()).isEqualTo(waiting);
      restored.commit(workspace.run(restored.nextStep()));
    }
    assertThat(restored.waiting()).isZero();
    assertThat(restored.hasStep()).isFalse();
  }

  private Timeline.Intake add(Timeline timeline, long... times) throws Exception {
    String edges =
        Edges.each(times.length, i -> "{'u':0,'v':%1$d,'time':%1$d}".formatted(times[i]));
    byte[] json = ("{'edges':[" + edges + "]}").replace('\'', '"').getBytes(UTF_8);
    List<Envelope> records = new ArrayList<>();
    new RecordDecoder(options).decode(null, json, new Origin(0, 0), Rig.TIMESTAMP, records::add);
    WallTime wall = new WallTime();
    wall.advanceTo(0);
    return timeline.addBatch(records.get(0).body(), wall, records::add);
  }

  private record MapStore(Map<Entry, byte[]> values) implements Store {
    @Override
    public Iterable<Entry> entries() {
      return values.keySet();
    }

    @Override
    public byte[] get(Entry entry) {
      return values.get(entry);
    }

    @Override
    public void put(Entry entry, byte[] value) {
      values.put(entry, value);
    }

    @Override
    public void remove(Entry entry) {
      values.remove(entry);
    }
  }
}
