package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import dev.cuttree.engine.internal.paper.Dinitz;
import dev.cuttree.engine.internal.paper.Partition;
import dev.cuttree.engine.internal.paper.SeparationPairs;
import java.util.Arrays;

/**
 * Solves a long, thin piece by the paper's pair separation, from one end to the other.
 *
 * <p>In a ladder or a chain of cliques the sides nest all the way along, and a pass would explore
 * each one whole. A sweep contracts what lies behind it instead, and takes linear time. On a ring
 * it does not, as flows go the long way round; so it counts its work, and past a budget it gives up
 * and leaves the piece as it was.
 */
final class ThinPieceSolver {
  private static final int SMALLEST_PIECE = 128;

  /** A sweep takes about 100 bytes per arc, so passes break up larger pieces first. */
  private static final int MOST_ARCS = 1 << 20;

  /** Arcs that may be scanned per arc swept. A chain needs 10 to 30. */
  private static final int BUDGET = 200;

  private ThinPieceSolver() {}

  /** Returns whether the piece is now solved. */
  static boolean solve(Piece piece, TreeEdges tree, BuildTracker tracker) {
    Network network = piece.network;
    int n = network.vertexCount;
    if (n < SMALLEST_PIECE || network.arcCount() > MOST_ARCS) {
      return false;
    }
    int[] order = endToEnd(piece);
    if (order.length == 0) {
      return false;
    }
    Partition graph = new Partition(piece, () -> {});
    Dinitz dinitz = new Dinitz(graph, true, tracker);
    SeparationPairs pairs = new SeparationPairs(graph, dinitz);
    tracker.worked(network.arcCount());
    long allowed = 4L * n;
    for (int v : order) {
      pairs.admit(v);
      allowed += (long) BUDGET * network.arcCount(v);
      if (dinitz.work() > allowed) {
        return false;
      }
    }
    graph.finish(tree);
    tracker.found(piece.realCount() - 1);
    return true;
  }

  /** Returns a thin piece's vertices from one end to the other, and none for any other piece. */
  static int[] endToEnd(Piece piece) {
    Network network = piece.network;
    // Around a component, the outside has no edges.
    int[] order = new int[network.vertexCount - (network.arcCount(CutOut.OUTSIDE) == 0 ? 1 : 0)];
    boolean isThin =
        searchThin(network, piece.firstReal(), order)
            && searchThin(network, order[order.length - 1], order);
    return isThin ? order : new int[0];
  }

  /**
   * Lists the vertices by distance from a start, then by number. Returns false as soon as one
   * distance has more than the square root of all, which in most graphs is at once, and if some are
   * out of reach.
   */
  private static boolean searchThin(Network network, int start, int[] order) {
    int widest = (int) Math.sqrt(order.length);
    boolean[] seen = new boolean[network.vertexCount];
    seen[start] = true;
    order[0] = start;
    int size = 1;
    for (int from = 0, to = 1; from < to; from = to, to = size) {
      for (int i = from; i < to; i++) {
        for (int arc = network.firstArc[order[i]]; arc < network.firstArc[order[i] + 1]; arc++) {
          int v = network.head[arc];
          if (!seen[v]) {
            seen[v] = true;
            order[size++] = v;
          }
        }
        if (size - to > widest) {
          return false;
        }
      }
      Arrays.sort(order, to, size);
    }
    return size == order.length;
  }
}
