package dev.cuttree.engine.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import dev.cuttree.engine.Weights;
import dev.cuttree.engine.internal.batch.BatchMerge;
import dev.cuttree.engine.internal.batch.ChangeBatch;
import dev.cuttree.engine.internal.batch.PackedGraph;
import dev.cuttree.engine.internal.network.EdgeRows;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SmallCutTreeTest {
  @Test
  void everySizeUpToAWordGetsATrueCutTree() throws InterruptedException {
    Random random = new Random(1);
    SmallCutTree small = new SmallCutTree();
    for (int round = 0; round < 1000; round++) {
      int n = 1 + round % SmallCutTree.MOST_VERTICES;
      EdgeRows rows = randomGraph(random, n);
      EdgeList edges = new EdgeList(Weights.SUM).declareVertices(n);
      rows.forEachEdge(edges::add);

      small.solve(rows);

      // A tree whose edges are cuts overstates no pair, so the distribution settles the rest.
      assertThat(small.weight).as("round " + round).isEqualTo(cuts(rows, small.parent));
      assertThat(CutTree.of(small.parent, small.weight).distribution())
          .as("round " + round)
          .isEqualTo(new CutTreeBuilder().threads(1).build(Graph.of(edges)).tree().distribution());
    }
  }

  /** Groups of five with edges between them, from falling apart to dense. */
  private static EdgeRows randomGraph(Random random, int n) {
    ChangeBatch batch = new ChangeBatch();
    long heaviest = 1L << random.nextInt(4) * random.nextInt(17);
    for (int v = 0; v < n; v++) {
      batch.add(v, v, 1);
    }
    for (int i = random.nextInt(6 * n); i > 0; i--) {
      int u = random.nextInt(n);
      int v = random.nextInt(5) == 0 ? random.nextInt(n) : u - u % 5 + random.nextInt(5);
      batch.add(u, v % n, 1 + random.nextLong(heaviest));
    }
    return BatchMerge.merge(PackedGraph.EMPTY, batch).rows;
  }

  /** Returns the capacity that leaves each vertex's subtree. */
  private static long[] cuts(EdgeRows rows, int[] parent) {
    long[] above = new long[parent.length];
    for (int v = 0; v < parent.length; v++) {
      for (int at = v; at >= 0; at = parent[at]) {
        above[v] |= 1L << at;
      }
    }
    long[] cuts = new long[parent.length];
    rows.forEachEdge(
        (u, v, capacity) -> {
          for (long path = above[u] ^ above[v]; path != 0; path &= path - 1) {
            cuts[Long.numberOfTrailingZeros(path)] += capacity;
          }
        });
    return cuts;
  }
}
