package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.flow.CutFinder;
import dev.cuttree.engine.internal.network.DegreeClass;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.RadixOrder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntToLongFunction;

/**
 * Guesses the levels of the sources that a pass has left, where their degrees are a poor guide.
 *
 * <p>Each is cut from all that came before it, whatever their levels, as in Kolmogorov's
 * OrderedCuts, and from all that is not near. So the flows are short, and each value bounds the
 * levels of its whole side. A guess decides how long a flow takes, and never what it finds.
 */
final class Estimates {
  /** Each vertex's level, or a guess from 1 up to its degree. */
  final long[] guess;

  /** The sources, by descending class of their guesses. */
  final int[] order;

  private final Piece piece;
  private final Network network;

  /** Whether a vertex is likely to be held by the side of an earlier one. */
  private final boolean[] follows;

  Estimates(Piece piece, Levels levels, Sweep sweep, int firstSource) {
    this.piece = piece;
    network = piece.network;
    guess = levels.level.clone();
    follows = new boolean[guess.length];
    IntArrayList left = new IntArrayList();
    for (int v = firstSource; v < guess.length; v++) {
      if (!levels.waits(v)) {
        left.add(v);
      }
    }
    int[] sources = descending(left.toIntArray(), this::sparseness);
    sweep.run(
        0,
        sources.length,
        (thread, from, to) -> {
          for (int i = from; i < to; i++) {
            estimate(sources[i], sweep.finder(thread, guess, v -> false));
          }
        });
    sweep.release();
    for (int v : sources) {
      guess[v] = Math.max(1, Math.min(guess[v], network.degree(v)));
    }
    order = descending(sources, this::rank);
  }

  private void estimate(int v, CutFinder finder) {
    if (guess[v] == 0) {
      long value = Math.max(1, finder.estimate(v, network.degree(v)));
      guess[v] = value;
      int[] side = finder.side();
      for (int i = 0; i < side.length; i++) {
        guess[side[i]] = value;
        follows[side[i]] = i > 0;
      }
    }
  }

  private long rank(int v) {
    return DegreeClass.index(guess[v]) << 6 | (follows[v] ? 0 : 1 + sparseness(v));
  }

  private long sparseness(int v) {
    return DegreeClass.sparseness(piece.label[v]);
  }

  /** Equals keep the input's order, in which one flow tends to run near the last, in the cache. */
  private int[] descending(int[] sources, IntToLongFunction rank) {
    long[] key = new long[guess.length];
    for (int v : sources) {
      key[v] = rank.applyAsLong(v) << (Integer.SIZE - 1) | (Integer.MAX_VALUE - piece.label[v]);
    }
    return RadixOrder.descending(sources, key);
  }
}
