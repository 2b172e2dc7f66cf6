package dev.cuttree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.jgrapht.alg.flow.GusfieldGomoryHuCutTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Checks trees against the graph itself, and against JGraphT. */
final class Proof {
  private Proof() {}

  /** Each tree edge must weigh what the cut that it induces weighs. */
  static void assertEdgesAreCuts(Graph graph, CutTree tree, String what) {
    int n = tree.vertexCount();
    assertThat(n).isEqualTo(graph.vertexCount());
    long[] crossing = new long[n];
    int[] depth = new int[n];
    long[] weights = new long[n];
    for (int v = 0; v < n; v++) {
      weights[v] = tree.weight(v);
      for (int at = v; tree.parent(at) >= 0; at = tree.parent(at)) {
        depth[v]++;
      }
    }
    graph.forEachEdge(
        (u, v, capacity) -> {
          int a = u;
          int b = v;
          while (a != b) {
            if (depth[a] >= depth[b]) {
              crossing[a] += capacity;
              a = tree.parent(a);
            } else {
              crossing[b] += capacity;
              b = tree.parent(b);
            }
          }
        });
    assertThat(weights).as(what).isEqualTo(crossing);
  }

  /** Returns every pair's connectivity according to JGraphT. */
  static long[][] oracle(Graph graph) {
    int n = graph.vertexCount();
    var peer = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    for (int v = 0; v < n; v++) {
      peer.addVertex(v);
    }
    graph.forEachEdge((u, v, capacity) -> peer.setEdgeWeight(peer.addEdge(u, v), capacity));
    var cuts = new GusfieldGomoryHuCutTree<>(peer);
    long[][] values = new long[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        values[u][v] = Math.round(cuts.calculateMinCut(u, v));
        values[v][u] = values[u][v];
      }
    }
    return values;
  }

  static long[][] allPairs(CutTree tree) {
    int n = tree.vertexCount();
    long[][] values = new long[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        values[u][v] = u == v ? 0 : tree.connectivity(u, v);
      }
    }
    return values;
  }

  /** Returns each vertex's parent and weight, to compare trees by. */
  static long[] rows(CutTree tree) {
    long[] rows = new long[2 * tree.vertexCount()];
    for (int v = 0; v < tree.vertexCount(); v++) {
      rows[2 * v] = tree.parent(v);
      rows[2 * v + 1] = tree.weight(v);
    }
    return rows;
  }
}
