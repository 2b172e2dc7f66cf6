package dev.cuttree.engine.internal.reduce;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.network.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Splits a graph into its 2-edge-connected components (section VIII-A of the paper). Every bridge
 * is a tree edge of its own capacity, and no flow between other vertices crosses one.
 *
 * <p>This is Tarjan's 1974 test, which works on any spanning forest and so needs only passes over
 * the edge list: a forest edge is a bridge if no other edge leaves the subtree below it.
 */
final class Bridges {
  /** For each vertex, a vertex that stands for its 2-edge-connected component. */
  private final int[] component;

  private final UnionFind connected;

  Bridges(EdgeRows graph, JoiningEdges joins, BuildTracker tracker) {
    int n = graph.vertexCount();
    component = new int[n];
    connected = new UnionFind(n);
    Forest forest = span(graph);
    tracker.checkStop();
    forest.peel(-1);
    int[] childrenFirst = IntArrays.reverse(forest.parentsFirst());
    boolean[] isBridge = findBridges(graph, forest.parent, childrenFirst);
    for (int i = n - 1; i >= 0; i--) {
      int v = childrenFirst[i];
      int parent = forest.parent[v];
      component[v] = parent < 0 || isBridge[v] ? v : component[parent];
      if (parent >= 0 && isBridge[v]) {
        joins.add(v, parent, forest.weight[v]);
      }
    }
  }

  /** Returns a spanning forest. */
  private Forest span(EdgeRows graph) {
    Forest forest = new Forest(graph.vertexCount());
    for (int u = 0; u < graph.vertexCount(); u++) {
      int leader = connected.find(u);
      for (int edge = graph.firstEdge[u]; edge < graph.firstEdge[u + 1]; edge++) {
        int v = graph.higher[edge];
        int other = connected.find(v);
        if (other != leader) {
          leader = connected.union(leader, other);
          forest.add(u, v, graph.capacity(edge));
        }
      }
    }
    return forest;
  }

  /** Returns, for each vertex, whether no edge but the one to its parent leaves its subtree. */
  private static boolean[] findBridges(EdgeRows graph, int[] parent, int[] childrenFirst) {
    int n = parent.length;
    int[] size = new int[n];
    // A vertex's place in preorder: first relative to its parent's, then absolute.
    int[] place = new int[n];
    int placed = 0;
    for (int v : childrenFirst) {
      size[v]++;
      if (parent[v] < 0) {
        place[v] = placed;
        placed += size[v];
      } else {
        place[v] = size[parent[v]] + 1;
        size[parent[v]] += size[v];
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      int v = childrenFirst[i];
      if (parent[v] >= 0) {
        place[v] += place[parent[v]];
      }
    }
    int[] lowest = place.clone();
    int[] highest = place.clone();
    for (int u = 0; u < n; u++) {
      for (int edge = graph.firstEdge[u]; edge < graph.firstEdge[u + 1]; edge++) {
        int v = graph.higher[edge];
        if (parent[u] != v && parent[v] != u) {
          lowest[u] = Math.min(lowest[u], place[v]);
          highest[u] = Math.max(highest[u], place[v]);
          lowest[v] = Math.min(lowest[v], place[u]);
          highest[v] = Math.max(highest[v], place[u]);
        }
      }
    }
    boolean[] closed = new boolean[n];
    for (int v : childrenFirst) {
      closed[v] = lowest[v] == place[v] && highest[v] < place[v] + size[v];
      if (parent[v] >= 0) {
        lowest[parent[v]] = Math.min(lowest[parent[v]], lowest[v]);
        highest[parent[v]] = Math.max(highest[parent[v]], highest[v]);
      }
    }
    return closed;
  }

  /** Returns a graph's edges that are not bridges. */
  EdgeRows otherEdges(EdgeRows graph) {
    int[] first = new int[graph.firstEdge.length];
    int[] higher = new int[graph.edgeCount()];
    long[] capacity = new long[graph.highestCapacity() > 1 ? higher.length : 0];
    for (int u = 0, kept = 0; u < component.length; first[++u] = kept) {
      for (int edge = graph.firstEdge[u]; edge < graph.firstEdge[u + 1]; edge++) {
        if (component[u] == component[graph.higher[edge]]) {
          if (capacity.length > 0) {
            capacity[kept] = graph.capacity(edge);
          }
          higher[kept++] = graph.higher[edge];
        }
      }
    }
    return new EdgeRows(first, higher, capacity);
  }

  /** Joins each other connected component to the root, at its vertex of highest degree. */
  void joinComponents(Degrees degrees, int root, JoiningEdges joins) {
    int[] hub = new int[component.length];
    Arrays.fill(hub, -1);
    for (int v = 0; v < hub.length; v++) {
      int leader = connected.find(v);
      if (hub[leader] < 0 || degrees.degree(v) > degrees.degree(hub[leader])) {
        hub[leader] = v;
      }
    }
    for (int v : hub) {
      if (v >= 0 && v != root) {
        joins.add(v, root, 0);
      }
    }
  }

  /** Makes each component of some vertices a run, the largest first, and lists the runs' ends. */
  int[] groupByComponent(int[] vertices, IntArrayList ends) {
    int[] next = new int[component.length];
    int largest = 0;
    for (int v : vertices) {
      if (++next[component[v]] > next[largest]) {
        largest = component[v];
      }
    }
    int placed = next[largest];
    next[largest] = 0;
    ends.add(placed);
    for (int c = 0; c < next.length; c++) {
      if (next[c] > 0) {
        int size = next[c];
        next[c] = placed;
        placed += size;
        ends.add(placed);
      }
    }
    int[] grouped = new int[vertices.length];
    for (int v : vertices) {
      grouped[next[component[v]]++] = v;
    }
    return grouped;
  }
}
