package dev.cuttree.engine.internal.flow;

import dev.cuttree.engine.internal.network.Capacities;
import dev.cuttree.engine.internal.network.EdgeRows;
import java.util.Arrays;

/**
 * Builds the cut trees of graphs so small that a set of their vertices is one word, one after
 * another.
 *
 * <p>It is Gusfield's method, which needs no contraction, on a matrix. As with the growing sink,
 * sources go by descending degree, and a flow may end at any vertex that is known to be connected
 * to its target by as much as the source's degree.
 */
public final class SmallCutTree {
  public static final int MOST_VERTICES = Long.SIZE;

  /** Each vertex's parent, and -1 for the root, which has the highest degree. */
  public int[] parent = new int[0];

  public long[] weight = new long[0];

  /** What the last graph took, in units of about one arc scanned. */
  public long work;

  private int size;
  private final long[] degree = new long[MOST_VERTICES];
  private final long[] neighbours = new long[MOST_VERTICES];

  // The arc from u to v is at size * u + v.
  private long[] capacity = new long[0];
  private long[] residual = new long[0];

  /** For each vertex, those to which it has residual capacity. */
  private final long[] open = new long[MOST_VERTICES];

  /** The vertices whose residual capacities the present flow has changed. */
  private long changed;

  private final int[] reachedFrom = new int[MOST_VERTICES];
  private final int[] order = new int[MOST_VERTICES];

  /** Solves a whole graph. */
  public void solve(EdgeRows graph) {
    start(graph.vertexCount());
    for (int u = 0; u < size; u++) {
      for (int edge = graph.firstEdge[u]; edge < graph.firstEdge[u + 1]; edge++) {
        addEdge(u, graph.higher[edge], graph.capacity(edge));
      }
    }
    solve(0);
  }

  /**
   * Solves the graph that was started.
   *
   * @param firstReal the vertices below it are not separated: each only gets the parent that it
   *     stays with in every cut
   */
  public void solve(int firstReal) {
    System.arraycopy(capacity, 0, residual, 0, size * size);
    System.arraycopy(neighbours, 0, open, 0, size);
    orderByDegree(firstReal);
    int root = order[firstReal];
    Arrays.fill(parent, root);
    parent[root] = -1;
    for (int i = firstReal + 1; i < size; i++) {
      int source = order[i];
      int target = parent[source];
      long sinks = 1L << target;
      for (int earlier = firstReal; earlier < i; earlier++) {
        int v = order[earlier];
        sinks |= parent[v] == target && weight[v] >= degree[source] ? 1L << v : 0;
      }
      if (drainsInTwoSteps(source, target, sinks)) {
        weight[source] = degree[source];
      } else {
        separate(source, target, sinks);
      }
    }
  }

  /** Starts a graph without edges. */
  public void start(int vertices) {
    size = vertices;
    parent = new int[size];
    weight = new long[size];
    if (capacity.length < size * size) {
      capacity = new long[size * size];
      residual = new long[capacity.length];
    }
    Arrays.fill(capacity, 0, size * size, 0);
    Arrays.fill(degree, 0, size, 0);
    Arrays.fill(neighbours, 0, size, 0);
    work = (long) size * size;
  }

  /** Adds an edge, or more capacity to one. */
  public void addEdge(int u, int v, long more) {
    capacity[size * u + v] += more;
    capacity[size * v + u] += more;
    degree[u] += more;
    degree[v] += more;
    neighbours[u] |= 1L << v;
    neighbours[v] |= 1L << u;
  }

  /** It descends, and equal ones keep their order. */
  private void orderByDegree(int first) {
    for (int v = first; v < size; v++) {
      int at = v;
      for (; at > first && degree[order[at - 1]] < degree[v]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = v;
    }
  }

  /** Returns whether each neighbour is a sink, or can pass its share straight on to the target. */
  private boolean drainsInTwoSteps(int source, int target, long sinks) {
    for (long rest = neighbours[source] & ~sinks; rest != 0; rest &= rest - 1) {
      int w = Long.numberOfTrailingZeros(rest);
      work++;
      if (capacity[size * source + w] > capacity[size * target + w]) {
        return false;
      }
    }
    return true;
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
   * Adds shortest paths to the source's flow, whose value is its weight, and returns 0. If there is
   * none, it returns the vertices that the source reaches.
   */
  private long augment(int source, long sinks) {
    long before = weight[source];
    long reached = 1L << source;
    for (long layer = reached; layer != 0; ) {
      for (long rest = layer; rest != 0; rest &= rest - 1) {
        drain(source, Long.numberOfTrailingZeros(rest), sinks);
      }
      if (weight[source] > before) {
        return 0;
      }
      layer = expand(layer, reached);
      reached |= layer;
    }
    return reached;
  }

  /** Fills the ways from a vertex into the sinks, while the path to it has room. */
  private void drain(int source, int u, long sinks) {
    work++;
    for (long amount = 1; amount > 0 && (open[u] & sinks) != 0; ) {
      int sink = Long.numberOfTrailingZeros(open[u] & sinks);
      reachedFrom[sink] = u;
      amount = fillPath(source, sink);
      weight[source] += amount;
    }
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
      amount = Capacities.atMost(amount, residual[size * reachedFrom[v] + v]);
    }
    for (int v = sink; v != source && amount > 0; v = reachedFrom[v]) {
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
