package dev.cuttree.engine.internal.reduce;

import static dev.cuttree.engine.internal.network.TwoEnds.BACK;
import static dev.cuttree.engine.internal.network.TwoEnds.FRONT;
import static dev.cuttree.engine.internal.network.TwoEnds.VERTICES;

import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.TwoEnds;

/** The edges that each vertex has left, as the reductions take them away. */
final class Degrees {
  /** The highest capacity of an edge. */
  final long highestCapacity;

  /** A vertex's number of edges in the low half, and the sum of its neighbours in the high one. */
  private final long[] tally;

  /** Each vertex's capacity, or empty if every edge has 1. */
  private final long[] capacity;

  private final boolean weighted;

  Degrees(EdgeRows graph, TwoEnds ends) {
    int n = graph.vertexCount();
    highestCapacity = graph.highestCapacity();
    weighted = highestCapacity > 1;
    long[][] tallies = new long[ends.count()][];
    long[][] capacities = new long[ends.count()][];
    for (int end = 0; end < tallies.length; end++) {
      tallies[end] = new long[n];
      capacities[end] = new long[weighted ? n : 0];
    }
    ends.pass(
        n, VERTICES, (end, from, to) -> count(graph, from, to, tallies[end], capacities[end]));
    tally = tallies[FRONT];
    capacity = capacities[FRONT];
    if (tallies.length > BACK) {
      addTo(tally, tallies[BACK]);
      addTo(capacity, capacities[BACK]);
    }
  }

  private static void count(EdgeRows graph, int from, int to, long[] tally, long[] capacity) {
    for (int u = from; u < to; u++) {
      long sum = 0;
      for (int edge = graph.firstEdge[u], end = graph.firstEdge[u + 1]; edge < end; edge++) {
        int v = graph.higher[edge];
        sum += entry(v);
        tally[v] += entry(u);
        if (capacity.length > 0) {
          capacity[u] += graph.capacity(edge);
          capacity[v] += graph.capacity(edge);
        }
      }
      tally[u] += sum;
    }
  }

  private static long entry(int neighbour) {
    return (long) neighbour << Integer.SIZE | 1;
  }

  private static void addTo(long[] sums, long[] more) {
    for (int v = 0; v < sums.length; v++) {
      sums[v] += more[v];
    }
  }

  int edges(int v) {
    return (int) tally[v];
  }

  long degree(int v) {
    return weighted ? capacity[v] : edges(v);
  }

  /** Takes edges and their capacity from a vertex, once the leaves are gone. */
  void lower(int v, int edges, long amount) {
    tally[v] -= edges;
    if (weighted) {
      capacity[v] -= amount;
    }
  }

  /**
   * Takes off vertices with one edge until there are none. Each is a leaf of the tree, and of a
   * graph that is a tree the lowest vertex stays.
   */
  JoiningEdges peelLeaves() {
    int[] leaves = new int[tally.length];
    int count = 0;
    for (int start = tally.length - 1; start >= 0; start--) {
      for (int v = start; v >= start && edges(v) == 1; v = neighbour(v)) {
        leaves[count++] = v;
        tally[v]--;
        tally[neighbour(v)] -= entry(v);
        if (weighted) {
          capacity[neighbour(v)] -= capacity[v];
        }
      }
    }
    JoiningEdges joins = new JoiningEdges(count, weighted);
    for (int i = 0; i < count; i++) {
      int v = leaves[i];
      joins.add(v, neighbour(v), degree(v));
      lower(v, 0, degree(v));
    }
    return joins;
  }

  /** Returns the neighbour of a vertex that has one edge, or that was taken off as a leaf. */
  private int neighbour(int v) {
    return (int) (tally[v] >>> Integer.SIZE);
  }

  /** Returns the first vertex of highest degree. */
  int hub() {
    int hub = 0;
    for (int v = 1; v < tally.length; v++) {
      hub = degree(v) > degree(hub) ? v : hub;
    }
    return hub;
  }
}
