package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.flow.CutFinder;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.RadixOrder;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Guesses the levels of the sources that a pass has left, where their degrees are a poor guide.
 *
 * <p>Each is cut from all that came before it, whatever their levels, as in Kolmogorov's
 * OrderedCuts. That sink is soon everywhere, so the flows are short, and each value bounds the
 * levels of its whole side. A guess decides how long a flow takes, and never what it finds.
 */
final class Estimates {
  /** Each vertex's level, or a guess from 1 up to its degree. */
  final long[] guess;

  /** The sources, by descending guess. */
  final int[] order;

  private final Network network;
  private final Levels levels;
  private final Sweep sweep;

  Estimates(Network network, Levels levels, Sweep sweep, int firstSource) {
    this.network = network;
    this.levels = levels;
    this.sweep = sweep;
    guess = levels.level.clone();
    sweep.run(firstSource, guess.length, this::estimate);
    sweep.release();
    IntArrayList sources = new IntArrayList();
    for (int v = firstSource; v < guess.length; v++) {
      if (!levels.waits(v)) {
        guess[v] = Math.max(1, Math.min(guess[v], network.degree(v)));
        sources.add(v);
      }
    }
    order = RadixOrder.descending(sources.toIntArray(), guess);
  }

  private void estimate(int thread, int from, int to) {
    CutFinder finder = sweep.finder(thread, guess);
    for (int v = from; v < to; v++) {
      if (guess[v] == 0 && !levels.waits(v)) {
        long value = Math.max(1, finder.run(v, network.degree(v), levels.root(), 1, false));
        guess[v] = value;
        for (int u : finder.side()) {
          guess[u] = value;
        }
      }
    }
  }
}
