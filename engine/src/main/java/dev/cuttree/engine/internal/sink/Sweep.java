package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.flow.CutFinder;
import dev.cuttree.engine.internal.network.BuildThreads;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Hands out the sources of a pass in turn to the threads that are idle, each with its own flow. */
final class Sweep {
  /** Takes some sources. */
  @FunctionalInterface
  interface Work {
    void take(int thread, int from, int to);
  }

  /** A smaller piece is done before another thread has woken up. */
  private static final int FEWEST_ARCS = 1 << 16;

  private static final int SHARE_ALONE = 16;
  private static final int LARGEST_SHARE = 128;

  final Layout layout;

  /** By place in the layout, as all that the finders are given and give. */
  final int[] lowestNeighbour;

  private final Network network;
  private final BuildThreads threads;
  private final BuildTracker tracker;
  private final @Nullable CutFinder[] finders;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger end = new AtomicInteger();

  Sweep(Layout layout, BuildThreads threads, BuildTracker tracker) {
    this.layout = layout;
    network = layout.network;
    this.threads = threads;
    this.tracker = tracker;
    lowestNeighbour = network.lowestNeighbours();
    finders = new CutFinder[threadsFor(network, threads)];
  }

  /** More threads must never be the reason that the heap runs out. */
  static int threadsFor(Network network, BuildThreads threads) {
    int useful = Math.min(threads.size(), 1 + network.arcCount() / FEWEST_ARCS);
    if (useful == 1) {
      return 1;
    }
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    return (int) Math.max(1, Math.min(useful, free * 3 / 4 / CutFinder.bytes(network)));
  }

  int threadCount() {
    return finders.length;
  }

  /** Returns a thread's finder, which keeps its first arguments until {@link #release}. */
  CutFinder finder(int thread, long[] level, CutFinder.Referee referee) {
    CutFinder finder = finders[thread];
    if (finder == null) {
      finder = new CutFinder(network, level, lowestNeighbour, referee, tracker);
      finders[thread] = finder;
    }
    return finder;
  }

  /** Hands out a range, and returns where the part that was done ends. */
  int run(int from, int to, Work work) {
    if (from >= to) {
      return from;
    }
    next.set(from);
    end.set(to);
    threads.share(finders.length, thread -> serve(thread, work));
    return Math.min(next.get(), to);
  }

  /** Lets the shares that have begun be the last. */
  void stop() {
    end.set(0);
  }

  /** Books the finders' work, and frees their memory. */
  void release() {
    for (int i = 0; i < finders.length; i++) {
      CutFinder finder = finders[i];
      if (finder != null) {
        tracker.worked(finder.work());
        finders[i] = null;
      }
    }
  }

  private void serve(int thread, Work work) {
    for (int last = end.get(); ; last = end.get()) {
      int from = next.get();
      if (from >= last) {
        return;
      }
      // The first flows are by far the longest, so shares start small.
      int least = finders.length == 1 ? SHARE_ALONE : 1;
      int to = Math.min(last, from + Math.min(LARGEST_SHARE, least + from / LARGEST_SHARE));
      if (next.compareAndSet(from, to)) {
        tracker.checkStop();
        work.take(thread, from, to);
      }
    }
  }
}
