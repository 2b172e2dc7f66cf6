package dev.cuttree.engine.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;

class ForestTest {
  /** Two paths, 0-1-2 and 3-4-5-6, beside the lone 7. */
  private static final List<int[]> EDGES =
      List.of(
          new int[] {0, 1, 10},
          new int[] {2, 1, 20},
          new int[] {3, 4, 30},
          new int[] {5, 4, 40},
          new int[] {5, 6, 50});

  @Test
  void rootsEveryTreeAlikeInAnyOrderOfTheEdges() {
    for (int first = 0; first < EDGES.size(); first++) {
      Forest forest = new Forest(8);
      for (int i = 0; i < EDGES.size(); i++) {
        int[] edge = EDGES.get((first + i) % EDGES.size());
        forest.add(edge[0], edge[1], edge[2]);
      }
      forest.peel(0);
      assertThat(forest.parent).containsExactly(-1, 0, 1, 4, 5, -1, 5, -1);
      assertThat(forest.weight).containsExactly(0, 10, 20, 30, 40, 0, 50, 0);
    }
  }

  @Test
  void refusesCycles() {
    Forest forest = new Forest(8);
    EDGES.forEach(edge -> forest.add(edge[0], edge[1], edge[2]));
    forest.add(3, 5, 1);
    assertThatIllegalStateException().isThrownBy(() -> forest.peel(0));
  }
}
