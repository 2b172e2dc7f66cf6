package dev.cuttree.engine.internal.tally;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.IncrementalCutTree;
import dev.cuttree.engine.RandomBatches;
import dev.cuttree.engine.TreeExcerpt;
import dev.cuttree.engine.TreeUpdate;
import dev.cuttree.engine.internal.findings.Cores;
import dev.cuttree.engine.internal.findings.Enclave;
import dev.cuttree.engine.internal.findings.EnclaveFinder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TallyTest {
  private static final int BATCHES = Integer.getInteger("cuttree.batches", 20_000);
  private static final int BATCHES_PER_GRAPH = 200;

  @Test
  void talliesAgreeWithWhatARebuiltTreeShows() throws InterruptedException {
    CutTreeBuilder builder = new CutTreeBuilder().threads(1);
    int fresh = 0;
    int aroundRoot = 0;
    for (int seed = 0; seed < BATCHES / BATCHES_PER_GRAPH; seed++) {
      RandomBatches batches = new RandomBatches(seed, 120);
      EnclaveFinder finder =
          new EnclaveFinder(
              2 + seed % 4, BigDecimal.valueOf(2 + seed % 3, 0).divide(BigDecimal.valueOf(2)));
      IncrementalCutTree live = new IncrementalCutTree(builder);
      TreeTally tally = new TreeTally();
      EnclaveTally enclaves = new EnclaveTally(finder, live, tally);
      Set<Integer> known = new HashSet<>();
      for (int i = 0; i < BATCHES_PER_GRAPH; i++) {
        batches.next(live::set);
        TreeUpdate update = live.update();
        tally.apply(update);
        List<Enclave> raised = enclaves.apply(update);

        String what = "seed " + seed + ", batch " + i;
        TreeExcerpt whole = live.tree();
        CutTree rebuilt = builder.build(batches.graph(whole)).tree();
        assertThat(tally.distribution()).as(what).isEqualTo(rebuilt.distribution());
        assertThat(tally.cores()).as(what).isEqualTo(Cores.of(rebuilt));
        assertThat((long) tally.components())
            .as(what)
            .isEqualTo(
                IntStream.range(0, live.vertexCount()).filter(v -> rebuilt.weight(v) == 0).count());
        List<Enclave> all =
            finder.find(rebuilt.dendrogram()).stream().map(e -> named(e, whole)).toList();
        assertThat(enclaves.count()).as(what).isEqualTo(all.size());
        assertThat(raised.stream().map(TallyTest::describe).toList())
            .as(what)
            .isEqualTo(
                all.stream()
                    .filter(
                        e ->
                            2 * Arrays.stream(e.members()).filter(known::contains).count()
                                < e.size())
                    .map(TallyTest::describe)
                    .toList());
        for (Enclave enclave : raised) {
          assertThat(live.connectivity(enclave.members()[0], enclave.outsider()))
              .as(what)
              .isEqualTo(enclave.attachment());
          int root = whole.vertex(whole.tree().root());
          aroundRoot += Arrays.binarySearch(enclave.members(), root) >= 0 ? 1 : 0;
        }
        fresh += raised.size();
        known.clear();
        all.forEach(enclave -> Arrays.stream(enclave.members()).forEach(known::add));
      }
    }
    assertThat(fresh).isGreaterThan(BATCHES / 20);
    assertThat(aroundRoot).isGreaterThan(BATCHES / 1000);
  }

  private static Enclave named(Enclave enclave, TreeExcerpt whole) {
    int[] members = Arrays.stream(enclave.members()).map(whole::vertex).toArray();
    return new Enclave(members, enclave.attachment(), enclave.cohesion(), -1);
  }

  private static String describe(Enclave enclave) {
    return Arrays.toString(enclave.members()) + enclave.attachment() + ":" + enclave.cohesion();
  }
}
