package dev.cuttree.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cuttree.engine.generated.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CutTreeBuilderTest {
  private static final Graph SOCIAL = Graph.of(Family.SOCIAL.edges(200_000, 1000));

  @ParameterizedTest
  @EnumSource
  void generatedFamiliesAgreeWithPlainSeparation(Family family) throws InterruptedException {
    for (int heaviest : new int[] {1, 3, 1000}) {
      assertAgreesWithPlainSeparation(family.edges(family.isUnit(1) ? 4000 : 1000, heaviest));
    }
  }

  @Test
  void deeplyNestedSidesStayExact() throws InterruptedException {
    assertAgreesWithPlainSeparation(RandomGraphs.fallingLadder(3000));
    assertAgreesWithPlainSeparation(RandomGraphs.fan(new Random(1), 400, 2, 500_000, 500_000));
  }

  @ParameterizedTest
  @CsvSource({
    "SOCIAL, 1",
    "SOCIAL, 1000",
    "GRID, 1",
    "GRID, 3",
    "CLIQUE_RING, 1",
    "CAVES, 3",
    "CAVE_RING, 1"
  })
  void theTreeIsTheSameOnAnyNumberOfThreads(Family family, int heaviest)
      throws InterruptedException {
    Graph graph = Graph.of(family.edges(70_000, heaviest));
    long[] alone = Proof.rows(new CutTreeBuilder().threads(1).build(graph).tree());
    for (int threads : new int[] {2, 3, 8}) {
      assertThat(Proof.rows(new CutTreeBuilder().threads(threads).build(graph).tree()))
          .isEqualTo(alone);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void theReductionsGiveTheSameTreeOnTwoThreads(int heaviest) throws InterruptedException {
    Graph graph = Graph.of(Family.SOCIAL.edges(300_000, heaviest));
    assertThat(Proof.rows(new CutTreeBuilder().threads(2).build(graph).tree()))
        .isEqualTo(Proof.rows(new CutTreeBuilder().threads(1).build(graph).tree()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1000})
  void enclosedHubsGiveOneExactTreeOnAnyNumberOfThreads(int heaviest) throws InterruptedException {
    Graph graph = Graph.of(RandomGraphs.crawl(new Random(heaviest), 100_000, heaviest));
    CutTree alone = new CutTreeBuilder().threads(1).build(graph).tree();
    Proof.assertEdgesAreCuts(graph, alone, "auto");
    assertThat(alone.distribution())
        .isEqualTo(new CutTreeBuilder().algorithm(Algorithm.A5).build(graph).tree().distribution());
    for (int threads : new int[] {2, 3, 8}) {
      assertThat(Proof.rows(new CutTreeBuilder().threads(threads).build(graph).tree()))
          .isEqualTo(Proof.rows(alone));
    }
  }

  @Test
  void severalThreadsWorkInsideOnePiece() throws InterruptedException {
    // A grid is one piece with no sides, and progress is reported by the thread that made it.
    Set<Thread> reporting = ConcurrentHashMap.newKeySet();
    new CutTreeBuilder()
        .threads(2)
        .progress((done, total) -> reporting.add(Thread.currentThread()))
        .build(Graph.of(Family.GRID.edges(500_000, 1)));
    assertThat(reporting).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "AUTO, bridges degree-2 growing-sink",
    "A0, remaining-pairs",
    "A1, remaining-pairs",
    "A2, bridges degree-2 high-degree-pairs remaining-pairs",
    "A3, bridges degree-2 high-degree-pairs adjacent-pairs",
    "A4, bridges degree-2 tree-packing high-degree-pairs adjacent-pairs",
    "A5, bridges degree-2 tree-packing goal-oriented-search high-degree-pairs adjacent-pairs"
  })
  void eachStageFindsSomeOfTheCuts(Algorithm algorithm, String stages) throws InterruptedException {
    // Two social graphs, lightly joined, so that the first root cannot settle the second.
    EdgeList edges = Family.SOCIAL.edges(3000, 1);
    int shift = edges.vertexCount();
    Family.SOCIAL.generate(2500, 1, (u, v, weight) -> edges.add(shift + u, shift + v));
    edges.add(0, shift).add(1, shift + 1).add(2, shift + 2);
    Build build = new CutTreeBuilder().algorithm(algorithm).build(Graph.of(edges));
    assertThat(build.stages().stream().filter(stage -> stage.cuts() > 0).map(Stage::name))
        .containsSubsequence(stages.split(" "));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "A5"})
  void progressRisesToTheNumberOfTreeEdges(Algorithm algorithm) throws InterruptedException {
    List<Long> reports = new ArrayList<>();
    Graph graph = Graph.of(Family.SOCIAL.edges(50_000, 1));
    new CutTreeBuilder()
        .algorithm(algorithm)
        .progress((done, total) -> reports.add(done))
        .build(graph);
    assertThat(reports).isSorted().hasSizeGreaterThan(10).endsWith(graph.vertexCount() - 1L);
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptedBuildStopsAndLeavesNoThread(Algorithm algorithm) {
    Thread caller = Thread.currentThread();
    List<Long> reports = new ArrayList<>();
    CutTreeBuilder builder = new CutTreeBuilder().algorithm(algorithm).threads(3);
    builder.progress(
        (done, total) -> {
          reports.add(done);
          if (algorithm != Algorithm.AUTO || done > total / 2) {
            caller.interrupt();
          }
        });
    assertThatThrownBy(() -> builder.build(SOCIAL)).isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isFalse();
    assertThat(reports).doesNotContain(SOCIAL.vertexCount() - 1L);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("cuttree-build"));
  }

  @Test
  void aFailureOnAnyThreadReachesTheCaller() {
    CutTreeBuilder builder = new CutTreeBuilder().threads(3);
    builder.progress(
        (done, total) -> {
          if (done > total / 2) {
            throw new OutOfMemoryError("as if");
          }
        });
    assertThatThrownBy(() -> builder.build(SOCIAL))
        .isInstanceOf(OutOfMemoryError.class)
        .hasMessage("as if");
  }

  @Test
  void parametersOutOfRangeAreNamed() {
    CutTreeBuilder builder = new CutTreeBuilder();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.threads(0))
        .withMessage("threads must be at least 1, not 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.detours(17))
        .withMessage("detours must be at most 16, not 17");
  }

  private static void assertAgreesWithPlainSeparation(EdgeList edges) throws InterruptedException {
    Graph graph = Graph.of(edges);
    CutTree tree = new CutTreeBuilder().build(graph).tree();
    Proof.assertEdgesAreCuts(graph, tree, "auto");
    assertThat(tree.distribution())
        .isEqualTo(new CutTreeBuilder().algorithm(Algorithm.A1).build(graph).tree().distribution());
  }
}
