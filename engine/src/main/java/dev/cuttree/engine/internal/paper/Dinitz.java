package dev.cuttree.engine.internal.paper;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Capacities;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Dinitz's maximum flow within a {@link Partition}, and the separation that follows it. The paper's
 * section IV makes its search bidirectional, which is an option here.
 *
 * <p>A phase grows breadth-first layers from the source, and from the sink too, until they meet.
 * {@code layer} then rises by one along every shortest path. Paths are traced from each arc where
 * the two searches met back to the source and on to the sink, a direction in which no layer has
 * dead ends until arcs fill up.
 */
public final class Dinitz {
  /** A breadth-first search from one terminal. */
  private final class Search {
    /** +1 from the source and -1 from the sink: the sign of its marks in {@code layer}. */
    final int sign;

    final IntArrayList reached = new IntArrayList();

    /** The arcs of the path being traced, as they point along the flow. */
    final IntArrayList path = new IntArrayList();

    int terminal;
    int frontier;

    /** The arcs of all reached vertices: what the search will have cost after its next layer. */
    long arcs;

    Search(int sign) {
      this.sign = sign;
    }

    void start(int vertex) {
      terminal = vertex;
      reached.clear();
      frontier = 0;
      arcs = 0;
      reach(vertex, base);
    }

    void reach(int v, int distance) {
      layer[v] = sign * distance;
      cursor[v] = graph.firstArc[v];
      arcs += graph.endArc[v] - graph.firstArc[v];
      reached.add(v);
    }

    /** Adds a layer, or else the arcs that lead into the other search. */
    void grow() {
      int[] head = graph.head;
      int[] twin = graph.twin;
      Capacities residual = graph.residual;
      int distance = sign * layer[reached.getInt(frontier)] + 1;
      farthest = Math.max(farthest, distance);
      for (int end = reached.size(); frontier < end; frontier++) {
        int u = reached.getInt(frontier);
        work += graph.endArc[u] - graph.firstArc[u];
        for (int arc = graph.firstArc[u], last = graph.endArc[u]; arc < last; arc++) {
          int mark = sign * layer[head[arc]];
          if (mark >= base || (mark > -base && !meetings.isEmpty())) {
            continue;
          }
          int along = sign > 0 ? arc : twin[arc];
          if (!residual.hasRoom(along)) {
            continue;
          }
          if (mark <= -base) {
            meetings.add(along);
          } else {
            reach(head[arc], distance);
          }
        }
      }
    }

    /** Finds a path with room between a vertex and the terminal, down the layers. */
    boolean trace(int from) {
      path.clear();
      int u = from;
      while (u != terminal) {
        int nearer = layer[u] - sign;
        int arc = cursor[u];
        int end = graph.endArc[u];
        while (arc < end && (layer[graph.head[arc]] != nearer || room(arc) == 0)) {
          arc++;
        }
        work += arc - cursor[u] + 1;
        cursor[u] = arc;
        if (arc < end) {
          path.push(sign > 0 ? graph.twin[arc] : arc);
          u = graph.head[arc];
        } else if (path.isEmpty()) {
          return false;
        } else {
          int along = path.popInt();
          u = graph.head[sign > 0 ? along : graph.twin[along]];
          cursor[u]++;
        }
      }
      return true;
    }

    private long room(int arc) {
      return graph.residual.get(sign > 0 ? graph.twin[arc] : arc);
    }
  }

  private final Partition graph;
  private final boolean bidirectional;
  private final BuildTracker tracker;
  private final Search forward = new Search(1);
  private final Search backward = new Search(-1);
  private final IntArrayList meetings = new IntArrayList();
  private final FlowLog log = new FlowLog();

  /** A vertex's distance from a terminal plus {@code base}, signed; nearer to 0 if unreached. */
  private int[] layer = new int[0];

  private int[] cursor = new int[0];
  private int base;
  private int farthest;
  private long value;
  private long work;

  public Dinitz(Partition graph, boolean bidirectional, BuildTracker tracker) {
    this.graph = graph;
    this.bidirectional = bidirectional;
    this.tracker = tracker;
  }

  /** Returns the arcs scanned so far. */
  public long work() {
    return work;
  }

  /** Sends as much as fits along a path from the next separation's source to its sink. */
  void augment(IntArrayList path) {
    long amount = Long.MAX_VALUE;
    for (int i = 0; i < path.size(); i++) {
      amount = Capacities.atMost(amount, graph.residual.get(path.getInt(i)));
    }
    for (int i = 0; i < path.size(); i++) {
      log.add(graph.residual, path.getInt(i), -amount);
      log.add(graph.residual, graph.twin[path.getInt(i)], amount);
    }
    value += amount;
  }

  /**
   * Completes the flow from s to t, and separates them along a minimum cut.
   *
   * @return the side that was split off, until the next call
   */
  IntArrayList separate(int s, int t) {
    if (layer.length < graph.vertexCount) {
      layer = Arrays.copyOf(layer, graph.firstArc.length);
      cursor = new int[layer.length];
    }
    long workBefore = work;
    Search enclosed = null;
    while (enclosed == null) {
      tracker.checkStop();
      enclosed = phase(s, t);
    }
    log.undo(graph.residual);
    graph.separate(enclosed.reached, value);
    value = 0;
    tracker.worked(work - workBefore);
    return enclosed.reached;
  }

  /** Adds a blocking flow, or returns the search that ran out of vertices. */
  private @Nullable Search phase(int s, int t) {
    if (farthest > Integer.MAX_VALUE / 2) {
      Arrays.fill(layer, 0);
      farthest = 0;
    }
    base = ++farthest;
    forward.start(s);
    backward.start(t);
    if (value == graph.degree[s]) {
      return forward;
    }
    if (bidirectional && value == graph.degree[t]) {
      return backward;
    }
    meetings.clear();
    while (meetings.isEmpty()) {
      Search search = bidirectional && backward.arcs < forward.arcs ? backward : forward;
      search.grow();
      if (meetings.isEmpty() && search.frontier == search.reached.size()) {
        return search;
      }
    }
    for (int i = 0; i < meetings.size(); i++) {
      int arc = meetings.getInt(i);
      while (graph.residual.hasRoom(arc)
          && forward.trace(graph.head[graph.twin[arc]])
          && backward.trace(graph.head[arc])) {
        forward.path.push(arc);
        forward.path.addAll(backward.path);
        augment(forward.path);
      }
    }
    return null;
  }
}
