package dev.cuttree.job.internal.run;

import dev.cuttree.job.internal.state.Step;
import dev.cuttree.job.internal.state.StepResult;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Runs one subtask's steps in three lanes by size, so that a small graph never queues behind a
 * large one. The smallest cost less than a handover, and run on the calling thread.
 */
public final class Workers implements AutoCloseable {
  static final long INLINE_SIZE = 1000;
  static final long MEDIUM_SIZE = 50_000;

  private final ExecutorService medium;
  private final ExecutorService large;

  public Workers(int threads) {
    medium = pool("cuttree-build", Math.max(2, threads));
    // Each large build takes all of the slot's cores and much memory. With two, one graph that
    // builds for hours still cannot hold up the others.
    large = pool("cuttree-large-build", 2);
  }

  Future<StepResult> start(StepRunner runner, Step step) throws InterruptedException {
    if (step.size() <= INLINE_SIZE) {
      return CompletableFuture.completedFuture(runner.run(step));
    }
    return (step.size() <= MEDIUM_SIZE ? medium : large).submit(() -> runner.run(step));
  }

  /** Interrupts the running steps, and gives them a moment to end while their classes last. */
  @Override
  public void close() {
    medium.shutdownNow();
    large.shutdownNow();
    try {
      medium.awaitTermination(1, TimeUnit.SECONDS);
      large.awaitTermination(1, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static ExecutorService pool(String name, int threads) {
    return Executors.newFixedThreadPool(
        threads,
        task -> {
          Thread thread = new Thread(task, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
