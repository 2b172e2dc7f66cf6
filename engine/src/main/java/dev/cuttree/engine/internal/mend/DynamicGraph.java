package dev.cuttree.engine.internal.mend;

import dev.cuttree.engine.internal.batch.EdgeSource;
import dev.cuttree.engine.internal.network.EdgeRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Adjacency lists that can change. Edge e is the arcs 2e and 2e + 1, and keeps its number while it
 * lives. A vertex lists its neighbours roughly from the highest level down, which only makes
 * searches shorter.
 */
final class DynamicGraph implements EdgeSource {
  static final int NO_ARC = -1;

  private static final int[] NO_NEIGHBOURS = {};

  /** For each vertex, pairs of a neighbour and the arc to it. */
  private int[][] lists = new int[0][];

  private int[] degree = {};
  private boolean[] hasLoop = {};
  private int[] head;

  /** By edge. Empty until one has a capacity other than 1. */
  private long[] capacity = {};

  private final IntArrayList freeEdges = new IntArrayList();
  private int edgeBound;
  private long totalCapacity;

  DynamicGraph(int vertices, int edges) {
    head = new int[2 * edges];
    growTo(vertices);
  }

  /** Returns the length to which an array grows when it must hold so many. */
  static int roomFor(int needed) {
    return (int) Math.min(needed + needed / 8L + 2, Integer.MAX_VALUE - 8);
  }

  void growTo(int vertices) {
    int before = lists.length;
    lists = Arrays.copyOf(lists, vertices);
    Arrays.fill(lists, before, vertices, NO_NEIGHBOURS);
    degree = Arrays.copyOf(degree, vertices);
    hasLoop = Arrays.copyOf(hasLoop, vertices);
  }

  @Override
  public int vertexBound() {
    return lists.length;
  }

  @Override
  public int edgeCount() {
    return edgeBound - freeEdges.size();
  }

  long totalCapacity() {
    return totalCapacity;
  }

  boolean contains(int v) {
    return degree[v] > 0 || hasLoop[v];
  }

  boolean hasLoop(int v) {
    return hasLoop[v];
  }

  void setLoop(int v, boolean loop) {
    hasLoop[v] = loop;
  }

  /** Returns the number of neighbours. */
  int degree(int v) {
    return degree[v];
  }

  /** Returns v's list: its i-th neighbour is at 2i, and the arc to that at 2i + 1. */
  int[] list(int v) {
    return lists[v];
  }

  int head(int arc) {
    return head[arc];
  }

  int tail(int arc) {
    return head[arc ^ 1];
  }

  long capacity(int arc) {
    return capacity.length == 0 ? 1 : capacity[arc >> 1];
  }

  /** Returns the arc from u to v, or {@link #NO_ARC}, by reading the shorter list. */
  int find(int u, int v) {
    int from = degree[u] <= degree[v] ? u : v;
    int at = place(from, u ^ v ^ from);
    return at < 0 ? NO_ARC : lists[from][at + 1] ^ (from == u ? 0 : 1);
  }

  /** Numbers an edge that is in no list yet, and returns its arc from u. */
  int newEdge(int u, int v, long edgeCapacity) {
    int edge = freeEdges.isEmpty() ? edgeBound++ : freeEdges.popInt();
    if (2 * edge == head.length) {
      head = Arrays.copyOf(head, 2 * Math.min(roomFor(edge), EdgeRows.MAX_EDGES));
      capacity = Arrays.copyOf(capacity, capacity.length == 0 ? 0 : head.length / 2);
    }
    head[2 * edge] = v;
    head[2 * edge + 1] = u;
    store(edge, edgeCapacity);
    totalCapacity += edgeCapacity;
    return 2 * edge;
  }

  /** Takes over a full list for a vertex. */
  void setList(int v, int[] list) {
    lists[v] = list;
    degree[v] = list.length / 2;
  }

  void add(int u, int v, long edgeCapacity, IntToLongFunction level) {
    int arc = newEdge(u, v, edgeCapacity);
    insert(arc, level);
    insert(arc ^ 1, level);
  }

  void setCapacity(int arc, long edgeCapacity) {
    totalCapacity += edgeCapacity - capacity(arc);
    store(arc >> 1, edgeCapacity);
  }

  void remove(int arc) {
    totalCapacity -= capacity(arc);
    delete(arc);
    delete(arc ^ 1);
    freeEdges.push(arc >> 1);
  }

  @Override
  public void forEachEdge(EdgeRows.Visitor visitor) {
    for (int u = 0; u < lists.length; u++) {
      if (hasLoop[u]) {
        visitor.accept(u, u, 1);
      }
      int[] list = lists[u];
      for (int i = 0; i < 2 * degree[u]; i += 2) {
        if (list[i] > u) {
          visitor.accept(u, list[i], capacity(list[i + 1]));
        }
      }
    }
  }

  private void store(int edge, long edgeCapacity) {
    if (edgeCapacity != 1 && capacity.length == 0) {
      capacity = new long[head.length / 2];
      Arrays.fill(capacity, 1);
    }
    if (capacity.length > 0) {
      capacity[edge] = edgeCapacity;
    }
  }

  private int place(int u, int neighbour) {
    int[] list = lists[u];
    for (int i = 2 * degree[u] - 2; i >= 0; i -= 2) {
      if (list[i] == neighbour) {
        return i;
      }
    }
    return -1;
  }

  private void insert(int arc, IntToLongFunction level) {
    int u = tail(arc);
    if (2 * degree[u] == lists[u].length) {
      lists[u] = Arrays.copyOf(lists[u], 2 * roomFor(degree[u]));
    }
    int[] list = lists[u];
    long own = level.applyAsLong(head[arc]);
    int low = 0;
    for (int high = degree[u]; low < high; ) {
      int middle = (low + high) >>> 1;
      if (level.applyAsLong(list[2 * middle]) >= own) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    System.arraycopy(list, 2 * low, list, 2 * low + 2, 2 * (degree[u]++ - low));
    list[2 * low] = head[arc];
    list[2 * low + 1] = arc;
  }

  private void delete(int arc) {
    int u = tail(arc);
    int at = place(u, head[arc]);
    System.arraycopy(lists[u], at + 2, lists[u], at, 2 * --degree[u] - at);
  }
}
