package dev.cuttree.job.internal.run;

import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.state.Step;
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
  private static final long LONGEST_QUEUE_POLL_MILLIS = 500;

  /** How long a graph with a backlog keeps its place while others wait for one. */
  private static final long TURN_NANOS = TimeUnit.SECONDS.toNanos(2);

  public final Timeline timeline;
  private final String graph;
  private final Subtask subtask;
  private @Nullable StepRunner runner;
  private @Nullable Future<StepResult> running;
  private long runningSince;
  private long runningSize;
  private long turnSince;
  private boolean busy;
  private boolean queued;
  private int reportedWaiting;

  public GraphDriver(String graph, Timeline timeline, Subtask subtask) {
    this.graph = graph;
    this.timeline = timeline;
    this.subtask = subtask;
  }

  /** Whether the last call left work unfinished. */
  public boolean isBusy() {
    return busy;
  }

  /** Works for one slice of time, and returns the wall time at which to call again, or never. */
  public long work(WallTime wall, Consumer<Envelope> out) throws Exception {
    long start = System.nanoTime();
    Workers workers = subtask.workers();
    timeline.steps().advanceTo(wall.now());
    turnSince = busy && !queued ? turnSince : start;
    workers.waiting -= queued ? 1 : 0;
    queued = false;
    while (running != null || timeline.steps().hasStep()) {
      if (running == null) {
        long now = System.nanoTime();
        queued =
            !workers.hasPlaceFor(timeline.steps().nextSize())
                || (workers.waiting > 0 && now - turnSince > TURN_NANOS);
        if (queued || now - start > SLICE_NANOS) {
          break;
        }
      }
      if (!advance(running == null ? FIRST_WAIT_MILLIS : 0, out)) {
        break;
      }
    }
    reportWaiting();
    busy = running != null || timeline.steps().hasStep();
    if (!busy) {
      return timeline.wakeAt(wall);
    } else if (queued) {
      return wall.now()
          + FIRST_WAIT_MILLIS
          + Math.min(++workers.waiting, LONGEST_QUEUE_POLL_MILLIS);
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
    subtask.metrics().waitingChanged(graph, reportedWaiting, waiting);
    reportedWaiting = waiting;
  }

  /** Drops the graph's working form, unless a step is using it. */
  boolean unload() {
    if (running == null) {
      runner = null;
      timeline.steps().forgetRunner();
    }
    return running == null;
  }

  /** Starts a step unless one is running, and commits it if it ends in time. */
  private boolean advance(long waitMillis, Consumer<Envelope> out) throws Exception {
    if (running == null) {
      runningSince = System.nanoTime();
      if (runner == null) {
        runner = new StepRunner(graph, subtask.settings(), subtask.builder(), subtask.heapBytes());
      }
      Step step = timeline.steps().nextStep();
      runningSize = step.size();
      running = subtask.workers().start(runner, step);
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
    if (result.published != null) {
      subtask.ledger().published(graph, result.published.version());
    }
    subtask.metrics().committed(graph, result);
    subtask.workers().committed(runningSize);
    subtask.resident().used(this, result.heapBytes);
    return true;
  }
}
