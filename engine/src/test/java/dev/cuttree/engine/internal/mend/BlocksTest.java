package dev.cuttree.engine.internal.mend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BlocksTest {
  @Test
  void aHigherGradeIsAlwaysAHigherRank() {
    Random random = new Random(1);
    for (int i = 0; i < 100_000; i++) {
      int a = random.nextInt(1000);
      int b = random.nextInt(1000);
      long level = levelNearAPowerOfTwo(random);
      long other = random.nextBoolean() ? level : levelNearAPowerOfTwo(random);

      if (Blocks.gradeAt(a, level) > Blocks.gradeAt(b, other)) {
        assertThat(Blocks.outranks(a, level, b, other)).as("%d over %d", level, other).isTrue();
      }
    }
  }

  private static long levelNearAPowerOfTwo(Random random) {
    long level = (1L << random.nextInt(Long.SIZE)) + random.nextInt(5) - 2;
    return level < 0 ? Long.MAX_VALUE : level;
  }
}
