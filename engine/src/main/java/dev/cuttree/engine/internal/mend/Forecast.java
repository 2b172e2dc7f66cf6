package dev.cuttree.engine.internal.mend;

import dev.cuttree.engine.internal.batch.ChangeBatch;
import dev.cuttree.engine.internal.batch.PackedGraph;
import dev.cuttree.engine.internal.batch.PackedTree;
import dev.cuttree.engine.internal.network.EdgeRows;
import java.util.Arrays;

/**
 * The blocks that a batch would make stale, as a built tree alone shows them. Proofs cost several
 * rebuilds, and this tells beforehand if those blocks are too large for them ever to pay.
 *
 * @param vertices those of the blocks, without leaves
 * @param arcs those that start at these vertices
 */
public record Forecast(long vertices, long arcs) {
  /** A forecast costs about this part of a build's linear passes. */
  private static final int PER_LINEAR_WORK = 4;

  /** Looks at a graph of one vertex or more, in linear time. */
  public static Forecast of(
      PackedGraph graph, PackedTree tree, ChangeBatch batch, Allowance allowance) {
    int n = graph.vertices.length;
    allowance.spend(Allowance.linearWork(n, graph.edgeCount()) / PER_LINEAR_WORK);
    int[] degree = degrees(graph.rows);
    long[] size = new long[n];
    Arrays.setAll(size, v -> degree[v] + 1L);
    int[] parent = tree.parent().clone();
    long[] weight = tree.weight().clone();
    int[] source = Subtrees.hang(parent, weight, Subtrees.centre(parent, weight, size));

    boolean[] stale = new boolean[n];
    for (int i = 0; i < batch.size(); i++) {
      int u = Arrays.binarySearch(graph.vertices, batch.lower(i));
      int v = Arrays.binarySearch(graph.vertices, batch.higher(i));
      // A change at a source mostly just shifts its block, unless the far end is in there too.
      if (u >= 0 && u != v && source[u] != u) {
        stale[source[u]] = true;
      }
      if (v >= 0 && u != v && source[v] != v) {
        stale[source[v]] = true;
      }
    }
    long vertices = 0;
    long arcs = 0;
    for (int v = 0; v < n; v++) {
      if (stale[source[v]] && degree[v] > 1) {
        vertices++;
        arcs += degree[v];
      }
    }
    return new Forecast(vertices, arcs);
  }

  /** Returns the work of solving the blocks, if a build costs so many times its linear passes. */
  double work(double workPerLinear) {
    double build = workPerLinear * (double) Allowance.linearWork(vertices, arcs / 2);
    return build + (double) (InsideTree.WORK_PER_ROW * vertices);
  }

  private static int[] degrees(EdgeRows rows) {
    int[] degree = new int[rows.vertexCount()];
    for (int u = 0; u < degree.length; u++) {
      degree[u] += rows.firstEdge[u + 1] - rows.firstEdge[u];
    }
    for (int edge = 0; edge < rows.edgeCount(); edge++) {
      degree[rows.higher[edge]]++;
    }
    return degree;
  }
}
