package dev.cuttree.engine.internal.sink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Piece;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OverlapsTest {
  /** Vertices 0, 1 and 2 have the neighbours 4 and 5, and vertex 3 has 6 and 7. */
  private static final EdgeRows GRAPH =
      new EdgeRows(
          new int[] {0, 2, 4, 6, 8, 8, 8, 8, 8}, new int[] {4, 5, 4, 5, 4, 5, 6, 7}, new long[0]);

  private final Overlaps overlaps = new Overlaps(Piece.whole(GRAPH).network, 2);

  @BeforeEach
  void startALongFlow() {
    overlaps.open();
    overlaps.announce(0, 1);
  }

  @Test
  void onlyALaterSourceOfTheSameClusterWaits() {
    assertThat(overlaps.postpones(1, 0)).isFalse();
    assertThat(overlaps.postpones(1, 3)).isFalse();
    assertThat(overlaps.postpones(0, 1)).isFalse();
    assertThat(overlaps.postpones(1, 2)).isTrue();
  }

  @Test
  void aSourceComesBackOnceWhenTheFlowHasEnded() {
    assertThat(overlaps.postpones(1, 2)).isTrue();
    assertThat(overlaps.due(1)).isEmpty();
    overlaps.retract(0);
    assertThat(overlaps.due(0)).isEmpty();
    assertThat(overlaps.due(1)).containsExactly(2);
    assertThat(overlaps.close()).isEmpty();
  }

  @Test
  void closingHandsBackWhatIsLeftAndPostponesNoMore() {
    assertThat(overlaps.postpones(1, 2)).isTrue();
    assertThat(overlaps.close()).containsExactly(2);
    assertThat(overlaps.postpones(1, 2)).isFalse();
  }
}
