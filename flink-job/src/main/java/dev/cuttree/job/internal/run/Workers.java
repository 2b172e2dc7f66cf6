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

  private final Pool medium;
  private final Pool large;

  /** How many graphs have a step and no place for it. */
  int waiting;

  /** A step holds its input and its graph from its start to its commit, so few may be under way. */
  private static final class Pool {
    final ExecutorService threads;
    int places;

    Pool(ExecutorService threads, int places) {
      this.threads = threads;
      this.places = places;
    }
  }

  public Workers(int threads) {
    medium = new Pool(pool("cuttree-build", Math.max(2, threads)), 8 * Math.max(2, threads));
    // Each large build takes all of the slot's cores and much memory. With two, one graph that
    // builds for hours still cannot hold up the others.
    large = new Pool(pool("cuttree-large-build", 2), 4);
  }

  boolean hasPlaceFor(long size) {
    return size <= INLINE_SIZE || poolFor(size).places > 0;
  }

  Future<StepResult> start(StepRunner runner, Step step) throws InterruptedException {
    if (step.size() <= INLINE_SIZE) {
      return CompletableFuture.completedFuture(runner.run(step));
    }
    poolFor(step.size()).places--;
    return poolFor(step.size()).threads.submit(() -> runner.run(step));
  }

  /** Frees the place of a step of this size. */
  void committed(long size) {
    if (size > INLINE_SIZE) {
      poolFor(size).places++;
    }
  }

  private Pool poolFor(long size) {
    return size <= MEDIUM_SIZE ? medium : large;
  }

  /** Interrupts the running steps, and gives them a moment to end while their classes last. */
  @Override
  public void close() {
    medium.threads.shutdownNow();
    large.threads.shutdownNow();
    try {
      medium.threads.awaitTermination(1, TimeUnit.SECONDS);
      large.threads.awaitTermination(1, TimeUnit.SECONDS);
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
