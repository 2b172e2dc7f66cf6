package dev.cuttree.engine.internal.sink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.internal.network.BuildThreads;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LocalCutsTest {
  private static final int CLIQUE = 4;

  @Test
  void findsTheSmallestSideOfEverySourceThatASideHolds() {
    int smaller = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int heaviest = seed % 2 == 0 ? 1 : 9;
      Network network = graph(9, 9, (u, v) -> random.nextInt(3) == 0, random, heaviest).network;
      Side around = byTryingAllCuts(network, 8);
      LocalCuts cuts = new LocalCuts(network, BuildTracker.silent());
      for (int v : around.vertices()) {
        Side expected = byTryingAllCuts(network, v);
        Side found = cuts.within(around, v);
        assertThat(cuts.near(v, 0, network.arcCount()).value()).isEqualTo(expected.value());
        assertThat(found.value()).as("seed " + seed).isEqualTo(expected.value());
        if (found.value() < network.degree(v)) {
          assertThat(found.vertices()).as("seed " + seed).isEqualTo(expected.vertices());
          smaller += found.vertices().length < around.vertices().length ? 1 : 0;
        }
      }
    }
    assertThat(smaller).isPositive();
  }

  /** That is what happens when two threads are in one clique, and the later source wins. */
  @Test
  void aSourceThatALaterOneHasOvertakenDoesNotSearchThePiece() {
    int n = 20_000 * CLIQUE;
    Piece chain =
        graph(n, CLIQUE, (u, v) -> u / CLIQUE == v / CLIQUE || v == u + 1, new Random(1), 1);
    Layout layout = Layout.of(chain.network);
    Levels levels = new Levels(chain, layout);
    int[] lastClique = IntStream.range(n - CLIQUE, n).toArray();
    levels.add(new Side(n - 1, 1, lastClique, chain.network.arcCount(lastClique), false, 0));

    BuildTracker tracker = BuildTracker.silent();
    Sweep sweep = BuildThreads.run(1, tracker, threads -> new Sweep(layout, threads, tracker));
    Overlaps overlaps = new Overlaps(chain.network, 1);
    Side side =
        new Separator(levels, sweep, overlaps, new Opening(chain.network, levels), tracker)
            .separate(n - 2, 1, 0);
    sweep.release();

    assertThat(side.value()).isEqualTo(1);
    assertThat(side.vertices()).isEqualTo(lastClique);
    assertThat(levels.sideOf(n - 2)).isSameAs(side);
    assertThat(tracker.work()).isLessThan(chain.network.arcCount() / 20);
  }

  private static Piece graph(
      int n, int span, BiPredicate<Integer, Integer> joined, Random random, int heaviest) {
    int[] first = new int[n + 1];
    IntArrayList higher = new IntArrayList();
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < Math.min(n, u + span); v++) {
        if (joined.test(u, v)) {
          higher.add(v);
        }
      }
      first[u + 1] = higher.size();
    }
    long[] capacities = random.longs(higher.size(), 1, heaviest + 1L).toArray();
    return Piece.whole(new EdgeRows(first, higher.toIntArray(), capacities));
  }

  /** The root is vertex 0. A subset comes before the sets that hold it. */
  private static Side byTryingAllCuts(Network network, int source) {
    long lightest = Long.MAX_VALUE;
    int[] side = {};
    for (int set = 0; set < 1 << network.vertexCount; set += 2) {
      int bits = set | 1 << source;
      int[] members =
          IntStream.range(0, network.vertexCount).filter(v -> (bits >> v & 1) == 1).toArray();
      long value = 0;
      for (int v : members) {
        for (int arc = network.firstArc[v]; arc < network.firstArc[v + 1]; arc++) {
          value += (bits >> network.head[arc] & 1) == 0 ? network.capacity(arc) : 0;
        }
      }
      if (value < lightest) {
        lightest = value;
        side = members;
      }
    }
    return new Side(source, lightest, side, network.arcCount(side), false, 0);
  }
}
