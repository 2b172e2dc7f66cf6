package dev.cuttree.engine.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VertexSetTest {
  @Test
  void listsFewVerticesAndManyInOrderAndForgetsThem() {
    int vertices = 1 << 16;
    Random random = new Random(1);
    VertexSet set = new VertexSet(vertices);
    for (int draws : new int[] {0, 5, 4 * vertices, 20, 1000, 1}) {
      set.clear();
      BitSet expected = new BitSet();
      for (int i = 0; i < draws; i++) {
        int v = random.nextInt(vertices);
        assertThat(set.contains(v)).isEqualTo(expected.get(v));
        if (!expected.get(v)) {
          expected.set(v);
          set.add(v);
        }
      }
      assertThat(set.ascending()).isEqualTo(expected.stream().toArray());
    }
  }
}
