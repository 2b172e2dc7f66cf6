package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Capacities;
import dev.cuttree.engine.internal.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;

/** Spreads one pass over the threads that are idle, each with its own copy of the capacities. */
final class SharedPass {
  /** A smaller piece is done before another thread has woken up. */
  private static final int FEWEST_ARCS = 1 << 15;

  /** What a thread's search needs per vertex at worst, beside its capacities. */
  private static final long BYTES_PER_VERTEX = 48;

  private SharedPass() {}

  static void run(GrowingSink pass, Network network, BuildThreads threads, BuildTracker tracker) {
    int helpers = helpersFor(network, threads);
    if (helpers == 0) {
      pass.work(network.capacity);
      return;
    }
    Semaphore ended = new Semaphore(0);
    List<Runnable> offers = new ArrayList<>();
    for (int i = 0; i < helpers; i++) {
      Capacities residual = network.capacity.copy();
      Runnable offer =
          () -> {
            try {
              pass.work(residual);
            } catch (RuntimeException | Error e) {
              // Before the release, so that an unfinished pass is never taken for a finished one.
              threads.fail(e);
            } finally {
              ended.release();
            }
          };
      offers.add(offer);
      threads.submit(offer);
    }
    pass.work(network.capacity);
    offers.removeIf(threads::withdraw);
    ended.acquireUninterruptibly(offers.size());
    tracker.checkStop();
  }

  /** More threads must never be the reason that the heap runs out. */
  private static int helpersFor(Network network, BuildThreads threads) {
    int useful = Math.min(threads.size() - 1, network.arcCount() / FEWEST_ARCS);
    if (useful == 0) {
      return 0;
    }
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    long each = network.capacity.bytes() + BYTES_PER_VERTEX * network.vertexCount;
    return (int) Math.min(useful, free / 2 / each);
  }
}
