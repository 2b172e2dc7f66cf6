package dev.cuttree.engine.internal.network;

import java.util.Arrays;

/**
 * Adjacency lists for flows: each edge is two arcs, which are each other's {@code twin}.
 *
 * <p>The arcs of v run from {@code firstArc[v]} up to {@code endArc[v]}. Those to lower vertices
 * come first, in ascending order, so numbering by degree puts a vertex's hubs at the front. It
 * takes 24 or 32 bytes per edge and 8 per vertex.
 *
 * <p>To build one, give each vertex room for its arcs, {@link #add} the edges and {@link #link}.
 */
public final class Network {
  public final int vertexCount;
  public final int[] firstArc;
  public final int[] endArc;
  public final int[] head;
  public final int[] twin;
  public final Capacities capacity;

  /**
   * Starts a network without edges.
   *
   * @param room how many edges each vertex may be given; taken over
   */
  public Network(int[] room, boolean isWide) {
    vertexCount = room.length;
    firstArc = new int[vertexCount + 1];
    for (int v = 0; v < vertexCount; v++) {
      firstArc[v + 1] = firstArc[v] + room[v];
    }
    // Until link(), edges wait at the far end of their lower vertex's room, from endArc on.
    endArc = room;
    System.arraycopy(firstArc, 1, endArc, 0, vertexCount);
    head = new int[firstArc[vertexCount]];
    twin = new int[head.length];
    capacity = new Capacities(head.length, isWide);
  }

  private Network(int vertexCount, Network arrays) {
    this.vertexCount = vertexCount;
    firstArc = arrays.firstArc;
    endArc = arrays.endArc;
    head = arrays.head;
    twin = arrays.twin;
    capacity = arrays.capacity;
  }

  /** Returns how many arc numbers are in use, some of which merging may have left empty. */
  public int arcCount() {
    return firstArc[vertexCount];
  }

  public long degree(int v) {
    long sum = 0;
    for (int arc = firstArc[v]; arc < endArc[v]; arc++) {
      sum += capacity.get(arc);
    }
    return sum;
  }

  /** Returns each vertex's first neighbour, which is its lowest unless all are higher than it. */
  public int[] lowestNeighbours() {
    int[] lowest = new int[vertexCount];
    Arrays.setAll(lowest, v -> head[firstArc[v]]);
    return lowest;
  }

  public void add(int u, int v, long edgeCapacity) {
    int at = --endArc[Math.min(u, v)];
    head[at] = Math.max(u, v);
    capacity.set(at, edgeCapacity);
  }

  /** Gives each added edge its second arc, and merges parallel edges. */
  public void link() {
    int[] next = Arrays.copyOf(firstArc, vertexCount);
    for (int u = 0; u < vertexCount; u++) {
      int arc = next[u];
      for (int i = endArc[u]; i < firstArc[u + 1]; i++) {
        int v = head[i];
        long edgeCapacity = capacity.get(i);
        int back = next[v];
        if (back > firstArc[v] && head[back - 1] == u) {
          capacity.add(back - 1, edgeCapacity);
          capacity.add(twin[back - 1], edgeCapacity);
        } else {
          next[v]++;
          head[arc] = v;
          head[back] = u;
          twin[arc] = back;
          twin[back] = arc;
          capacity.set(arc, edgeCapacity);
          capacity.set(back, edgeCapacity);
          arc++;
        }
      }
      endArc[u] = arc;
    }
  }

  /**
   * Returns a range of vertices that no edge leaves, numbered from 0. A range that starts at 0
   * shares this network's arrays.
   */
  public Network slice(int from, int to) {
    if (from == 0) {
      return new Network(to, this);
    }
    int[] room = new int[to - from];
    Arrays.setAll(room, v -> firstArc[from + v + 1] - firstArc[from + v]);
    Network part = new Network(room, capacity.isWide);
    int shift = firstArc[from];
    for (int v = from; v < to; v++) {
      part.endArc[v - from] = endArc[v] - shift;
      for (int arc = firstArc[v]; arc < endArc[v]; arc++) {
        part.head[arc - shift] = head[arc] - from;
        part.twin[arc - shift] = twin[arc] - shift;
        part.capacity.set(arc - shift, capacity.get(arc));
      }
    }
    return part;
  }
}
