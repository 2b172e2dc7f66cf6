package dev.cuttree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Small graphs on which cut-tree programs are known to go wrong. */
@ParameterizedClass
@EnumSource(Algorithm.class)
class KnownCasesTest {
  private static final String K4 = "a b, a c, a d, b c, b d, c d";

  @Parameter Algorithm algorithm;

  @Test
  void theTreeOfACliqueIsAStar() throws InterruptedException {
    CutTree tree = expect(K4, "{3: 6}");
    int[] degree = new int[4];
    for (int v = 0; v < 4; v++) {
      if (v != tree.root()) {
        degree[v]++;
        degree[tree.parent(v)]++;
      }
    }
    assertThat(degree).containsExactlyInAnyOrder(3, 1, 1, 1);
  }

  @Test
  void componentsAreJoinedAtZero() throws InterruptedException {
    expect("a b, b c, c a, x y, y z, z x", "{0: 9, 2: 6}");
  }

  @Test
  void parallelEdgesAreNoBridgeAndALoopCrossesNothing() throws InterruptedException {
    expect("a b, a b, b c, c c", "{1: 2, 2: 1}");
  }

  //    .-2-.
  //   /--3--\
  //  1   |   6
  //   \--4--/
  //    '-5-'
  @Test
  void theSearchDoesNotStopAtALargerCut() throws InterruptedException {
    expect("1 2, 1 3, 1 4, 1 5, 6 2, 6 3, 6 4, 6 5, 3 4", "{2: 9, 3: 5, 4: 1}");
  }

  @Test
  void aCutCanBeLighterThanEveryDegree() throws InterruptedException {
    expect(K4 + ", w x, w y, w z, x y, x z, y z, a w", "{1: 16, 3: 12}");
  }

  @Test
  void theBestConnectedPairNeedNotBeAdjacent() throws InterruptedException {
    expect("s a, s b, s c, t a, t b, t c", "{2: 9, 3: 1}");
  }

  @Test
  void aCycleSurvivesDegreeTwoContraction() throws InterruptedException {
    expect("a b, b c, c d, d e, e a", "{2: 10}");
  }

  @Test
  void aDegreeTwoVertexMayHaveUnequalCapacities() throws InterruptedException {
    expect("a v 5, v b 2, a b 1", "{3: 2, 6: 1}");
  }

  @Test
  void capacitiesMayAddUpToTheLargestLong() throws InterruptedException {
    long heavy = Long.MAX_VALUE - 5;
    expect("a b " + heavy + ", a c, a d, b c, b d, c d", "{3: 5, " + (heavy + 2) + ": 1}");
  }

  @Test
  void aMillionVertexPathNeedsNoRecursionAndWidePairCounts() throws InterruptedException {
    EdgeList path = new EdgeList(Weights.UNIT);
    IntStream.range(1, 1_000_000).forEach(v -> path.add(v - 1, v));
    CutTree tree = build(Graph.of(path));
    assertThat(tree.distribution()).hasToString("{1: 499999500000}");
    assertThat(tree.minimumCut(0, 999_999).side()).containsExactly(0);
    assertThat(tree.dendrogram().size(tree.dendrogram().root())).isEqualTo(1_000_000);
  }

  @Test
  void anEmptyGraphHasAnEmptyTree() throws InterruptedException {
    CutTree tree = build(Graph.of(new EdgeList(Weights.UNIT)));
    assertThat(tree.vertexCount()).isZero();
    assertThat(tree.distribution().size()).isZero();
    assertThat(tree.communities(0)).isEmpty();
    assertThat(tree.dendrogram().root()).isEqualTo(-1);
  }

  @Test
  void aLoopAloneHasNoTreeEdge() throws InterruptedException {
    CutTree tree = expect("a a", "{}");
    assertThat(tree.vertexCount()).isOne();
    assertThat(tree.parent(0)).isEqualTo(-1);
  }

  private CutTree expect(String edges, String distribution) throws InterruptedException {
    List<String> names = new ArrayList<>();
    EdgeList list = new EdgeList(Weights.SUM);
    for (String edge : edges.split(", ")) {
      String[] field = edge.split(" ");
      for (int i = 0; i < 2; i++) {
        if (!names.contains(field[i])) {
          names.add(field[i]);
        }
      }
      long weight = field.length > 2 ? Long.parseLong(field[2]) : 1;
      list.add(names.indexOf(field[0]), names.indexOf(field[1]), weight);
    }
    Graph graph = Graph.of(list);
    CutTree tree = build(graph);
    assertThat(tree.distribution()).hasToString(distribution);
    Proof.assertEdgesAreCuts(graph, tree, edges);
    return tree;
  }

  private CutTree build(Graph graph) throws InterruptedException {
    return new CutTreeBuilder().algorithm(algorithm).build(graph).tree();
  }
}
