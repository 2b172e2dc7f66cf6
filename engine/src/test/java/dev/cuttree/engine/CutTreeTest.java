package dev.cuttree.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the queries against walks along the tree's paths. */
class CutTreeTest {
  private static final int SEEDS = 40;

  @Test
  void connectivityIsTheLightestEdgeOnThePath() {
    for (int seed = 0; seed < SEEDS; seed++) {
      CutTree tree = randomTree(seed);
      assertThat(Arrays.deepEquals(Proof.allPairs(tree), walkAllPaths(tree)))
          .as("seed " + seed)
          .isTrue();
    }
  }

  @Test
  void theDistributionCountsEveryPair() {
    for (int seed = 0; seed < SEEDS; seed++) {
      CutTree tree = randomTree(seed);
      long[][] value = walkAllPaths(tree);
      TreeMap<Long, Long> expected = new TreeMap<>();
      double sum = 0;
      for (int u = 0; u < value.length; u++) {
        for (int v = 0; v < u; v++) {
          expected.merge(value[u][v], 1L, Long::sum);
          sum += value[u][v];
        }
      }
      assertThat(tree.distribution()).hasToString(expected.toString().replace("=", ": "));
      assertThat(tree.distribution().mean())
          .isEqualTo(sum / (value.length * (value.length - 1) / 2));
    }
  }

  @Test
  void communitiesAreTheMaximalSetsLargestFirst() {
    for (int seed = 0; seed < SEEDS; seed++) {
      CutTree tree = randomTree(seed);
      long[][] value = walkAllPaths(tree);
      int k = seed % 6;
      int[][] expected =
          IntStream.range(0, value.length)
              .mapToObj(
                  u ->
                      IntStream.range(0, value.length)
                          .filter(v -> u == v || value[u][v] >= k)
                          .boxed()
                          .toList())
              .distinct()
              .filter(set -> set.size() > 1)
              .sorted(Comparator.comparingInt(set -> -set.size()))
              .map(set -> set.stream().mapToInt(v -> v).toArray())
              .toArray(int[][]::new);
      assertThat(tree.communities(k)).isDeepEqualTo(expected);
    }
  }

  @Test
  void twoVerticesPartInTheDendrogramAtTheirConnectivity() {
    for (int seed = 0; seed < SEEDS; seed++) {
      CutTree tree = randomTree(seed);
      Dendrogram dendrogram = tree.dendrogram();
      long[][] parting = new long[tree.vertexCount()][tree.vertexCount()];
      List<List<Integer>> leaves = new ArrayList<>();
      for (int node = 0; node < dendrogram.nodeCount(); node++) {
        List<Integer> under = new ArrayList<>(dendrogram.isLeaf(node) ? List.of(node) : List.of());
        for (int i = 0; i < dendrogram.childCount(node); i++) {
          int child = dendrogram.child(node, i);
          for (int u : under) {
            for (int v : leaves.get(child)) {
              parting[u][v] = dendrogram.level(node);
              parting[v][u] = dendrogram.level(node);
            }
          }
          under.addAll(leaves.get(child));
          assertThat(dendrogram.isLeaf(child) || dendrogram.level(child) > dendrogram.level(node))
              .isTrue();
          assertThat(dendrogram.size(child))
              .isLessThanOrEqualTo(dendrogram.size(dendrogram.child(node, Math.max(0, i - 1))));
        }
        assertThat(dendrogram.size(node)).isEqualTo(under.size());
        assertThat(dendrogram.anyLeaf(node)).isEqualTo(Collections.min(under));
        leaves.add(under);
      }
      assertThat(dendrogram.size(dendrogram.root())).isEqualTo(tree.vertexCount());
      assertThat(Arrays.deepEquals(parting, walkAllPaths(tree))).as("seed " + seed).isTrue();
    }
  }

  @Test
  void aMinimumCutPartsItsPairAndWeighsTheirConnectivity() throws InterruptedException {
    for (int seed = 0; seed < SEEDS; seed++) {
      Graph graph = Graph.of(RandomGraphs.next(new Random(seed), 20));
      CutTree tree = new CutTreeBuilder().build(graph).tree();
      int n = graph.vertexCount();
      for (int pair = 0; pair < n * n; pair++) {
        int u = pair / n;
        int v = pair % n;
        if (u != v) {
          Cut cut = tree.minimumCut(u, v);
          long[] crossing = {0};
          graph.forEachEdge(
              (a, b, capacity) -> crossing[0] += cut.contains(a) == cut.contains(b) ? 0 : capacity);
          assertThat(crossing[0]).isEqualTo(cut.value()).isEqualTo(tree.connectivity(u, v));
          assertThat(cut.side()).contains(u).doesNotContain(cut.otherSide());
          assertThat(cut.otherSide()).contains(v).hasSize(n - cut.side().length);
        }
      }
    }
  }

  @Test
  void whatIsNotATreeIsRefused() {
    assertRefused(new int[] {-1, -1}, new long[] {0, 0}, "both roots");
    assertRefused(new int[] {-1, 2, 1}, new long[] {0, 1, 1}, "own ancestor");
    assertRefused(new int[] {0}, new long[] {1}, "own ancestor");
    assertRefused(new int[] {-1, 7}, new long[] {0, 1}, "does not exist");
    assertRefused(new int[] {-1, 0}, new long[] {0, -1}, "negative");
    assertRefused(new int[] {-1, 0}, new long[] {0}, "1 weights");
  }

  @Test
  void aVertexHasNoConnectivityToItself() {
    assertThatIllegalArgumentException().isThrownBy(() -> randomTree(1).connectivity(1, 1));
  }

  private static void assertRefused(int[] parent, long[] weight, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CutTree.of(parent, weight))
        .withMessageContaining(reason);
  }

  private static CutTree randomTree(int seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(200);
    List<Integer> name = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(name, random);
    int[] parent = new int[n];
    long[] weight = new long[n];
    int reach = seed % 2 == 0 ? 2 : n;
    parent[name.get(0)] = -1;
    for (int i = 1; i < n; i++) {
      parent[name.get(i)] = name.get(i - 1 - random.nextInt(Math.min(i, reach)));
      weight[name.get(i)] = seed % 3 == 0 ? random.nextLong(1L << 36) : random.nextInt(8);
    }
    return CutTree.of(parent, weight);
  }

  private static long[][] walkAllPaths(CutTree tree) {
    int n = tree.vertexCount();
    long[][] value = new long[n][n];
    for (int u = 0; u < n; u++) {
      long[] fromU = new long[n];
      Arrays.fill(fromU, -1);
      long lightest = Long.MAX_VALUE;
      for (int at = u; at >= 0; at = tree.parent(at)) {
        fromU[at] = lightest;
        lightest = Math.min(lightest, tree.weight(at));
      }
      for (int v = 0; v < u; v++) {
        lightest = Long.MAX_VALUE;
        int at = v;
        for (; fromU[at] < 0; at = tree.parent(at)) {
          lightest = Math.min(lightest, tree.weight(at));
        }
        value[u][v] = Math.min(lightest, fromU[at]);
        value[v][u] = value[u][v];
      }
    }
    return value;
  }
}
