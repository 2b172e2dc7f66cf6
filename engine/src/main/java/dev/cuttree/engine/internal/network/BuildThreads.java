package dev.cuttree.engine.internal.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one build: the calling one, and others that start when there is something for them
 * to do. Tasks may submit more tasks. The first failure stops them all and is thrown to the caller.
 */
public final class BuildThreads {
  private final int size;
  private final BuildTracker tracker;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final List<Thread> started = new ArrayList<>();
  private int unfinished;
  private boolean ended;
  private @Nullable Throwable failure;

  private BuildThreads(int size, BuildTracker tracker) {
    this.size = size;
    this.tracker = tracker;
  }

  /** Runs a job on the calling thread, and returns when all that helped it have ended. */
  public static <T> T run(int size, BuildTracker tracker, Function<BuildThreads, T> job) {
    BuildThreads threads = new BuildThreads(size, tracker);
    try {
      return job.apply(threads);
    } catch (RuntimeException | Error e) {
      Throwable first = threads.fail(e);
      if (first instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) first;
    } finally {
      threads.end();
    }
  }

  public int size() {
    return size;
  }

  /** Queues a task. The newest runs first, which keeps few pieces in memory. */
  public synchronized void submit(Runnable task) {
    waiting.push(task);
    unfinished++;
    if (!ended && unfinished > started.size() && started.size() + 1 < size) {
      Thread thread = new Thread(this::help, "cuttree-build-" + (started.size() + 1));
      thread.setDaemon(true);
      thread.start();
      started.add(thread);
    }
    notifyAll();
  }

  /** Helps with the tasks until none is left. Only the thread that runs the job calls this. */
  public void finishTasks() {
    while (runNext(true)) {
      tracker.checkStop();
    }
    checkFailure();
  }

  /**
   * Runs part 0 here, and the others on whichever threads become idle before it is done. So the
   * parts must take their work from a common supply.
   */
  public void share(int parts, IntConsumer part) {
    if (parts == 1) {
      part.accept(0);
      return;
    }
    Semaphore done = new Semaphore(0);
    List<Runnable> offers = new ArrayList<>();
    for (int i = 1; i < parts; i++) {
      int index = i;
      Runnable offer =
          () -> {
            try {
              part.accept(index);
            } catch (RuntimeException | Error e) {
              // Before the release, so that unfinished work is never taken for finished.
              fail(e);
            } finally {
              done.release();
            }
          };
      offers.add(offer);
      submit(offer);
    }
    part.accept(0);
    offers.removeIf(this::withdraw);
    done.acquireUninterruptibly(offers.size());
    checkFailure();
  }

  /**
   * Shares the numbers below {@code count} among up to so many threads.
   *
   * @param workers gives each thread its own way to deal with a number
   */
  public void forEach(int threads, int count, Supplier<IntConsumer> workers) {
    AtomicInteger next = new AtomicInteger();
    share(
        threads,
        thread -> {
          IntConsumer worker = workers.get();
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            tracker.checkStop();
            worker.accept(i);
          }
        });
  }

  private synchronized boolean withdraw(Runnable task) {
    boolean withdrawn = waiting.remove(task);
    unfinished -= withdrawn ? 1 : 0;
    return withdrawn;
  }

  private void help() {
    try {
      boolean more = true;
      while (more) {
        more = runNext(false);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private boolean runNext(boolean untilFinished) {
    Runnable task = take(untilFinished);
    if (task == null) {
      return false;
    }
    task.run();
    finishOne();
    return true;
  }

  private synchronized @Nullable Runnable take(boolean untilFinished) {
    while (waiting.isEmpty() && !ended && (unfinished > 0 || !untilFinished)) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
    return ended ? null : waiting.poll();
  }

  private synchronized void finishOne() {
    if (--unfinished == 0) {
      notifyAll();
    }
  }

  private synchronized void checkFailure() {
    if (failure != null) {
      throw new CancellationException();
    }
  }

  /** Stops the build, and returns its first failure. Tasks that have not begun never will. */
  private synchronized Throwable fail(Throwable cause) {
    Throwable first = failure == null ? cause : failure;
    failure = first;
    ended = true;
    tracker.abort();
    notifyAll();
    return first;
  }

  private void end() {
    synchronized (this) {
      ended = true;
      notifyAll();
    }
    boolean interrupted = false;
    for (Thread thread : started) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
