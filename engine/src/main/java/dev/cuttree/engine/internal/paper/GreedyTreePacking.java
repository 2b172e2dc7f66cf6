package dev.cuttree.engine.internal.paper;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Capacities;
import java.util.Arrays;

/**
 * Finds single-vertex cuts without flows (section V of the paper).
 *
 * <p>Depth-first trees are grown from a root, and each uses up capacity on the arcs that it
 * follows. A vertex that lies in trees of total weight w has connectivity w or more to the root, so
 * if w is its whole degree, it is a minimum cut by itself. A tree weighs what its weakest arc had
 * left.
 */
final class GreedyTreePacking {
  private final Partition graph;
  private final int breadth;
  private final BuildTracker tracker;

  /** Each vertex's arcs that still have capacity are at {@code firstArc} up to {@code end}. */
  private final int[] head;

  private final Capacities left;
  private final int[] end;

  /** The last tree that reached each vertex, counted from 1. */
  private final int[] seenBy;

  private final int[] cursor;
  private final int[] children;
  private final int[] arcIn;
  private final int[] parent;
  private final int[] members;
  private final long[] packed;

  private GreedyTreePacking(Partition graph, int breadth, BuildTracker tracker) {
    this.graph = graph;
    this.breadth = breadth;
    this.tracker = tracker;
    int n = graph.vertexCount;
    head = graph.head.clone();
    left = graph.residual.copy();
    end = Arrays.copyOf(graph.endArc, n);
    seenBy = new int[n];
    cursor = new int[n];
    children = new int[n];
    arcIn = new int[n];
    parent = new int[n];
    members = new int[n];
    packed = new long[n];
  }

  /** Packs from each of the first {@code roots} vertices, which have the highest degrees. */
  static void run(Partition graph, int roots, int breadth, BuildTracker tracker) {
    for (int root = 0; root < Math.min(roots, graph.givenCount); root++) {
      if (graph.isReal(root) && !graph.isFinished()) {
        new GreedyTreePacking(graph, breadth, tracker).pack(root);
      }
    }
  }

  private void pack(int root) {
    // A unit graph runs out of arcs by then. With weights, more trees would cost more than flows.
    int mostTrees = 2 * (end[root] - graph.firstArc[root]);
    for (int tree = 1; tree <= mostTrees && end[root] > graph.firstArc[root]; tree++) {
      tracker.checkStop();
      take(grow(root, tree));
    }
    for (int v = 0; v < graph.givenCount; v++) {
      if (packed[v] == graph.degree[v] && graph.together(v, root)) {
        graph.separateAlone(v);
      }
    }
  }

  /** Returns the tree's size without its root. The root gets one child, to save its arcs. */
  private int grow(int root, int tree) {
    seenBy[root] = tree;
    cursor[root] = end[root];
    children[root] = breadth - 1;
    int size = 0;
    long scanned = 0;
    for (int u = root; u >= 0; ) {
      // From the back, where the low-degree neighbours are: they have the fewest other chances.
      int arc = cursor[u] - 1;
      int first = graph.firstArc[u];
      while (arc >= first && seenBy[head[arc]] == tree) {
        arc--;
      }
      scanned += cursor[u] - arc;
      cursor[u] = arc;
      if (arc < first || children[u] == breadth) {
        u = u == root ? -1 : parent[u];
        continue;
      }
      int v = head[arc];
      children[u]++;
      seenBy[v] = tree;
      cursor[v] = end[v];
      children[v] = 0;
      parent[v] = u;
      arcIn[v] = arc;
      members[size++] = v;
      u = v;
    }
    tracker.worked(scanned);
    return size;
  }

  private void take(int size) {
    long weight = Long.MAX_VALUE;
    for (int i = 0; i < size; i++) {
      weight = Math.min(weight, left.get(arcIn[members[i]]));
    }
    // A vertex's arcs were taken in descending order, so a move never disturbs one still to come.
    for (int i = 0; i < size; i++) {
      int v = members[i];
      int arc = arcIn[v];
      packed[v] += weight;
      left.add(arc, -weight);
      if (!left.hasRoom(arc)) {
        int last = --end[parent[v]];
        head[arc] = head[last];
        left.set(arc, left.get(last));
      }
    }
  }
}
