package dev.cuttree.job.internal.run;

import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.state.StepResult;
import dev.cuttree.job.internal.timeline.Timeline;
import dev.cuttree.job.internal.timeline.WallTime;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes one graph's steps from its timeline to its runner, one at a time, and their results back.
 * It holds the task thread only briefly, and says when it wants to be called again.
 */
public final class GraphDriver {
  private static final long SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
  private static final long FIRST_WAIT_MILLIS = 5;
  private static final long LONGEST_POLL_MILLIS = 200;

  public final Timeline timeline;
  private final String graph;
  private final StepRunner runner;
  private final Workers workers;
  private final JobMetrics metrics;

  private @Nullable Future<StepResult> running;
  private long runningSince;
  private boolean busy;
  private int reportedWaiting;

  public GraphDriver(
      String graph, Timeline timeline, StepRunner runner, Workers workers, JobMetrics metrics) {
    this.graph = graph;
    this.timeline = timeline;
    this.runner = runner;
    this.workers = workers;
    this.metrics = metrics;
  }

  /** Whether the last call left work unfinished. */
  public boolean isBusy() {
    return busy;
  }

  /** Works for one slice of time, and returns the wall time at which to call again, or never. */
  public long work(WallTime wall, Consumer<Envelope> out) throws Exception {
    long start = System.nanoTime();
    while (running != null || timeline.steps().hasStep()) {
      if (running == null && System.nanoTime() - start > SLICE_NANOS) {
        break;
      }
      if (!advance(running == null ? FIRST_WAIT_MILLIS : 0, out)) {
        break;
      }
    }
    reportWaiting();
    busy = running != null || timeline.steps().hasStep();
    if (!busy) {
      return timeline.wakeAt(wall);
    }
    // Polling adds a few percent at most to the time that a step takes.
    long age = running == null ? 0 : (System.nanoTime() - runningSince) / 1_000_000;
    return wall.now() + 1 + Math.min(age / 50, LONGEST_POLL_MILLIS);
  }

  /** Works until every closed window is published, however long that takes. */
  public void finish(Consumer<Envelope> out) throws Exception {
    while (running != null || timeline.steps().hasStep()) {
      advance(Long.MAX_VALUE, out);
      reportWaiting();
    }
    busy = false;
  }

  public void reportWaiting() {
    int waiting = timeline.steps().waiting();
    metrics.waitingChanged(graph, reportedWaiting, waiting);
    reportedWaiting = waiting;
  }

  /** Starts a step unless one is running, and commits it if it ends in time. */
  private boolean advance(long waitMillis, Consumer<Envelope> out) throws Exception {
    if (running == null) {
      runningSince = System.nanoTime();
      running = workers.start(runner, timeline.steps().nextStep());
    }
    StepResult result;
    try {
      result = running.get(waitMillis, TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      String failed = "cannot build graph " + Words.spoken(graph);
      if (e.getCause() instanceof OutOfMemoryError) {
        throw new OutOfMemoryError(failed + "; raise the heap, or lower --max-edges");
      }
      throw new IllegalStateException(failed, e);
    }
    running = null;
    timeline.steps().commit(result);
    result.records.forEach(record -> out.accept(record.get()));
    metrics.committed(graph, result);
    return true;
  }
}
