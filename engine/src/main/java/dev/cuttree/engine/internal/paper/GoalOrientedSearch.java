package dev.cuttree.engine.internal.paper;

import dev.cuttree.engine.internal.network.BuildTracker;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Separates every vertex from the one of highest degree (section VI of the paper).
 *
 * <p>With the sink fixed, distances to it are computed once. A flow starts with paths that, after
 * any first step, go downhill, with up to &gamma; detours on the level. Dinitz adds whatever is
 * missing, so distances that contraction has made stale cost time and nothing else.
 */
final class GoalOrientedSearch {
  private static final int GOAL = 0;

  private final Partition graph;
  private final Dinitz dinitz;
  private final int detours;
  private final BuildTracker tracker;
  private final IntArrayList path = new IntArrayList();
  private int[] distance;

  /** The source for which each vertex's cursor was last reset. */
  private int[] seenFrom;

  private int[] cursor;
  private boolean[] onPath;
  private long work;

  private GoalOrientedSearch(Partition graph, Dinitz dinitz, int detours, BuildTracker tracker) {
    this.graph = graph;
    this.dinitz = dinitz;
    this.detours = detours;
    this.tracker = tracker;
    distance = new int[graph.vertexCount];
    seenFrom = new int[distance.length];
    cursor = new int[distance.length];
    onPath = new boolean[distance.length];
  }

  static void run(Partition graph, Dinitz dinitz, int detours, BuildTracker tracker) {
    if (!graph.isFinished()) {
      new GoalOrientedSearch(graph, dinitz, detours, tracker).separateAll();
    }
  }

  private void separateAll() {
    measureDistances();
    for (int s = GOAL + 1; s < graph.givenCount; s++) {
      if (!graph.together(s, GOAL)) {
        continue;
      }
      onPath[s] = true;
      for (int arc = graph.firstArc[s]; arc < graph.endArc[s]; arc++) {
        while (graph.residual.hasRoom(arc) && findPath(s, arc)) {
          dinitz.augment(path);
        }
      }
      onPath[s] = false;
      int before = graph.vertexCount;
      IntArrayList side = dinitz.separate(s, GOAL);
      if (graph.vertexCount > before) {
        placeContracted(side);
      }
    }
    tracker.worked(work);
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
      seenFrom = Arrays.copyOf(seenFrom, distance.length);
      cursor = new int[distance.length];
      onPath = new boolean[distance.length];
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

  /** Extends a path of one arc to the goal, depth-first. No arc is tried twice for one source. */
  private boolean findPath(int s, int firstStep) {
    int[] head = graph.head;
    path.clear();
    path.push(firstStep);
    int u = head[firstStep];
    int spare = detours;
    while (u != GOAL) {
      onPath[u] = true;
      int arc = nextStep(s, u, spare);
      if (arc >= 0) {
        path.push(arc);
        spare -= distance[head[arc]] == distance[u] ? 1 : 0;
        u = head[arc];
        continue;
      }
      onPath[u] = false;
      int tail = head[graph.twin[path.popInt()]];
      if (path.isEmpty()) {
        return false;
      }
      spare += distance[tail] == distance[u] ? 1 : 0;
      u = tail;
      cursor[u]++;
    }
    for (int i = 0; i < path.size(); i++) {
      onPath[head[path.getInt(i)]] = false;
    }
    return true;
  }

  /** Returns an arc with room that goes downhill, or level if a detour is spare; else -1. */
  private int nextStep(int s, int u, int spare) {
    if (seenFrom[u] != s) {
      seenFrom[u] = s;
      cursor[u] = graph.firstArc[u];
    }
    int highest = spare > 0 ? distance[u] : distance[u] - 1;
    for (; cursor[u] < graph.endArc[u]; cursor[u]++) {
      int v = graph.head[cursor[u]];
      work++;
      if (distance[v] > highest) {
        break;
      }
      if (graph.residual.hasRoom(cursor[u]) && !onPath[v]) {
        return cursor[u];
      }
    }
    return -1;
  }
}
