package dev.cuttree.engine.internal.thin;

import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.Function;

/**
 * Finds minimum cuts across a thin piece at intervals, each from a short <i>window</i> of it alone.
 *
 * <p>Take an edge in the cut tree of a window that has all its ties to the rear on one side, and
 * all those to the front on the other. That cut weighs the same in the piece, where its two
 * vertices are no less connected. So it is a minimum cut there too. A ring has no such cuts.
 */
final class CrossCuts {
  /** A segment has at least so many arcs, and can be solved in the cache. */
  static final int SEGMENT_ARCS = 1 << 12;

  /** A window is so many edges long. */
  private static final int WINDOW_HOPS = 12;

  /** A window has at most so large a part of the arcs since the last. */
  private static final int WINDOW_PART = 16;

  /** Each vertex's segment, which is the number of cuts behind it. */
  final int[] segmentOf;

  /** The value of the cut that ends each segment but the last. */
  final LongArrayList values = new LongArrayList();

  private final Piece piece;
  private final Network network;
  private final Function<EdgeRows, Forest> solver;
  private final int[] order;
  private final int[] place;

  /** The place after the last that was passed, and after the last that is next to any such. */
  private int passed;

  private int reach = 1;
  private long arcsPassed;

  /**
   * Finds the cuts.
   *
   * @param order of the piece's vertices from end to end
   * @param solver finds the cut tree of a graph
   */
  CrossCuts(Piece piece, int[] order, Function<EdgeRows, Forest> solver) {
    this.piece = piece;
    this.order = order;
    this.solver = solver;
    network = piece.network;
    segmentOf = new int[network.vertexCount];
    place = new int[network.vertexCount];
    for (int i = 0; i < order.length; i++) {
      place[order[i]] = i;
    }
    long arcsAtWindow = 0;
    while (passed < order.length) {
      int from = passed;
      long arcsBefore = arcsPassed;
      for (int hop = 0; hop < WINDOW_HOPS; hop++) {
        hop();
      }
      long fewest = Math.max(SEGMENT_ARCS, WINDOW_PART * (arcsPassed - arcsBefore));
      if (passed < order.length && arcsBefore - arcsAtWindow >= fewest) {
        arcsAtWindow = arcsBefore;
        cut(from, passed);
      }
    }
  }

  /** Passes the neighbours of all that was passed, so that no edge leaps over a window. */
  private void hop() {
    for (int to = reach; passed < to; passed++) {
      int v = order[passed];
      segmentOf[v] = values.size();
      arcsPassed += network.arcCount(v);
      for (int arc = network.firstArc[v]; arc < network.firstArc[v + 1]; arc++) {
        reach = Math.max(reach, place[network.head[arc]] + 1);
      }
    }
  }

  /** Cuts the window between two places, if its tree has a fitting edge between real vertices. */
  private void cut(int from, int to) {
    int[] toRear = new int[to - from];
    int[] toFront = new int[to - from];
    Forest tree = solver.apply(window(from, to, toRear, toFront));
    int[] parentsFirst = tree.parentsFirst();
    for (int i = parentsFirst.length - 1; i > 0; i--) {
      int v = parentsFirst[i];
      toRear[tree.parent[v]] += toRear[v];
      toFront[tree.parent[v]] += toFront[v];
    }
    int root = parentsFirst[0];
    for (int v : parentsFirst) {
      boolean holdsRear = toRear[v] == toRear[root] && toFront[v] == 0;
      boolean holdsFront = toFront[v] == toFront[root] && toRear[v] == 0;
      if ((holdsRear || holdsFront) && isReal(from + v) && isReal(from + tree.parent[v])) {
        values.add(tree.weight[v]);
        boolean[] below = new boolean[to - from];
        for (int u : parentsFirst) {
          below[u] = u == v || (u != root && below[tree.parent[u]]);
          segmentOf[order[from + u]] += below[u] == holdsFront ? 1 : 0;
        }
        return;
      }
    }
  }

  private boolean isReal(int at) {
    return TreeEdges.isReal(piece.label[order[at]]);
  }

  /** Returns the edges within a window, and counts each vertex's other ones. */
  private EdgeRows window(int from, int to, int[] toRear, int[] toFront) {
    int[] first = new int[to - from + 1];
    IntArrayList higher = new IntArrayList();
    LongArrayList capacities = new LongArrayList();
    for (int at = from; at < to; at++) {
      int v = order[at];
      for (int arc = network.firstArc[v]; arc < network.firstArc[v + 1]; arc++) {
        int other = place[network.head[arc]];
        if (other < from) {
          toRear[at - from]++;
        } else if (other >= to) {
          toFront[at - from]++;
        } else if (other > at) {
          higher.add(other - from);
          capacities.add(network.capacity(arc));
        }
      }
      first[at - from + 1] = higher.size();
    }
    return new EdgeRows(first, higher.toIntArray(), capacities.toLongArray());
  }
}
