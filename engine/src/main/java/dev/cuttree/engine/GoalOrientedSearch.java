package dev.cuttree.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Separates every vertex from the one of highest degree (section VI of the paper).
 *
 * <p>With the sink fixed, distances to it are computed once. A flow starts with the paths that go
 * downhill, then those with one step on the level, and so on up to &gamma; such detours. Dinitz
 * adds whatever is missing, so distances that contraction has made stale cost time and nothing
 * else.
 */
final class GoalOrientedSearch {
  private static final int GOAL = 0;

  private final Partition graph;
  private final Dinitz dinitz;
  private final int detours;
  private final Monitor monitor;
  private final IntArrayList path = new IntArrayList();
  private int[] distance;

  /** The round in which a vertex's cursor and {@code failedWith} were last reset. */
  private int[] seenIn;

  private int[] cursor;

  /** The most detours with which a search from the vertex has failed, or -1. */
  private int[] failedWith;

  private int round;

  private GoalOrientedSearch(Partition graph, Dinitz dinitz, int detours, Monitor monitor) {
    this.graph = graph;
    this.dinitz = dinitz;
    this.detours = detours;
    this.monitor = monitor;
    distance = new int[graph.vertexCount];
    seenIn = new int[distance.length];
    cursor = new int[distance.length];
    failedWith = new int[distance.length];
  }

  static void run(Partition graph, Dinitz dinitz, int detours, Monitor monitor) {
    if (!graph.isFinished()) {
      new GoalOrientedSearch(graph, dinitz, detours, monitor).separateAll();
    }
  }

  private void separateAll() {
    measureDistances();
    for (int s = GOAL + 1; s < graph.realCount; s++) {
      if (!graph.together(s, GOAL)) {
        continue;
      }
      long missing = graph.degree[s];
      for (int allowed = 0; allowed <= detours && missing > 0; allowed++) {
        round++;
        while (missing > 0 && findPath(s, allowed)) {
          missing -= dinitz.augment(path);
        }
      }
      int before = graph.vertexCount;
      IntArrayList side = dinitz.separate(s, GOAL);
      if (graph.vertexCount > before) {
        placeContracted(side);
      }
    }
  }

  /** Also moves each vertex's downhill arcs to the front of its list, and level ones next. */
  private void measureDistances() {
    Arrays.fill(distance, Integer.MAX_VALUE);
    IntArrayList queue = IntArrayList.of(GOAL);
    distance[GOAL] = 0;
    for (int i = 0; i < queue.size(); i++) {
      int u = queue.getInt(i);
      for (int arc = graph.firstArc[u]; arc < graph.endArc[u]; arc++) {
        if (distance[graph.head[arc]] == Integer.MAX_VALUE) {
          distance[graph.head[arc]] = distance[u] + 1;
          queue.add(graph.head[arc]);
        }
      }
      int front = graph.firstArc[u];
      for (int wanted = distance[u] - 1; wanted <= distance[u]; wanted++) {
        for (int arc = front; arc < graph.endArc[u]; arc++) {
          if (distance[graph.head[arc]] == wanted) {
            graph.swapArcs(front++, arc);
          }
        }
      }
    }
  }

  /** A contracted side is as near to the goal as its nearest vertex was. */
  private void placeContracted(IntArrayList side) {
    if (distance.length < graph.vertexCount) {
      distance = Arrays.copyOf(distance, graph.firstArc.length);
      seenIn = Arrays.copyOf(seenIn, distance.length);
      cursor = new int[distance.length];
      failedWith = new int[distance.length];
    }
    int nearest = Integer.MAX_VALUE;
    for (int i = 0; i < side.size(); i++) {
      nearest = Math.min(nearest, distance[side.getInt(i)]);
    }
    int inside = graph.vertexCount - 1;
    distance[inside] = nearest;
    // If the goal's own side was split off, the rest of the graph is uphill from all of it.
    distance[inside - 1] = Integer.MAX_VALUE;
  }

  /** Looks depth-first for a path to the goal. A vertex on the path counts as failed meanwhile. */
  private boolean findPath(int s, int allowed) {
    int[] head = graph.head;
    path.clear();
    int u = s;
    int spare = allowed;
    long scanned = 0;
    enter(s, spare);
    while (u != GOAL) {
      int arc = nextStep(u, spare);
      scanned++;
      if (arc >= 0) {
        path.push(arc);
        spare -= distance[head[arc]] == distance[u] ? 1 : 0;
        u = head[arc];
        enter(u, spare);
      } else if (path.isEmpty()) {
        break;
      } else {
        int tail = head[graph.twin[path.popInt()]];
        spare += distance[tail] == distance[u] ? 1 : 0;
        cursor[u] = graph.firstArc[u];
        u = tail;
      }
    }
    failedWith[s] = -1;
    for (int i = 0; i < path.size(); i++) {
      failedWith[head[path.getInt(i)]] = -1;
    }
    monitor.worked(scanned);
    return u == GOAL;
  }

  private void enter(int v, int spare) {
    if (seenIn[v] != round) {
      seenIn[v] = round;
      cursor[v] = graph.firstArc[v];
    }
    failedWith[v] = spare;
  }

  /** Returns an arc with room that goes downhill, or level if a detour is spare; else -1. */
  private int nextStep(int u, int spare) {
    for (int arc = cursor[u]; arc < graph.endArc[u]; arc++) {
      int v = graph.head[arc];
      int after = distance[v] < distance[u] ? spare : spare - 1;
      if (distance[v] > distance[u] || after < 0) {
        break;
      }
      if (graph.residual[arc] != 0 && (seenIn[v] != round || failedWith[v] < after)) {
        cursor[u] = arc;
        return arc;
      }
    }
    return -1;
  }
}
