package dev.cuttree.cli.internal.start;

import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.Graph;
import dev.cuttree.formats.internal.read.TinyGraph;

/**
 * Reads and builds a tiny graph on a spare core. Code is slow on its first run, when its classes
 * are linked and its patterns compiled, and this has it done while the command line is parsed.
 */
public final class WarmUp implements Runnable, Thread.UncaughtExceptionHandler {
  private final Thread thread = new Thread(this, "cuttree-warm-up");

  public void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      thread.setUncaughtExceptionHandler(this);
      thread.start();
    }
  }

  /** Waits, if it was started: two threads that initialise the same classes could deadlock. */
  public void await() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void run() {
    try {
      new CutTreeBuilder().threads(1).build(Graph.of(TinyGraph.read()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Whatever fails here, such as a heap that is too small, the command meets and reports. */
  @Override
  public void uncaughtException(Thread thread, Throwable failure) {}
}
