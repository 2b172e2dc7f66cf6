package dev.cuttree.engine.internal.thin;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.DegreeClass;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import dev.cuttree.engine.internal.network.UnionFind;
import java.util.List;
import java.util.function.Function;

/**
 * Breaks up a thin piece at all its light cuts at once.
 *
 * <p>On a ring with varied capacities every flow goes the long way round, to find the narrowest
 * place. But no cut lighter than k holds an edge of capacity k or more. So those are contracted,
 * with k the median, and the light edges in the tree of the small graph that is left are minimum
 * cuts of the piece.
 */
final class LightCuts {
  private static final int SMALLEST_PIECE = 512;

  private final Piece piece;
  private final Network network;

  /** Edges of this capacity or more are contracted. */
  private final long heavy;

  /** Each vertex's number in the small graph. */
  private final int[] small;

  private int smallCount;

  private LightCuts(Piece piece) {
    this.piece = piece;
    network = piece.network;
    heavy = medianCapacity(network);
    small = new int[network.vertexCount];
  }

  /**
   * Returns the parts of a thin piece, or none if it is not worth breaking up.
   *
   * @param solver finds the cut tree of a graph
   */
  static List<Piece> split(
      Piece piece, Function<EdgeRows, Forest> solver, TreeEdges tree, BuildTracker tracker) {
    Network network = piece.network;
    // The cuts must part real vertices. Around a component, the outside has no edges.
    if (network.vertexCount < SMALLEST_PIECE
        || network.highestCapacity <= 1
        || network.firstArc[piece.firstReal()] > 0) {
      return List.of();
    }
    tracker.worked(network.arcCount());
    LightCuts cuts = new LightCuts(piece);
    cuts.contractHeavyEdges();
    if (cuts.smallCount == 1 || cuts.smallCount > network.vertexCount / 2) {
      return List.of();
    }
    return TreeSplit.split(
        piece, cuts.small, solver.apply(cuts.smallGraph()), cuts.heavy, tree, tracker);
  }

  /** It is rounded down to its class, so that it takes no sorting. */
  private static long medianCapacity(Network network) {
    int[] counts = new int[(int) DegreeClass.index(network.highestCapacity) + 1];
    long[] floors = new long[counts.length];
    for (int arc = 0; arc < network.arcCount(); arc++) {
      int index = (int) DegreeClass.index(network.capacity(arc));
      counts[index]++;
      floors[index] = DegreeClass.floor(network.capacity(arc));
    }
    int index = counts.length;
    for (int above = 0; above < network.arcCount() / 2; ) {
      above += counts[--index];
    }
    return floors[index];
  }

  private void contractHeavyEdges() {
    UnionFind sets = new UnionFind(small.length);
    for (int u = piece.firstReal(); u < small.length; u++) {
      for (int arc = network.firstArc[u]; arc < network.firstArc[u + 1]; arc++) {
        int w = network.head[arc];
        if (w < u && network.capacity(arc) >= heavy && sets.find(u) != sets.find(w)) {
          sets.union(sets.find(u), sets.find(w));
        }
      }
    }
    int[] numberOf = new int[small.length];
    for (int v = piece.firstReal(); v < small.length; v++) {
      int leader = sets.find(v);
      numberOf[leader] = numberOf[leader] == 0 ? ++smallCount : numberOf[leader];
      small[v] = numberOf[leader] - 1;
    }
  }

  /** Its parallel edges stay apart, which the reductions allow. */
  private EdgeRows smallGraph() {
    int[] first = new int[smallCount + 1];
    network.forEachEdge(
        (u, v, capacity) -> first[Math.min(small[u], small[v])] += small[u] == small[v] ? 0 : 1);
    for (int u = 1; u <= smallCount; u++) {
      first[u] += first[u - 1];
    }
    int[] higher = new int[first[smallCount]];
    long[] capacities = new long[higher.length];
    network.forEachEdge(
        (u, v, capacity) -> {
          if (small[u] != small[v]) {
            int edge = --first[Math.min(small[u], small[v])];
            higher[edge] = Math.max(small[u], small[v]);
            capacities[edge] = capacity;
          }
        });
    return new EdgeRows(first, higher, capacities);
  }
}
