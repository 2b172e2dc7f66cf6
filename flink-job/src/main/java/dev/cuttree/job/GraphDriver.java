package dev.cuttree.job;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes one graph's steps from its timeline to its workspace, one at a time, and their outcomes
 * back. It holds the task thread only briefly, and says when it wants to be called again.
 */
final class GraphDriver {
  private static final long SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
  private static final long FIRST_WAIT_MILLIS = 5;
  private static final long LONGEST_POLL_MILLIS = 200;

  final Timeline timeline;
  private final String graph;
  private final Workspace workspace;
  private final Workers workers;
  private final JobMetrics metrics;

  private @Nullable Future<Outcome> running;
  private long runningSince;
  private boolean busy;
  private int reportedWaiting;

  GraphDriver(
      String graph, Timeline timeline, Workspace workspace, Workers workers, JobMetrics metrics) {
    this.graph = graph;
    this.timeline = timeline;
    this.workspace = workspace;
    this.workers = workers;
    this.metrics = metrics;
  }

  /** Whether the last call left work unfinished. */
  boolean isBusy() {
    return busy;
  }

  /** Works for one slice of time, and returns the wall time at which to call again, or never. */
  long work(WallTime wall, Consumer<Envelope> out) throws Exception {
    long start = System.nanoTime();
    while (running != null || timeline.hasStep()) {
      if (running == null && System.nanoTime() - start > SLICE_NANOS) {
        break;
      }
      if (!advance(running == null ? FIRST_WAIT_MILLIS : 0, out)) {
        break;
      }
    }
    reportWaiting();
    busy = running != null || timeline.hasStep();
    if (!busy) {
      return timeline.wakeAt(wall);
    }
    // Polling adds a few percent at most to the time that a step takes.
    long age = running == null ? 0 : (System.nanoTime() - runningSince) / 1_000_000;
    return wall.now() + 1 + Math.min(age / 50, LONGEST_POLL_MILLIS);
  }

  /** Works until every closed window is published, however long that takes. */
  void finish(Consumer<Envelope> out) throws Exception {
    while (running != null || timeline.hasStep()) {
      advance(Long.MAX_VALUE, out);
      reportWaiting();
    }
    busy = false;
  }

  void reportWaiting() {
    int waiting = timeline.waiting();
    metrics.waitingChanged(graph, reportedWaiting, waiting);
    reportedWaiting = waiting;
  }

  /** Starts a step unless one is running, and commits it if it ends in time. */
  private boolean advance(long waitMillis, Consumer<Envelope> out) throws Exception {
    if (running == null) {
      runningSince = System.nanoTime();
      running = workers.start(workspace, timeline.nextStep());
    }
    Outcome outcome;
    try {
      outcome = running.get(waitMillis, TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      String failed = "cannot build graph " + Text.spoken(graph);
      if (e.getCause() instanceof OutOfMemoryError) {
        throw new OutOfMemoryError(failed + "; raise the heap, or lower --max-edges");
      }
      throw new IllegalStateException(failed, e);
    }
    running = null;
    timeline.commit(outcome);
    outcome.records.forEach(record -> out.accept(record.get()));
    metrics.committed(graph, outcome);
    return true;
  }
}
