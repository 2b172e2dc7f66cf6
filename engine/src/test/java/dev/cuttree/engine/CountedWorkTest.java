package dev.cuttree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.generated.Family;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ten times the edges may cost 25 times the arcs scanned. Quadratic growth would be 100 times. */
class CountedWorkTest {
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"HEAVY_WHEEL", "CAVE_RING"})
  void noFamilyGoesQuadratic(Family family) throws InterruptedException {
    assertNearLinear(edges -> family.edges(edges, 1), 100_000);
  }

  /** Flows by paths alone take several times as many steps per edge on each of these. */
  @ParameterizedTest
  @CsvSource({
    "GRID, 1000, 400",
    "RING_LADDER, 1000, 150",
    "HEAVY_WHEEL, 1, 250",
    "HEAVY_WHEEL, 1000, 1000",
    "CAVES, 1, 120",
    "CAVE_RING, 1, 400"
  })
  void theHardFamiliesStayCheap(Family family, int heaviest, long mostPerEdge)
      throws InterruptedException {
    long small = work(family.edges(10_000, heaviest));
    assertThat(work(family.edges(100_000, heaviest)))
        .isLessThan(25 * small)
        .isLessThan(mostPerEdge * 100_000);
  }

  /** Without deferring large sides, the smaller graph takes 500 steps per edge. */
  @ParameterizedTest
  @ValueSource(ints = {50_000, 100_000})
  void aSideWithMostOfThePieceLeavesEarlierSourcesTheirSink(int edges) throws InterruptedException {
    assertThat(work(Family.CAVES.edges(edges, 1000))).isLessThan(300L * edges);
  }

  /** It takes over 3,000 steps per edge if light edges steer the waves, or set their step. */
  @Test
  void lightEdgesToAHubDoNotMisleadLongFlows() throws InterruptedException {
    assertThat(work(Family.HUB_BAND.edges(100_000, 1000))).isLessThan(2000 * 100_000L);
  }

  @ParameterizedTest
  @CsvSource({"1000, 0", "500, 500", "500000, 500000"})
  void aHeavyPathWithTwoHubsStaysCheapWhateverItsWeights(int lightest, int spread)
      throws InterruptedException {
    assertNearLinear(
        edges -> RandomGraphs.fan(new Random(1), edges / 3, 2, lightest, spread), 6000);
  }

  @Test
  void seriesParallelGraphsNeedNoFlow() throws InterruptedException {
    Random random = new Random(1);
    for (EdgeList edges :
        List.of(
            Family.HEAVY_PATH.edges(20_000, 1000),
            Family.LADDER.edges(20_000, 1000),
            RandomGraphs.fan(random, 10_000, 1, 500, 500),
            RandomGraphs.seriesParallel(random, 10_000, 0))) {
      assertThat(work(edges)).isEqualTo(edges.size());
    }
  }

  /** Halving it until the sweep has room would add steps with each doubling. */
  @Test
  void aStripTooLongForOneSweepCostsNoMorePerEdge() throws InterruptedException {
    assertThat(work(Family.STRIP.edges(1_000_000, 1)))
        .isLessThan(110 * work(Family.STRIP.edges(10_000, 1)));
  }

  @Test
  void aRootInASmallCornerGivesWayRatherThanHavingTheRestCopied() throws InterruptedException {
    EdgeList alone = Family.SOCIAL.edges(100_000, 1);
    EdgeList withCorners = Family.SOCIAL.edges(100_000, 1);
    // Each corner has two hubs of a higher degree than the last's, and hangs on by three edges.
    for (int corner = 0; corner < 6; corner++) {
      int hub = withCorners.vertexCount();
      for (int v = hub + 2; v < hub + 1500 + 100 * corner; v++) {
        withCorners.add(hub, v).add(hub + 1, v);
      }
      withCorners.add(hub, 0).add(hub, 1).add(hub + 1, 2);
    }
    assertThat(work(withCorners)).isLessThan(3 * work(alone));
  }

  /** Starting at the greatest hub, and moving the root from there, takes 21 steps per edge. */
  @Test
  void enclosedHubsAreNotMadeTheRoot() throws InterruptedException {
    EdgeList crawl = RandomGraphs.crawl(new Random(1), 100_000, 1);
    assertThat(work(crawl)).isLessThan(8L * crawl.size());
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
