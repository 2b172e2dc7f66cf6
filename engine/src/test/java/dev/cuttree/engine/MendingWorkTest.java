package dev.cuttree.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.generated.Family;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the cost of updates to that of rebuilds, by counted work. */
class MendingWorkTest {
  /** A graph of which a tenth is always missing, so that its kind stays the same. */
  private static final class Churn {
    private record Edge(int u, int v, long capacity) {}

    final IncrementalCutTree live = new IncrementalCutTree(new CutTreeBuilder().threads(1));
    final long rebuild;
    private final Random random = new Random(1);
    private final List<Edge> edges = new ArrayList<>();
    private final int missing;

    Churn(Family family, int size, int heaviest) throws InterruptedException {
      family.generate(size, heaviest, (u, v, capacity) -> edges.add(new Edge(u, v, capacity)));
      Collections.shuffle(edges, random);
      missing = edges.size() / 10;
      edges.subList(missing, edges.size()).forEach(e -> live.set(e.u, e.v, e.capacity));
      rebuild = live.update().work();
    }

    /** Returns the work of so many batches. */
    long run(int batches, int changes) throws InterruptedException {
      long work = 0;
      for (int batch = 0; batch < batches; batch++) {
        for (int i = 0; i < changes / 2; i++) {
          int in = random.nextInt(missing);
          int out = missing + random.nextInt(edges.size() - missing);
          live.set(edges.get(in).u, edges.get(in).v, edges.get(in).capacity);
          live.remove(edges.get(out).u, edges.get(out).v);
          Collections.swap(edges, in, out);
        }
        work += live.update().work();
      }
      return work;
    }
  }

  @Test
  void aChangeCostsLittleMoreInATenTimesLargerGraph() throws InterruptedException {
    Churn small = new Churn(Family.SOCIAL, 20_000, 1);
    Churn large = new Churn(Family.SOCIAL, 200_000, 1);
    small.run(1, 10);
    large.run(1, 10);
    long work = large.run(200, 10);
    assertThat(work).isLessThan(4 * small.run(200, 10)).isLessThan(200 * large.rebuild / 30);
  }

  @Test
  void aHubsLeavesStayOutOfAnUpdateThatLeavesThemAlone() throws InterruptedException {
    IncrementalCutTree live = new Churn(Family.SOCIAL, 20_000, 1).live;
    for (int leaf = 10_000; leaf < 11_000; leaf++) {
      live.set(9999, leaf, 1);
    }
    live.set(9999, 0, 1).set(9999, 1, 1).set(9999, 3, 1).update();
    live.update();
    TreeUpdate update = live.remove(9999, 10_000).set(10_001, 1, 1).set(9999, 2, 1).update();
    assertThat(update.after().tree().vertexCount()).isLessThan(50);
  }

  @ParameterizedTest
  @EnumSource
  void noGraphCostsMuchMoreThanRebuilding(Family family) throws InterruptedException {
    for (int changes : new int[] {4, 40}) {
      Churn churn = new Churn(family, 2000, changes == 40 ? 3 : 1);
      Churn rebuilding = new Churn(family, 2000, changes == 40 ? 3 : 1);
      rebuilding.live.memoryLimit(0);
      assertThat(churn.run(60, changes))
          .as(changes + " changes")
          .isLessThan(rebuilding.run(60, changes) * 5 / 4);
    }
  }

  @Test
  void smallAndHugeBatchesInTurnCostLittleMoreThanRebuilding() throws InterruptedException {
    Churn churn = new Churn(Family.SOCIAL, 10_000, 1);
    long work = 0;
    for (int i = 0; i < 30; i++) {
      work += churn.run(1, 2) + churn.run(1, 2000);
    }
    assertThat(work).isLessThan(60 * churn.rebuild * 5 / 4);
    churn.run(200, 2);
    assertThat(churn.live.update().method()).isEqualTo(TreeUpdate.Method.MENDED);
  }

  @Test
  void noProofsAreMadeWhileBatchesTouchALargeBlock() throws InterruptedException {
    IncrementalCutTree live = new IncrementalCutTree(new CutTreeBuilder().threads(1));
    int apart = 100_000;
    Family.SOCIAL.generate(20_000, 1, live::set);
    Family.SOCIAL.generate(15_000, 1, (u, v, capacity) -> live.set(apart + u, apart + v, capacity));
    long rebuild = live.set(0, apart, 1).update().work();

    for (int i = 1; i <= 10; i++) {
      TreeUpdate update = live.set(apart + 10 * i, apart + 10 * i + 500, 1).update();
      assertThat(update.work()).isLessThan(rebuild * 3 / 2);
    }
    for (int i = 1; i <= 20; i++) {
      live.set(10 * i, 10 * i + 500, 1).update();
    }

    assertThat(live.update().method()).isEqualTo(TreeUpdate.Method.MENDED);
  }

  @Test
  void neitherWorkNorStoredFlowDrifts() throws InterruptedException {
    Churn churn = new Churn(Family.SOCIAL, 10_000, 1);
    churn.run(1, 10);
    double fresh = churn.live.flowsPerEdge();
    long early = churn.run(1000, 6);
    churn.run(3000, 6);
    assertThat(churn.run(1000, 6)).isLessThan(early * 5 / 4);
    assertThat(churn.live.flowsPerEdge()).isBetween(0.5 * fresh, 1.1 * fresh);
  }
}
