package dev.cuttree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds every update against a rebuild. {@code -Dcuttree.batches=1000000} makes it a long test. */
class RandomBatchesTest {
  private static final int BATCHES = Integer.getInteger("cuttree.batches", 20_000);
  private static final int BATCHES_PER_GRAPH = 200;

  private final CutTreeBuilder builder = new CutTreeBuilder().threads(1);

  @Test
  void everyUpdateLeavesATrueCutTreeAndReportsItsRows() throws InterruptedException {
    int mended = 0;
    for (int seed = 0; seed < BATCHES / BATCHES_PER_GRAPH; seed++) {
      RandomBatches batches = new RandomBatches(seed, seed % 10 == 0 ? 400 : seed % 3 * 30 + 12);
      Algorithm algorithm = seed % 7 == 0 ? Algorithm.A0 : Algorithm.AUTO;
      IncrementalCutTree live = new IncrementalCutTree(new CutTreeBuilder().algorithm(algorithm));
      Map<Integer, List<Long>> rows = new HashMap<>();
      Random random = new Random(seed);
      for (int i = 0; i < BATCHES_PER_GRAPH; i++) {
        batches.next(live::set);
        TreeUpdate update = live.update();
        mended += update.method() == TreeUpdate.Method.MENDED ? 1 : 0;
        update.forEachRemovedVertex(v -> assertThat(rows.remove(v)).isNotNull());
        update.forEachChangedRow(
            (v, parent, weight) -> {
              List<Long> row = List.of((long) parent, weight);
              assertThat(rows.put(v, row)).isNotEqualTo(row);
            });
        String what = "seed " + seed + ", batch " + i;
        assertThat(rowsOf(live.tree())).as(what).isEqualTo(rows);
        assertExact(live, batches, random, what);
      }
    }
    assertThat(mended).isGreaterThan(BATCHES * 3 / 4);
  }

  /**
   * A tree whose edges are cuts overstates no pair. With the true distribution it therefore has
   * every pair right.
   */
  private void assertExact(
      IncrementalCutTree live, RandomBatches batches, Random random, String what)
      throws InterruptedException {
    TreeExcerpt whole = live.tree();
    int n = live.vertexCount();
    assertThat(IntStream.range(0, n).map(whole::vertex).toArray())
        .as(what)
        .isEqualTo(batches.vertices());
    Graph graph = batches.graph(whole);
    assertThat(live.edgeCount()).as(what).isEqualTo(graph.edgeCount());
    CutTree rebuilt = builder.build(graph).tree();
    Proof.assertEdgesAreCuts(graph, whole.tree(), what);
    assertThat(whole.tree().distribution()).as(what).isEqualTo(rebuilt.distribution());
    if (n < 2) {
      return;
    }
    int u = random.nextInt(n);
    int v = (u + 1 + random.nextInt(n - 1)) % n;
    long value = rebuilt.connectivity(u, v);
    assertThat(live.connectivity(whole.vertex(u), whole.vertex(v))).as(what).isEqualTo(value);
    int[] side = live.smallerSide(whole.vertex(u), whole.vertex(v));
    long[] crossing = {0};
    live.forEachEdgeLeaving(side, (inside, outside, capacity) -> crossing[0] += capacity);
    assertThat(crossing[0]).as(what).isEqualTo(value);
    assertThat(Arrays.stream(side).filter(w -> w == whole.vertex(u) || w == whole.vertex(v)))
        .as(what)
        .hasSize(1);
    long reachable =
        IntStream.range(0, n)
            .filter(
                w ->
                    w == u
                        || w == v
                        || rebuilt.connectivity(w, u) > 0
                        || rebuilt.connectivity(w, v) > 0)
            .count();
    assertThat(2L * side.length).as(what).isLessThanOrEqualTo(reachable);
  }

  private static Map<Integer, List<Long>> rowsOf(TreeExcerpt whole) {
    Map<Integer, List<Long>> rows = new HashMap<>();
    CutTree tree = whole.tree();
    for (int i = 0; i < tree.vertexCount(); i++) {
      long parent = i == tree.root() ? -1 : whole.vertex(tree.parent(i));
      rows.put(whole.vertex(i), List.of(parent, tree.weight(i)));
    }
    return rows;
  }
}
