package dev.cuttree.engine.internal.thin;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import dev.cuttree.engine.internal.paper.Dinitz;
import dev.cuttree.engine.internal.paper.Partition;
import dev.cuttree.engine.internal.paper.SeparationPairs;

/**
 * Solves a long, thin piece by the paper's pair separation, from one end to the other.
 *
 * <p>In a ladder or a chain of cliques the sides nest all the way along, and a pass would explore
 * each one whole. A sweep contracts what lies behind it instead, and takes linear time. On a ring
 * it does not, as flows go the long way round; so it counts its work, and past a budget it gives up
 * and leaves the piece as it was.
 */
final class ThinPieceSolver {
  /** A sweep takes about 100 bytes per arc, so a larger piece must be broken up first. */
  private static final int MOST_ARCS = 1 << 20;

  /** Arcs that may be scanned per arc swept. A chain needs 10 to 30. */
  private static final int BUDGET = 200;

  private ThinPieceSolver() {}

  /**
   * Returns whether the piece is now solved.
   *
   * @param order of its vertices from end to end
   */
  static boolean solve(Piece piece, int[] order, TreeEdges tree, BuildTracker tracker) {
    Network network = piece.network;
    if (network.arcCount() > MOST_ARCS) {
      return false;
    }
    Partition graph = new Partition(piece, () -> {});
    Dinitz dinitz = new Dinitz(graph, true, tracker);
    SeparationPairs pairs = new SeparationPairs(graph, dinitz);
    tracker.worked(network.arcCount());
    long allowed = 4L * order.length;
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
}
