package dev.cuttree.engine;

import dev.cuttree.engine.internal.network.BuildThreads;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.TwoEnds;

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

  /**
   * Merges the repeats in a list, in linear time. Edges left with weight 0 are dropped, and the
   * list is not changed.
   *
   * @throws GraphTooLargeException past {@link #MAX_TOTAL_CAPACITY}
   */
  public static Graph of(EdgeList edges) {
    return new Graph(EdgeMerge.merge(edges, TwoEnds.ONE));
  }

  /**
   * Does the same on up to so many threads, the calling one included. The graph is the same.
   *
   * @throws GraphTooLargeException past {@link #MAX_TOTAL_CAPACITY}
   */
  public static Graph of(EdgeList edges, int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return BuildThreads.run(
        threads,
        BuildTracker.silent(),
        helpers -> new Graph(EdgeMerge.merge(edges, TwoEnds.of(helpers, edges.size()))));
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
