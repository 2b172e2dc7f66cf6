package dev.cuttree.engine.internal.network;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * The edges of the tree under construction.
 *
 * <p>A separation makes an edge before its ends are known: each end is a contracted vertex, which
 * follows the sides that it falls in until one real vertex is left there. So the vertices of a
 * piece carry <i>labels</i>: a real vertex's number, or the complement of the end that a contracted
 * vertex stands for. Threads may share this class, as long as they write different edges.
 */
public final class TreeEdges {
  private final int[] ends;
  private final long[] weights;
  private final AtomicInteger count = new AtomicInteger();

  public TreeEdges(int mostEdges) {
    ends = new int[2 * mostEdges];
    weights = new long[mostEdges];
  }

  public static boolean isReal(int label) {
    return label >= 0;
  }

  /** Returns the label of an edge's end on the side of the flow's source. */
  public static int sourceEnd(int edge) {
    return ~(2 * edge);
  }

  public static int sinkEnd(int edge) {
    return ~(2 * edge + 1);
  }

  /** Adds edges whose weights and ends are still open, and returns the number of the first. */
  public int reserve(int edges) {
    return count.getAndAdd(edges);
  }

  public void weigh(int edge, long weight) {
    weights[edge] = weight;
  }

  /** Fixes an open end at a real vertex. */
  public void attach(int end, int vertex) {
    ends[~end] = vertex;
  }

  public void add(int u, int v, long weight) {
    set(reserve(1), u, v, weight);
  }

  /** Gives a reserved edge its ends, which are real vertices, and its weight. */
  public void set(int edge, int u, int v, long weight) {
    weigh(edge, weight);
    attach(sourceEnd(edge), u);
    attach(sinkEnd(edge), v);
  }

  /** Roots the edges. A vertex that none touches is left without a parent. */
  public Forest rootAt(int root, int vertices) {
    Forest forest = new Forest(vertices);
    for (int edge = count.get() - 1; edge >= 0; edge--) {
      forest.add(ends[2 * edge], ends[2 * edge + 1], weights[edge]);
    }
    forest.peel(root);
    return forest;
  }
}
