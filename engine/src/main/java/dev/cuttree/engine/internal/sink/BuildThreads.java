package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildTracker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one build: the calling one, and others that start when there is something for them
 * to do. Tasks may submit more tasks. The first failure stops them all and is thrown to the caller.
 */
final class BuildThreads {
  private final int size;
  private final BuildTracker tracker;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final List<Thread> started = new ArrayList<>();
  private int unfinished;
  private int joined;
  private @Nullable Throwable failure;

  BuildThreads(int size, BuildTracker tracker) {
    this.size = size;
    this.tracker = tracker;
  }

  int size() {
    return size;
  }

  /** Queues a task. The newest runs first, which keeps few pieces in memory. */
  synchronized void submit(Runnable task) {
    waiting.push(task);
    unfinished++;
    if (unfinished > started.size() + 1 && started.size() + 1 < size) {
      Thread thread = new Thread(this::serve, "cuttree-build-" + (started.size() + 1));
      thread.setDaemon(true);
      thread.start();
      started.add(thread);
    }
    notifyAll();
  }

  /** Takes back a task, and returns false if a thread has already begun it. */
  synchronized boolean withdraw(Runnable task) {
    boolean withdrawn = waiting.remove(task);
    unfinished -= withdrawn ? 1 : 0;
    return withdrawn;
  }

  /** Runs a task and all that follow from it, and returns when the other threads have ended. */
  void run(Runnable task) {
    submit(task);
    serve();
    boolean interrupted = false;
    for (Thread thread = nextStarted(); thread != null; thread = nextStarted()) {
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
    rethrow();
  }

  private void serve() {
    try {
      for (Runnable task = take(); task != null; task = take()) {
        task.run();
        finishOne();
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized @Nullable Runnable take() {
    while (waiting.isEmpty() && unfinished > 0 && failure == null) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
    return failure == null ? waiting.poll() : null;
  }

  private synchronized void finishOne() {
    if (--unfinished == 0) {
      notifyAll();
    }
  }

  /** Stops the build. Tasks that have not begun never will. */
  synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    tracker.abort();
    notifyAll();
  }

  private synchronized @Nullable Thread nextStarted() {
    return joined < started.size() ? started.get(joined++) : null;
  }

  private synchronized void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
