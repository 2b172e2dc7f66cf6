package dev.cuttree.engine.internal.mend;

import dev.cuttree.engine.internal.network.EdgeRows;
import java.util.Arrays;

/**
 * Builds the cut tree of a graph so small that a set of its vertices is one word. Nearly every
 * block is that small, and setting up an ordinary build would cost more than solving it.
 *
 * <p>It is Gusfield's method, which needs no contraction, on a matrix. As with the growing sink,
 * sources go by descending degree, and a flow may end at any vertex that is known to be connected
 * to its target by as much as the source's degree.
 */
final class SmallCutTree {
  static final int MOST_VERTICES = Long.SIZE;

  /** Each vertex's parent, and -1 for the root, which has the highest degree. */
  final int[] parent;

  final long[] weight;

  /** In units of about one arc scanned. */
  long work;

  private final int size;
  private final long[] degree;
  private final long[] neighbours;

  // The arc from u to v is at size * u + v.
  private final long[] capacity;
  private final long[] residual;

  /** For each vertex, those to which it has residual capacity. */
  private final long[] open;

  /** The vertices whose residual capacities the present flow has changed. */
  private long changed;

  private final int[] reachedFrom;

  /** The scratch space is for two matrices, and may be shared by one build after another. */
  SmallCutTree(EdgeRows graph, long[][] scratch) {
    size = graph.vertexCount();
    parent = new int[size];
    weight = new long[size];
    degree = new long[size];
    neighbours = new long[size];
    reachedFrom = new int[size];
    if (scratch[0].length < size * size) {
      Arrays.setAll(scratch, unused -> new long[size * size]);
    }
    capacity = scratch[0];
    residual = scratch[1];
    Arrays.fill(capacity, 0, size * size, 0);
    for (int u = 0; u < size; u++) {
      for (int edge = graph.firstEdge[u]; edge < graph.firstEdge[u + 1]; edge++) {
        addArc(u, graph.higher[edge], graph.capacity(edge));
        addArc(graph.higher[edge], u, graph.capacity(edge));
      }
    }
    System.arraycopy(capacity, 0, residual, 0, size * size);
    open = neighbours.clone();
    work = (long) size * size;
    solve();
  }

  private void addArc(int u, int v, long arcCapacity) {
    capacity[size * u + v] = arcCapacity;
    degree[u] += arcCapacity;
    neighbours[u] |= 1L << v;
  }

  private void solve() {
    int[] order = byDescendingDegree();
    int root = order[0];
    Arrays.fill(parent, root);
    parent[root] = -1;
    for (int i = 1; i < size; i++) {
      int source = order[i];
      int target = parent[source];
      long sinks = 1L << target;
      for (int v = 0; v < size; v++) {
        // The weight of a vertex that has not been a source is 0.
        sinks |= parent[v] == target && weight[v] > 0 && weight[v] >= degree[source] ? 1L << v : 0;
      }
      separate(source, target, sinks);
    }
  }

  /** Equal ones keep their order. */
  private int[] byDescendingDegree() {
    int[] order = new int[size];
    for (int v = 0; v < order.length; v++) {
      int at = v;
      for (; at > 0 && degree[order[at - 1]] < degree[v]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = v;
    }
    return order;
  }

  /**
   * Puts a minimum cut between the two into the tree, with the target's neighbours on its sides.
   */
  private void separate(int source, int target, long sinks) {
    long side = 0;
    while (side == 0 && weight[source] < degree[source]) {
      side = augment(source, sinks);
    }
    restore();
    for (long rest = side & ~(1L << source); rest != 0; rest &= rest - 1) {
      int v = Long.numberOfTrailingZeros(rest);
      if (parent[v] == target) {
        parent[v] = source;
      }
    }
    if (parent[target] >= 0 && (side & 1L << parent[target]) != 0) {
      long value = weight[source];
      parent[source] = parent[target];
      weight[source] = weight[target];
      parent[target] = source;
      weight[target] = value;
    }
  }

  /**
   * Adds a shortest path to the source's flow, whose value is its weight, and returns 0. If there
   * is none, it returns the vertices that the source reaches.
   */
  private long augment(int source, long sinks) {
    long reached = 1L << source;
    for (long layer = reached; layer != 0; ) {
      for (long rest = layer; rest != 0; rest &= rest - 1) {
        int u = Long.numberOfTrailingZeros(rest);
        work++;
        if ((open[u] & sinks) != 0) {
          int sink = Long.numberOfTrailingZeros(open[u] & sinks);
          reachedFrom[sink] = u;
          weight[source] += fillPath(source, sink);
          return 0;
        }
      }
      layer = expand(layer, reached);
      reached |= layer;
    }
    return reached;
  }

  /** Returns the vertices that are first reached from a layer. */
  private long expand(long layer, long reached) {
    long next = 0;
    for (long rest = layer; rest != 0; rest &= rest - 1) {
      int u = Long.numberOfTrailingZeros(rest);
      for (long fresh = open[u] & ~reached & ~next; fresh != 0; fresh &= fresh - 1) {
        reachedFrom[Long.numberOfTrailingZeros(fresh)] = u;
      }
      next |= open[u] & ~reached;
    }
    return next;
  }

  private long fillPath(int source, int sink) {
    long amount = Long.MAX_VALUE;
    for (int v = sink; v != source; v = reachedFrom[v]) {
      amount = Math.min(amount, residual[size * reachedFrom[v] + v]);
    }
    for (int v = sink; v != source; v = reachedFrom[v]) {
      int u = reachedFrom[v];
      residual[size * u + v] -= amount;
      residual[size * v + u] += amount;
      open[u] &= residual[size * u + v] == 0 ? ~(1L << v) : -1L;
      open[v] |= 1L << u;
      changed |= 1L << u | 1L << v;
      work += 2;
    }
    return amount;
  }

  private void restore() {
    for (; changed != 0; changed &= changed - 1) {
      int u = Long.numberOfTrailingZeros(changed);
      System.arraycopy(capacity, size * u, residual, size * u, size);
      open[u] = neighbours[u];
    }
  }
}
