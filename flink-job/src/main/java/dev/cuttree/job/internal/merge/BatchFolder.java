package dev.cuttree.job.internal.merge;

import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.SourceClock;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.source.SourceItem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Folds single events into a batch for each graph. No batch spans the closing of a window, so
 * whether an event is late does not depend on how it was folded.
 */
public final class BatchFolder {
  private static final int FULL_BYTES = 1 << 20;
  private static final int FULL_OUTPUTS = 20_000;

  /** What goes downstream, in order. */
  public sealed interface Output {}

  /** A batch or a reject. */
  public record Item(Envelope envelope) implements Output {}

  /** The clock, after all that came before it. */
  public record Tick(SourceClock clock) implements Output {}

  private final List<String> topics;
  private final Windows windows;
  private final Map<String, Batch.Builder> batches = new LinkedHashMap<>();
  private List<Output> outputs = new ArrayList<>();
  private SourceClock clock;
  private long bytes;
  private boolean ticked;

  BatchFolder(List<String> topics, Windows windows, SourceClock clock) {
    this.topics = topics;
    this.windows = windows;
    this.clock = clock;
    tick();
  }

  /**
   * Notes the clock, and passes it on if a window has closed or it has stopped or begun to run on.
   */
  void moveTo(long time, boolean quiet) {
    if (quiet != clock.quiet() || time >= windows.end(windows.holding(clock.time()))) {
      flush();
      clock = new SourceClock(time, quiet);
      tick();
    }
  }

  public void add(SourceItem.Event event, Lane lane) {
    Batch.Builder batch = batches.computeIfAbsent(event.graph(), unused -> new Batch.Builder());
    bytes -= batch.eventBytes();
    batch.add(event.index(), event.edge(), lane.topicIndex, lane.partition, lane.headOffset());
    bytes += batch.eventBytes();
  }

  public void reject(Envelope reject) {
    outputs.add(new Item(reject));
    bytes += reject.body().length;
  }

  public boolean isFull() {
    return bytes >= FULL_BYTES || outputs.size() >= FULL_OUTPUTS;
  }

  /** Whether holding it back for more would delay a version. */
  public boolean isUrgent() {
    return ticked || isFull();
  }

  public List<Output> take() {
    flush();
    List<Output> taken = outputs;
    outputs = new ArrayList<>();
    bytes = 0;
    ticked = false;
    return taken;
  }

  private void tick() {
    outputs.add(new Tick(clock));
    ticked = true;
  }

  private void flush() {
    Batch.Header header = Batch.Header.ofSources(topics, clock.time());
    batches.forEach(
        (graph, batch) ->
            outputs.add(new Item(new Envelope(graph, Envelope.Kind.BATCH, batch.build(header)))));
    batches.clear();
  }
}
