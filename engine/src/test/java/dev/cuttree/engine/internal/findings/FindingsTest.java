package dev.cuttree.engine.internal.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import dev.cuttree.engine.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FindingsTest {
  private static final EnclaveFinder DEFAULTS =
      new EnclaveFinder(EnclaveFinder.DEFAULT_SIZE, EnclaveFinder.DEFAULT_RATIO);

  @Test
  void ofTwoEqualCliquesNeitherIsAnEnclave() throws Exception {
    assertThat(DEFAULTS.find(twoCliques(6, 6, 1).dendrogram())).isEmpty();
  }

  @Test
  void theSmallerCliqueIsOne() throws Exception {
    CutTree tree = twoCliques(6, 7, 2);
    assertThat(DEFAULTS.find(tree.dendrogram()))
        .extracting(FindingsTest::describe)
        .containsExactly("[0, 1, 2, 3, 4, 5] 2 5");
    assertThat(Cores.of(tree)).containsExactly(13, 13, 7);
  }

  @Test
  void aGraphWithoutEdgesHasNeither() {
    for (int[] parents : List.of(new int[0], new int[] {-1}, new int[] {-1, 0})) {
      CutTree tree = CutTree.of(parents, new long[parents.length]);
      assertThat(Cores.of(tree)).isEmpty();
      assertThat(new EnclaveFinder(1, BigDecimal.ONE).find(tree.dendrogram())).isEmpty();
    }
  }

  @Test
  void aDendrogramAsDeepAsItIsLargeNeedsNoRecursion() {
    // Two paths of ever heavier edges, which start at vertices 0 and 200,000 and are joined there.
    int[] parent = IntStream.range(0, 500_000).map(v -> v == 200_000 ? 0 : v - 1).toArray();
    long[] weight = new long[parent.length];
    Arrays.setAll(weight, v -> v == 0 ? 0 : v == 200_000 ? 1 : v + 1);
    CutTree tree = CutTree.of(parent, weight);
    assertThat(DEFAULTS.find(tree.dendrogram())).extracting(Enclave::size).containsExactly(200_000);
    assertThat(Cores.of(tree)).hasSize(19).startsWith(500_000, 300_000);
  }

  @Test
  void randomTreesGiveWhatTheDefinitionsSay() {
    Random random = new Random(1);
    int found = 0;
    for (int round = 0; round < 400; round++) {
      int[] parent = new int[2 + random.nextInt(40)];
      long[] weight = new long[parent.length];
      Arrays.setAll(parent, v -> v == 0 ? -1 : v - 1 - random.nextInt(Math.min(v, 3)));
      Arrays.setAll(weight, v -> v == 0 ? 0 : random.nextInt(13));
      CutTree tree = CutTree.of(parent, weight);
      List<Integer> all = IntStream.range(0, parent.length).boxed().toList();
      List<Integer> cores = new ArrayList<>();
      for (long k = 1; largest(pieces(tree, all, k)) > 1; k *= 2) {
        cores.add(largest(pieces(tree, all, k)));
      }
      assertThat(Arrays.stream(Cores.of(tree)).boxed().toList()).isEqualTo(cores);

      EnclaveFinder finder =
          new EnclaveFinder(1 + random.nextInt(5), BigDecimal.valueOf(5 + random.nextInt(30), 1));
      List<String> expected = new ArrayList<>();
      addEnclaves(tree, all, finder, expected);
      List<Enclave> enclaves = finder.find(tree.dendrogram());
      assertThat(enclaves)
          .isSortedAccordingTo(
              Comparator.<Enclave>comparingDouble(
                      it -> -1.0 * it.cohesion() / Math.max(it.attachment(), 1))
                  .thenComparingInt(it -> -it.size()))
          .allMatch(it -> tree.connectivity(it.members()[0], it.outsider()) == it.attachment())
          .extracting(FindingsTest::describe)
          .containsExactlyInAnyOrderElementsOf(expected);
      found += expected.size();
    }
    assertThat(found).isGreaterThan(400);
  }

  private static void addEnclaves(
      CutTree tree, List<Integer> set, EnclaveFinder finder, List<String> out) {
    long lowest =
        set.stream().skip(1).mapToLong(v -> tree.connectivity(set.get(0), v)).min().orElseThrow();
    List<List<Integer>> pieces = pieces(tree, set, lowest + 1);
    for (List<Integer> piece : pieces) {
      long cohesion = 0;
      while (largest(pieces(tree, piece, cohesion + 1)) >= Math.max(2, finder.size())) {
        cohesion++;
      }
      long tenths = finder.ratio().movePointRight(1).longValueExact();
      if (piece.size() < largest(pieces) && 10 * cohesion >= tenths * Math.max(lowest, 1)) {
        out.add(piece + " " + lowest + " " + cohesion);
      }
      if (piece.size() > 1) {
        addEnclaves(tree, piece, finder, out);
      }
    }
  }

  private static List<List<Integer>> pieces(CutTree tree, List<Integer> set, long k) {
    return set.stream()
        .map(u -> set.stream().filter(v -> u.equals(v) || tree.connectivity(u, v) >= k).toList())
        .distinct()
        .toList();
  }

  private static int largest(List<List<Integer>> pieces) {
    return pieces.stream().mapToInt(List::size).max().orElseThrow();
  }

  private static String describe(Enclave it) {
    return Arrays.toString(it.members()) + " " + it.attachment() + " " + it.cohesion();
  }

  private static CutTree twoCliques(int first, int second, int bridges) throws Exception {
    EdgeList edges = new EdgeList(Weights.UNIT);
    for (int u = 0; u < first + second; u++) {
      for (int v = u < first ? 0 : first; v < u; v++) {
        edges.add(u, v);
      }
    }
    for (int i = 0; i < bridges; i++) {
      edges.add(i, first + i);
    }
    return new CutTreeBuilder().build(Graph.of(edges)).tree();
  }
}
