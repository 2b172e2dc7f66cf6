package dev.cuttree.engine.internal.network;

import java.util.Arrays;

/**
 * Adjacency lists for flows, which they never change: each edge is two arcs, each the other's twin.
 *
 * <p>The arcs of v run from {@code firstArc[v]} up to {@code firstArc[v + 1]}, and their heads
 * ascend, so numbering by degree puts a vertex's hubs at the front. Edges may be parallel. It takes
 * 4 bytes per vertex and 8 per edge, and 8 or 16 more per edge unless every capacity is 1.
 */
public final class Network {
  private static final int SPARSE_ARCS_PER_VERTEX = 6;

  public final int vertexCount;
  public final int[] firstArc;
  public final int[] head;

  /** No capacity is higher. */
  public final long highestCapacity;

  /** Empty if every capacity is 1. */
  final Capacities capacities;

  private final boolean isUnit;

  /** Takes over lists that are already sorted. {@link NetworkBuilder} sorts any others. */
  public Network(int vertexCount, int[] firstArc, int[] head, Capacities capacities, long highest) {
    this.vertexCount = vertexCount;
    this.firstArc = firstArc;
    this.head = head;
    this.capacities = capacities;
    highestCapacity = highest;
    isUnit = highest <= 1;
  }

  public int arcCount() {
    return firstArc[vertexCount];
  }

  public int arcCount(int v) {
    return firstArc[v + 1] - firstArc[v];
  }

  public int arcCount(int[] vertices) {
    int arcs = 0;
    for (int v : vertices) {
      arcs += arcCount(v);
    }
    return arcs;
  }

  /** Returns whether it is like a road network or thinner, so that its paths may be long. */
  public boolean isSparse() {
    return arcCount() / SPARSE_ARCS_PER_VERTEX < vertexCount;
  }

  public long capacity(int arc) {
    return isUnit ? 1 : capacities.get(arc);
  }

  public long degree(int v) {
    if (isUnit) {
      return arcCount(v);
    }
    long sum = 0;
    for (int arc = firstArc[v]; arc < firstArc[v + 1]; arc++) {
      sum += capacities.get(arc);
    }
    return sum;
  }

  public boolean joins(int u, int v) {
    return Arrays.binarySearch(head, firstArc[u], firstArc[u + 1], v) >= 0;
  }

  /**
   * Finds the twin of an arc that leaves {@code tail}. Only arcs that carry flow need theirs, so
   * searching is cheaper than a table, which would double the memory.
   */
  public int twin(int tail, int arc) {
    int w = head[arc];
    int twin = firstArcTo(w, tail);
    boolean isRepeat = arc > firstArc[tail] && head[arc - 1] == w;
    return isRepeat ? twin + arc - firstArcTo(tail, w) : twin;
  }

  /**
   * Returns where the arcs to w are or would be in a list that is not empty. It halves the list by
   * arithmetic, since no branch on the comparison could be foretold.
   */
  public int firstArcTo(int tail, int w) {
    int[] heads = head;
    int low = firstArc[tail];
    for (int count = firstArc[tail + 1] - low; count > 1; ) {
      int half = count >>> 1;
      low += half & ((heads[low + half] - w) >> 31);
      count -= half;
    }
    return low + ((heads[low] - w) >>> 31);
  }

  /** Hands over each edge once. */
  public void forEachEdge(EdgeRows.Visitor visitor) {
    for (int v = 0; v < vertexCount; v++) {
      for (int arc = firstArc[v]; arc < firstArc[v + 1] && head[arc] < v; arc++) {
        visitor.accept(head[arc], v, capacity(arc));
      }
    }
  }

  /** Returns each vertex's lowest neighbour, or the vertex itself if it has none. */
  public int[] lowestNeighbours() {
    int[] lowest = new int[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      lowest[v] = firstArc[v] < firstArc[v + 1] ? head[firstArc[v]] : v;
    }
    return lowest;
  }

  /**
   * Returns a range of vertices that no edge leaves, numbered from 0. A range that starts at 0
   * shares this network's arrays.
   */
  public Network slice(int from, int to) {
    if (from == 0) {
      return new Network(to, firstArc, head, capacities, highestCapacity);
    }
    int shift = firstArc[from];
    int[] partFirst = new int[to - from + 1];
    Arrays.setAll(partFirst, v -> firstArc[from + v] - shift);
    int[] partHead = new int[firstArc[to] - shift];
    Arrays.setAll(partHead, arc -> head[shift + arc] - from);
    Capacities part = Capacities.upTo(highestCapacity, partHead.length);
    for (int arc = 0; arc < part.size(); arc++) {
      part.set(arc, capacities.get(shift + arc));
    }
    return new Network(to - from, partFirst, partHead, part, highestCapacity);
  }
}
