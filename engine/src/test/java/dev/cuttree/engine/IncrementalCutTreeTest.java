package dev.cuttree.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cuttree.engine.TreeUpdate.Method;
import dev.cuttree.engine.generated.Family;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class IncrementalCutTreeTest {
  private final IncrementalCutTree live = new IncrementalCutTree(new CutTreeBuilder());

  //   1   3
  //  / \ / \
  // 2 - 0 - 4 - 5
  private void bowTie() throws InterruptedException {
    live.set(0, 1, 1).set(1, 2, 1).set(2, 0, 1).set(0, 3, 1).set(3, 4, 1).set(4, 0, 1);
    live.set(4, 5, 1).update();
  }

  private static List<String> changes(TreeUpdate update) {
    List<String> changes = new ArrayList<>();
    update.forEachChangedRow((v, parent, weight) -> changes.add(v + ">" + parent + ":" + weight));
    update.forEachRemovedVertex(v -> changes.add("-" + v));
    return changes;
  }

  @Test
  void reportsOnlyTheRowsThatChanged() throws InterruptedException {
    bowTie();
    // The first mended update may move the root to the centre.
    live.update();
    TreeUpdate update = live.remove(5, 4).set(1, 7, 3).update();
    assertThat(update.method()).isEqualTo(Method.MENDED);
    assertThat(changes(update)).containsExactly("7>1:3", "-5");
    assertThat(changes(live.set(0, 1, 9).set(1, 0, 1).remove(8, 9).update())).isEmpty();
  }

  @Test
  void aLoopKeepsItsVertexAndAGraphMayEmpty() throws InterruptedException {
    live.set(3, 4, 2).set(4, 4, 1).update();
    assertThat(changes(live.remove(3, 4).update())).containsExactly("4>-1:0", "-3");
    assertThat(changes(live.remove(4, 4).update())).containsExactly("-4");
    assertThat(live.vertexCount()).isZero();
  }

  @Test
  void renumberingKeepsGraphAndTree() throws InterruptedException {
    bowTie();
    live.set(5, 3, 1).update();
    long[] rows = Proof.rows(live.tree().tree());
    live.remove(3, 5).renumber(v -> 2 * v);
    assertThat(Proof.rows(live.tree().tree())).isEqualTo(rows);
    assertThat(live.connectivity(6, 8)).isEqualTo(3);
    live.update();
    assertThat(live.connectivity(6, 8)).isEqualTo(2);
    assertThatIllegalArgumentException().isThrownBy(() -> live.renumber(v -> 20 - v));
  }

  @Test
  void anInterruptedUpdateChangesNothingAndCanBeRepeated() throws InterruptedException {
    bowTie();
    for (int changes : new int[] {1, 100}) {
      live.update();
      int edges = live.edgeCount();
      for (int i = 0; i < changes; i++) {
        live.set(5, 100 * changes + i, 4);
      }
      Thread.currentThread().interrupt();
      assertThatThrownBy(live::update).isInstanceOf(InterruptedException.class);
      assertThat(Thread.interrupted()).isFalse();
      assertThat(live.edgeCount()).isEqualTo(edges);
      assertThat(live.contains(100 * changes)).isFalse();
      assertThat(changes(live.update())).contains(100 * changes + ">5:4");
      assertThat(live.edgeCount()).isEqualTo(edges + changes);
    }
  }

  @Test
  void capacitiesMayFillSixtyFourBitsButNoMore() throws InterruptedException {
    bowTie();
    live.update();
    live.set(5, 6, Long.MAX_VALUE - 7).update();
    assertThat(live.connectivity(5, 6)).isEqualTo(Long.MAX_VALUE - 7);
    assertThatThrownBy(live.remove(0, 1).set(6, 7, 2)::update)
        .isInstanceOf(GraphTooLargeException.class);
    assertThat(changes(live.update())).isEmpty();
    assertThat(live.connectivity(0, 1)).isEqualTo(2);
  }

  @Test
  void aGraphWhoseProofsDoNotFitIsRebuilt() throws InterruptedException {
    Family.SOCIAL.generate(5000, 1, live::set);
    live.update();
    assertThat(live.set(1, 2, 5).update().method()).isEqualTo(Method.MENDED);
    long needed = live.memoryUsed();
    live.memoryLimit(needed / 2);
    for (int i = 0; i < 3; i++) {
      assertThat(live.set(1, 2, 6 + i).update().method()).isEqualTo(Method.REBUILT_FOR_MEMORY);
      assertThat(live.memoryUsed()).isZero();
    }
    live.memoryLimit(2 * needed);
    for (int pause = 0; pause < 30; pause++) {
      live.update();
    }
    assertThat(live.remove(1, 2).update().method()).isEqualTo(Method.MENDED);
  }

  @Test
  void theSameCallsGiveTheSameTreesOnAnyNumberOfThreads() throws InterruptedException {
    IncrementalCutTree other = new IncrementalCutTree(new CutTreeBuilder().threads(1));
    RandomBatches first = new RandomBatches(5, 2000);
    RandomBatches second = new RandomBatches(5, 2000);
    for (int i = 0; i < 300; i++) {
      first.next(live::set);
      second.next(other::set);
      assertThat(changes(live.update())).isEqualTo(changes(other.update()));
    }
  }

  @Test
  void badArgumentsAreRefused() throws InterruptedException {
    bowTie();
    assertThatIllegalArgumentException().isThrownBy(() -> live.set(-1, 0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> live.set(1, 0, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> live.connectivity(1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> live.smallerSide(1, 6));
    assertThatIllegalArgumentException().isThrownBy(() -> live.memoryLimit(-1));
    assertThatThrownBy(() -> live.set(0, Integer.MAX_VALUE, 1))
        .isInstanceOf(GraphTooLargeException.class);
  }
}
