package dev.cuttree.engine;

import dev.cuttree.engine.internal.network.EdgeRows;
import java.util.Arrays;

/**
 * An immutable undirected graph with positive integer capacities, and no loops or parallel edges.
 *
 * <p>Each edge is stored once, under its lower vertex. That takes 4 bytes per vertex and 4 per
 * edge, or 12 per edge where weights count.
 */
public final class Graph {
  /** The most vertices that a graph may have. */
  public static final int MAX_VERTICES = 500_000_000;

  /** The most edges that a graph may be given, repeats included: an array holds both directions. */
  public static final int MAX_EDGES = EdgeRows.MAX_EDGES;

  /** The most that the capacities of a graph may add up to. */
  public static final long MAX_TOTAL_CAPACITY = Long.MAX_VALUE;

  /** Receives the edges of a graph. */
  @FunctionalInterface
  public interface EdgeConsumer {
    /** Takes one edge, with {@code u < v}. */
    void accept(int u, int v, long capacity);
  }

  final EdgeRows rows;

  Graph(EdgeRows rows) {
    this.rows = rows;
  }

  private Graph(int[] firstEdge, int[] higher, long[] capacity) {
    this(new EdgeRows(firstEdge, higher, capacity));
  }

  /**
   * Merges the repeats in a list, in linear time. Edges left with weight 0 are dropped, and the
   * list is not changed.
   *
   * @throws GraphTooLargeException past {@link #MAX_TOTAL_CAPACITY}
   */
  public static Graph of(EdgeList edges) {
    int vertices = edges.vertexCount();
    boolean weighted = edges.weights() != Weights.UNIT;
    // Shifted by one, so that filling the rows leaves their starts in place.
    int[] first = new int[vertices + 1];
    for (EdgeList.Block block : edges.blocks()) {
      for (int i = 0; i < block.size; i++) {
        first[block.ends[2 * i] + 1]++;
      }
    }
    int total = 0;
    for (int u = 1; u <= vertices; u++) {
      int count = first[u];
      first[u] = total;
      total += count;
    }
    int[] higher = new int[total];
    long[] weight = new long[weighted ? total : 0];
    for (EdgeList.Block block : edges.blocks()) {
      for (int i = 0; i < block.size; i++) {
        int edge = first[block.ends[2 * i] + 1]++;
        higher[edge] = block.ends[2 * i + 1];
        if (weighted) {
          weight[edge] = block.weights[i];
        }
      }
    }
    mergeRepeats(first, higher, weight, edges.weights());
    if (weighted) {
      dropZeros(first, higher, weight);
    }
    int kept = first[vertices];
    if (kept < total - total / 4) {
      return new Graph(
          first, Arrays.copyOf(higher, kept), Arrays.copyOf(weight, weighted ? kept : 0));
    }
    return new Graph(first, higher, weight);
  }

  private static void mergeRepeats(int[] first, int[] higher, long[] weight, Weights weights) {
    int vertices = first.length - 1;
    // One past the last kept edge to each vertex: within the current row, that marks a repeat.
    int[] after = new int[vertices];
    int kept = 0;
    int edge = 0;
    for (int u = 0; u < vertices; u++) {
      int rowStart = kept;
      for (int end = first[u + 1]; edge < end; edge++) {
        int v = higher[edge];
        if (after[v] <= rowStart) {
          if (weights != Weights.UNIT) {
            weight[kept] = weight[edge];
          }
          higher[kept++] = v;
          after[v] = kept;
        } else if (weights == Weights.SUM) {
          weight[after[v] - 1] = plus(weight[after[v] - 1], weight[edge]);
        } else if (weights == Weights.LATEST) {
          weight[after[v] - 1] = weight[edge];
        }
      }
      first[u + 1] = kept;
    }
  }

  /** Also holds the total to its limit, so that no cut or degree can overflow later. */
  private static void dropZeros(int[] first, int[] higher, long[] weight) {
    long total = 0;
    int kept = 0;
    int edge = 0;
    for (int u = 1; u < first.length; u++) {
      for (int end = first[u]; edge < end; edge++) {
        if (weight[edge] > 0) {
          total = plus(total, weight[edge]);
          weight[kept] = weight[edge];
          higher[kept++] = higher[edge];
        }
      }
      first[u] = kept;
    }
  }

  private static long plus(long a, long b) {
    if (a > MAX_TOTAL_CAPACITY - b) {
      throw new GraphTooLargeException(
          "the weights add up to more than "
              + MAX_TOTAL_CAPACITY
              + ", which is the most that 64 bits hold");
    }
    return a + b;
  }

  /** Returns the number of vertices. They are numbered from 0. */
  public int vertexCount() {
    return rows.vertexCount();
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return rows.edgeCount();
  }

  /** Hands over each edge once, in ascending order of its lower vertex. */
  public void forEachEdge(EdgeConsumer consumer) {
    rows.forEachEdge(consumer::accept);
  }
}
