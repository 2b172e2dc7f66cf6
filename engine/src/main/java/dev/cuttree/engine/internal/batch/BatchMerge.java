package dev.cuttree.engine.internal.batch;

import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.NetworkTooLargeException;
import java.util.Arrays;
import java.util.BitSet;

/** Applies a batch of any size to a graph, row by row and in linear time, for a rebuild. */
public final class BatchMerge {
  private static final int NONE = -1;

  private final ChangeBatch batch;

  /** The changes of each lower vertex form a list, from the last one back. */
  private final int[] lastChange;

  private final int[] earlierChange;

  /** The last row that had a change towards each vertex. */
  private final int[] changedIn;

  private final int[] rowStart;
  private final boolean[] present;
  private final BitSet loops = new BitSet();
  private final int[] higher;

  /** Empty until an edge has a capacity other than 1. */
  private long[] capacity = {};

  private long totalCapacity;
  private int edges;
  private int row = NONE;

  private BatchMerge(EdgeSource graph, ChangeBatch batch) {
    this.batch = batch;
    int bound = Math.max(graph.vertexBound(), batch.vertexBound());
    lastChange = new int[bound];
    Arrays.fill(lastChange, NONE);
    changedIn = lastChange.clone();
    earlierChange = new int[batch.size()];
    long most = graph.edgeCount();
    for (int change = 0; change < batch.size(); change++) {
      earlierChange[change] = lastChange[batch.lower(change)];
      lastChange[batch.lower(change)] = change;
      most += Long.signum(batch.capacity(change));
    }
    rowStart = new int[bound];
    present = new boolean[bound];
    higher = new int[(int) Math.min(most, EdgeRows.MAX_EDGES)];
  }

  /**
   * Returns the changed graph.
   *
   * @throws NetworkTooLargeException past the limits on edges and on their total capacity
   */
  public static PackedGraph merge(EdgeSource graph, ChangeBatch batch) {
    BatchMerge merge = new BatchMerge(graph, batch);
    graph.forEachEdge(merge::keepUnlessChanged);
    merge.advanceTo(merge.present.length - 1);
    return merge.pack();
  }

  private void keepUnlessChanged(int u, int v, long edgeCapacity) {
    advanceTo(u);
    if (changedIn[v] != u) {
      append(v, edgeCapacity);
    }
  }

  /** Begins the rows up to u, each with its changes. */
  private void advanceTo(int u) {
    while (row < u) {
      rowStart[++row] = edges;
      for (int change = lastChange[row]; change != NONE; change = earlierChange[change]) {
        int v = batch.higher(change);
        if (changedIn[v] != row && batch.capacity(change) > 0) {
          append(v, batch.capacity(change));
        }
        changedIn[v] = row;
      }
    }
  }

  private void append(int v, long edgeCapacity) {
    present[row] = true;
    present[v] = true;
    if (v == row) {
      loops.set(v);
      return;
    }
    totalCapacity += edgeCapacity;
    if (totalCapacity < 0) {
      throw new NetworkTooLargeException("the capacities add up to more than " + Long.MAX_VALUE);
    }
    if (edges == higher.length) {
      throw new NetworkTooLargeException("the graph has more than " + edges + " edges");
    }
    if (edgeCapacity != 1 && capacity.length == 0) {
      capacity = new long[higher.length];
      Arrays.fill(capacity, 0, edges, 1);
    }
    if (capacity.length > 0) {
      capacity[edges] = edgeCapacity;
    }
    higher[edges++] = v;
  }

  private PackedGraph pack() {
    int[] number = changedIn;
    int count = 0;
    for (int v = 0; v < present.length; v++) {
      number[v] = present[v] ? count++ : NONE;
    }
    int[] vertices = new int[count];
    int[] firstEdge = new int[count + 1];
    for (int v = 0; v < present.length; v++) {
      if (present[v]) {
        vertices[number[v]] = v;
        firstEdge[number[v]] = rowStart[v];
      }
    }
    firstEdge[count] = edges;
    if (count < present.length) {
      for (int edge = 0; edge < edges; edge++) {
        higher[edge] = number[higher[edge]];
      }
    }
    BitSet packedLoops = new BitSet();
    loops.stream().forEach(v -> packedLoops.set(number[v]));
    return new PackedGraph(vertices, new EdgeRows(firstEdge, higher, capacity), packedLoops);
  }
}
