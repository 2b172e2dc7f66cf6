package dev.cuttree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.generated.Family;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Ten times the edges may cost 25 times the arcs scanned. Quadratic growth would be 100 times. */
class CountedWorkTest {
  @ParameterizedTest
  @EnumSource
  void noFamilyGoesQuadratic(Family family) throws InterruptedException {
    assertNearLinear(edges -> family.edges(edges, 1), 100_000);
  }

  @Test
  void weightsDoNotMakeSocialGraphsQuadratic() throws InterruptedException {
    assertNearLinear(edges -> Family.SOCIAL.edges(edges, 1000), 100_000);
  }

  @Test
  void degreesThatFallAlongAChainDoNotMakeItQuadratic() throws InterruptedException {
    assertNearLinear(RandomGraphs::fallingLadder, 10_000);
  }

  private static void assertNearLinear(IntFunction<EdgeList> graphs, int edges)
      throws InterruptedException {
    assertThat(work(graphs.apply(10 * edges))).isLessThan(25 * work(graphs.apply(edges)));
  }

  /** The reductions are linear by construction, and count as one step per edge. */
  private static long work(EdgeList edges) throws InterruptedException {
    return edges.size() + new CutTreeBuilder().threads(1).build(Graph.of(edges)).work();
  }
}
