package dev.cuttree.engine.internal.network;

import static dev.cuttree.engine.internal.network.TwoEnds.BACK;
import static dev.cuttree.engine.internal.network.TwoEnds.FRONT;
import static dev.cuttree.engine.internal.network.TwoEnds.VERTICES;

/**
 * Makes a {@link Network} in place, without comparing. Each edge first waits in the list of its
 * higher vertex. Taking those lists in turn gives each vertex its higher neighbours in order, and
 * taking these in turn gives it the lower ones.
 */
public final class NetworkBuilder {
  private final int vertices;
  private final int[] firstArc;
  private final int[] head;
  private final Capacities capacities;
  private final long highestCapacity;
  private final boolean weighted;
  private final TwoEnds ends;

  /** For each end of a pass, where each vertex's next arc goes. */
  private final int[][] next;

  /**
   * Starts a network without edges.
   *
   * @param arcs exactly how many edges each vertex will be given; taken over
   */
  public NetworkBuilder(int[] arcs, long highestCapacity, TwoEnds ends) {
    this.highestCapacity = highestCapacity;
    this.ends = ends;
    vertices = arcs.length;
    weighted = highestCapacity > 1;
    firstArc = new int[vertices + 1];
    for (int v = 0; v < vertices; v++) {
      firstArc[v + 1] = firstArc[v] + arcs[v];
    }
    head = new int[firstArc[vertices]];
    capacities = Capacities.upTo(highestCapacity, head.length);
    next = ends.count() == 1 ? new int[][] {arcs} : new int[][] {arcs, new int[vertices]};
    aim(firstArc, firstArc, 1);
  }

  /** Adds an edge, while no pass is under way. */
  public void add(int u, int v, long capacity) {
    int arc = next[FRONT][Math.max(u, v)]++;
    head[arc] = Math.min(u, v);
    if (weighted) {
      capacities.set(arc, capacity);
    }
  }

  /**
   * Adds the edges of some of a graph's rows, on the thread of one end of a pass.
   *
   * @param number each vertex's number here, or -1 to leave out its edges
   */
  public void addRows(int end, EdgeRows graph, int from, int to, int[] number) {
    int[] cursor = next[end];
    int[] others = graph.higher;
    for (int row = from; row < to; row++) {
      int u = number[row];
      int last = u < 0 ? 0 : graph.firstEdge[row + 1];
      for (int edge = graph.firstEdge[row]; edge < last; edge++) {
        int v = number[others[edge]];
        if (v >= 0) {
          int arc = advance(cursor, Math.max(u, v), end);
          head[arc] = Math.min(u, v);
          if (weighted) {
            capacities.set(arc, graph.capacity(edge));
          }
        }
      }
    }
  }

  /** Takes a list's next free place: upwards from the front (0), downwards from the back (1). */
  private static int advance(int[] cursor, int v, int end) {
    int arc = cursor[v] - end;
    cursor[v] = arc + 1 - end;
    return arc;
  }

  public Network build() {
    if (next.length > BACK) {
      ends.pass(vertices, VERTICES, (end, from, to) -> closeGaps(from, to));
    }
    int[] firstHigher = next[FRONT].clone();
    aim(firstHigher, firstArc, 1);
    ends.pass(vertices, VERTICES, (end, from, to) -> mirror(end, from, to, firstHigher, true));
    aim(firstArc, firstHigher, 0);
    ends.pass(vertices, VERTICES, (end, from, to) -> mirror(end, from, to, firstHigher, false));
    return new Network(vertices, firstArc, head, capacities, highestCapacity);
  }

  /** Lets the arcs of v be filled in from {@code from[v]} up to {@code to[v + shift]}. */
  private void aim(int[] from, int[] to, int shift) {
    System.arraycopy(from, 0, next[FRONT], 0, vertices);
    if (next.length > BACK) {
      System.arraycopy(to, shift, next[BACK], 0, vertices);
    }
  }

  private void closeGaps(int from, int to) {
    for (int v = from; v < to; v++) {
      for (int arc = next[BACK][v]; arc < firstArc[v + 1]; arc++) {
        int moved = next[FRONT][v]++;
        head[moved] = head[arc];
        if (weighted) {
          capacities.set(moved, capacities.get(arc));
        }
      }
    }
  }

  /** Writes the twins of some vertices' arcs to lower vertices, or of those to higher ones. */
  private void mirror(int end, int from, int to, int[] firstHigher, boolean lower) {
    int[] cursor = next[end];
    int[] heads = head;
    int step = end == FRONT ? 1 : -1;
    for (int i = from; i < to; i++) {
      int v = end == FRONT ? i : from + to - 1 - i;
      int start = lower ? firstArc[v] : firstHigher[v];
      int stop = lower ? firstHigher[v] : firstArc[v + 1];
      if (!weighted) {
        for (int arc = start; arc < stop; arc++) {
          heads[advance(cursor, heads[arc], end)] = v;
        }
        continue;
      }
      // Parallel edges must keep their order, which is how an arc's twin is told.
      for (int left = stop - start, arc = end == FRONT ? start : stop - 1;
          left > 0;
          left--, arc += step) {
        int twin = advance(cursor, heads[arc], end);
        heads[twin] = v;
        capacities.set(twin, capacities.get(arc));
      }
    }
  }
}
