package dev.cuttree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.generated.Family;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomGraphsTest {
  @Test
  void everyAlgorithmHasTheOraclesValuesAndTrueCuts() throws InterruptedException {
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      Graph graph = Graph.of(RandomGraphs.next(random, seed % 10 == 0 ? 90 : 24));
      long[][] expected = Proof.oracle(graph);
      for (Algorithm algorithm : Algorithm.values()) {
        CutTreeBuilder builder = new CutTreeBuilder().algorithm(algorithm);
        if (seed % 2 == 0) {
          builder.packingRoots(random.nextInt(4)).packingBreadth(1 + random.nextInt(3));
          builder.detours(random.nextInt(4)).highDegreePairs(random.nextInt(6));
        }
        Build build = builder.build(graph);
        String what = algorithm + " on seed " + seed;
        Proof.assertEdgesAreCuts(graph, build.tree(), what);
        assertThat(Arrays.deepEquals(Proof.allPairs(build.tree()), expected)).as(what).isTrue();
        assertThat(build.stages().stream().mapToLong(Stage::cuts).sum())
            .as(what)
            .isEqualTo(graph.vertexCount() - 1);
      }
    }
  }

  @Test
  void graphsThatAreMostlySeriesParallelHaveTheOraclesValues() throws InterruptedException {
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(7919L * seed);
      Graph graph = Graph.of(RandomGraphs.seriesParallel(random, 3 + seed % 40, seed % 3));
      Build build = new CutTreeBuilder().build(graph);
      String what = "seed " + seed;
      Proof.assertEdgesAreCuts(graph, build.tree(), what);
      assertThat(Proof.allPairs(build.tree())).as(what).isDeepEqualTo(Proof.oracle(graph));
      assertThat(build.stages().stream().mapToLong(Stage::cuts).sum())
          .as(what)
          .isEqualTo(graph.vertexCount() - 1);
    }
  }

  @Test
  void autoAgreesWithThePapersAlgorithmOnLargerGraphs() throws InterruptedException {
    for (int seed = 0; seed < 150; seed++) {
      Graph graph = Graph.of(RandomGraphs.next(new Random(seed), 1500));
      CutTree tree = new CutTreeBuilder().build(graph).tree();
      CutTree paper = new CutTreeBuilder().algorithm(Algorithm.A5).build(graph).tree();
      Proof.assertEdgesAreCuts(graph, tree, "auto on seed " + seed);
      Proof.assertEdgesAreCuts(graph, paper, "a5 on seed " + seed);
      assertThat(tree.distribution()).as("seed " + seed).isEqualTo(paper.distribution());
    }
  }

  @Test
  void autoAgreesWithThePapersAlgorithmOnPatchworks() throws InterruptedException {
    for (int seed = 0; seed < Integer.getInteger("cuttree.seeds", 40); seed++) {
      assertAgreesWithThePaper(RandomGraphs.patchwork(new Random(31L * seed), 5000), seed);
    }
  }

  @Test
  void autoAgreesWithThePapersAlgorithmOnRowsThatItCutsIntoSegments() throws InterruptedException {
    for (int seed = 0; seed < Integer.getInteger("cuttree.seeds", 12); seed++) {
      assertAgreesWithThePaper(RandomGraphs.necklace(new Random(7919L * seed), 15_000), seed);
    }
  }

  @Test
  void autoAgreesWithThePapersAlgorithmOnAMeshThatItLaysOutAnew() throws InterruptedException {
    Random random = new Random(1);
    EdgeList edges = new EdgeList(Weights.SUM);
    for (int v = 0, n = 20_000; v < n; v++) {
      edges.add(v, (v + 1) % n, 1 + random.nextInt(20));
      edges.add(v, (v + 1 + random.nextInt(v % 8 == 0 ? n : 5)) % n, 1 + random.nextInt(20));
    }
    assertAgreesWithThePaper(edges, 1);
  }

  /** The first root is seldom the best connected, so sides with most of the graph turn up late. */
  @Test
  void autoAgreesWithThePapersAlgorithmOnWeightedCaves() throws InterruptedException {
    for (int seed = 0; seed < Integer.getInteger("cuttree.seeds", 4); seed++) {
      assertAgreesWithThePaper(Family.CAVES.edges(12_000 + seed, 1000), seed);
    }
  }

  private static void assertAgreesWithThePaper(EdgeList edges, int seed)
      throws InterruptedException {
    Graph graph = Graph.of(edges);
    CutTree tree = new CutTreeBuilder().build(graph).tree();
    CutTree paper = new CutTreeBuilder().algorithm(Algorithm.A3).build(graph).tree();
    Proof.assertEdgesAreCuts(graph, tree, "seed " + seed);
    assertThat(tree.distribution()).as("seed " + seed).isEqualTo(paper.distribution());
  }

  @Test
  void threadsDoNotChangeTheTreeOfAPatchwork() throws InterruptedException {
    for (int seed = 0; seed < Integer.getInteger("cuttree.seeds", 5); seed++) {
      Graph graph = Graph.of(RandomGraphs.patchwork(new Random(17L * seed), 80_000));
      assertThat(Proof.rows(new CutTreeBuilder().threads(3).build(graph).tree()))
          .as("seed " + seed)
          .isEqualTo(Proof.rows(new CutTreeBuilder().threads(1).build(graph).tree()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theOrderOfTheEdgesDoesNotChangeTheTree(Algorithm algorithm) throws InterruptedException {
    CutTreeBuilder builder = new CutTreeBuilder().algorithm(algorithm);
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Graph graph = Graph.of(RandomGraphs.next(random, 80));
      List<long[]> edges = new ArrayList<>();
      graph.forEachEdge((u, v, capacity) -> edges.add(new long[] {v, u, capacity}));
      Collections.shuffle(edges, random);
      EdgeList shuffled = new EdgeList(Weights.SUM).declareVertices(graph.vertexCount());
      edges.forEach(edge -> shuffled.add((int) edge[0], (int) edge[1], edge[2]));
      assertThat(Proof.rows(builder.build(Graph.of(shuffled)).tree()))
          .as("seed " + seed)
          .isEqualTo(Proof.rows(builder.build(graph).tree()));
    }
  }
}
