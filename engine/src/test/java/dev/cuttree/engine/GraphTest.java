package dev.cuttree.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraphTest {
  @ParameterizedTest
  @EnumSource
  void repeatsInEitherDirectionMergeAsTheWeightsSay(Weights weights) {
    Random random = new Random(1);
    EdgeList list = new EdgeList(weights);
    Map<List<Integer>, Long> expected = new HashMap<>();
    for (int i = 0; i < 50_000; i++) {
      int u = random.nextInt(200);
      int v = random.nextInt(200);
      long weight = random.nextInt(4);
      list.add(u, v, weight);
      expected.merge(
          List.of(Math.min(u, v), Math.max(u, v)),
          weights == Weights.UNIT ? 1 : weight,
          weights == Weights.SUM ? Long::sum : (older, newer) -> newer);
    }
    expected
        .entrySet()
        .removeIf(e -> e.getValue() == 0 || e.getKey().get(0).equals(e.getKey().get(1)));

    for (int repeat = 0; repeat < 2; repeat++) {
      Graph graph = Graph.of(list);
      Map<List<Integer>, Long> actual = new HashMap<>();
      graph.forEachEdge((u, v, capacity) -> actual.put(List.of(u, v), capacity));
      assertThat(actual).isEqualTo(expected);
      assertThat(graph.edgeCount()).isEqualTo(expected.size());
    }
  }

  @ParameterizedTest
  @EnumSource
  void twoThreadsGiveTheSameEdgesInTheSameOrder(Weights weights) {
    Random random = new Random(2);
    EdgeList list = new EdgeList(weights);
    for (int i = 0; i < 400_000; i++) {
      int u = random.nextInt(5000);
      list.add(u, (u + random.nextInt(60)) % 5000, random.nextInt(4));
    }
    assertThat(listed(Graph.of(list, 2))).isEqualTo(listed(Graph.of(list)));
  }

  @Test
  void aClearedListStartsAgainAndItsGraphStays() {
    EdgeList list = new EdgeList(Weights.SUM).add(0, 7, 2);
    Graph before = Graph.of(list);
    list.clear();
    assertThat(list.size()).isZero();
    Graph after = Graph.of(list.add(1, 2, 3));
    assertThat(listed(before)).containsExactly(0, 7, 2);
    assertThat(listed(after)).containsExactly(1, 2, 3);
    assertThat(after.vertexCount()).isEqualTo(3);
  }

  private static long[] listed(Graph graph) {
    LongStream.Builder numbers = LongStream.builder();
    graph.forEachEdge((u, v, capacity) -> numbers.add(u).add(v).add(capacity));
    return numbers.build().toArray();
  }

  @Test
  void declaredVerticesExistWithoutEdges() {
    Graph graph = Graph.of(new EdgeList(Weights.UNIT).declareVertices(5).add(0, 1));
    assertThat(graph.vertexCount()).isEqualTo(5);
  }

  @Test
  void aTotalPastSixtyFourBitsIsRefused() {
    EdgeList repeated = new EdgeList(Weights.SUM).add(0, 1, Long.MAX_VALUE).add(1, 0, 1);
    EdgeList apart = new EdgeList(Weights.LATEST).add(0, 1, Long.MAX_VALUE).add(2, 3, 1);
    for (EdgeList list : List.of(repeated, apart)) {
      assertThatThrownBy(() -> Graph.of(list))
          .isInstanceOf(GraphTooLargeException.class)
          .hasMessageContaining("64 bits");
    }
  }

  @Test
  void aReplacedWeightDoesNotCountTowardsTheTotal() {
    EdgeList list =
        new EdgeList(Weights.LATEST).add(0, 1, Long.MAX_VALUE).add(0, 1, 1).add(1, 2, 1);
    assertThat(Graph.of(list).edgeCount()).isEqualTo(2);
  }

  @Test
  void verticesPastTheLimitAreRefused() {
    assertThatThrownBy(() -> new EdgeList(Weights.UNIT).add(0, Integer.MAX_VALUE))
        .isInstanceOf(GraphTooLargeException.class)
        .hasMessageContaining(Graph.MAX_VERTICES + " vertices");
  }

  @Test
  void negativeVerticesAndWeightsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new EdgeList(Weights.UNIT).add(-1, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> new EdgeList(Weights.SUM).add(0, 1, -1));
  }
}
