package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildThreads;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Capacities;
import dev.cuttree.engine.internal.network.Network;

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
    Capacities[] residuals = new Capacities[helpers + 1];
    for (int i = 0; i <= helpers; i++) {
      residuals[i] = i == 0 ? network.capacity : network.capacity.copy();
    }
    threads.share(residuals.length, i -> pass.work(residuals[i]));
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
