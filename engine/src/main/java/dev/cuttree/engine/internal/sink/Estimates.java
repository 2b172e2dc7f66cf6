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
  /** The sources, by descending class of their guesses. */
  final int[] order;

  private final Piece piece;
  private final Layout layout;
  private final Network network;

  /** By place in the layout. */
  private final long[] guess;

  /** Whether a vertex is likely to be held by the side of an earlier one. */
  private final boolean[] follows;

  Estimates(Piece piece, Levels levels, Sweep sweep, int firstSource) {
    this.piece = piece;
    layout = sweep.layout;
    network = layout.network;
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
            estimate(layout.place(sources[i]), sweep.finder(thread, guess, CutFinder.PERSIST));
          }
        });
    sweep.release();
    for (int v : sources) {
      int at = layout.place(v);
      guess[at] = Math.max(1, Math.min(guess[at], network.degree(at)));
    }
    order = descending(sources, this::rank);
  }

  /** Returns a guess of a source's level, from 1 up to its degree. */
  long guess(int v) {
    return guess[layout.place(v)];
  }

  private void estimate(int at, CutFinder finder) {
    if (guess[at] == 0) {
      long value = Math.max(1, finder.estimate(at, network.degree(at)));
      guess[at] = value;
      int[] side = layout.vertices(finder.side());
      for (int i = 0; i < side.length; i++) {
        guess[layout.place(side[i])] = value;
        follows[side[i]] = i > 0;
      }
    }
  }

  private long rank(int v) {
    return DegreeClass.index(guess(v)) << 6 | (follows[v] ? 0 : 1 + sparseness(v));
  }

  private long sparseness(int v) {
    return DegreeClass.sparseness(piece.label[v]);
  }

  /** In a mesh's order, or else in the input's, one flow tends to run near the last. */
  private int position(int v) {
    return layout.isOwn() ? piece.label[v] : layout.place(v);
  }

  /** Equals go by position, for the sake of the cache. */
  private int[] descending(int[] sources, IntToLongFunction rank) {
    long[] key = new long[guess.length];
    for (int v : sources) {
      key[v] = rank.applyAsLong(v) << (Integer.SIZE - 1) | (Integer.MAX_VALUE - position(v));
    }
    return RadixOrder.descending(sources, key);
  }
}
