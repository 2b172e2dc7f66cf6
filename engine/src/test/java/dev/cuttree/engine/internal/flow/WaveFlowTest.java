package dev.cuttree.engine.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.NetworkBuilder;
import dev.cuttree.engine.internal.network.TwoEnds;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WaveFlowTest {
  private static final int ROOT = 0;

  @Test
  void wavesAloneReachTheMaximumOfAFlowToOneVertex() {
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      Network network = randomNetwork(random);
      long[] level = new long[network.vertexCount];
      level[ROOT] = 1;
      Flow byPaths = start(network, level);
      searchNear(byPaths, Long.MAX_VALUE);
      Flow byWaves = start(network, level);
      new WaveFlow(byWaves, () -> true).run(ROOT, Long.MAX_VALUE);
      assertThat(byWaves.missing).as("seed " + seed).isEqualTo(byPaths.missing);
      assertThat(side(byWaves)).as("seed " + seed).isEqualTo(side(byPaths));
    }
  }

  @Test
  void theMethodsContinueEachOthersFlow() {
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      Network network = randomNetwork(random);
      long[] level = new long[network.vertexCount];
      for (int v = 0; v < level.length - 1; v++) {
        level[v] = v == ROOT || random.nextInt(8) == 0 ? 1 : 0;
      }
      Flow byPaths = start(network, level);
      searchNear(byPaths, Long.MAX_VALUE);
      Flow mixed = start(network, level);
      WaveFlow waves = new WaveFlow(mixed, () -> true);
      for (int turn = 0; turn < 3 && searchNear(mixed, random.nextInt(20)); turn++) {
        waves.run(ROOT, random.nextInt(40));
      }
      searchNear(mixed, Long.MAX_VALUE);
      assertThat(mixed.missing).as("seed " + seed).isEqualTo(byPaths.missing);
      assertThat(side(mixed)).as("seed " + seed).isEqualTo(side(byPaths));
    }
  }

  private static Flow start(Network network, long[] level) {
    Flow flow = new Flow(network, level, BuildTracker.silent());
    int source = network.vertexCount - 1;
    flow.start(source, network.degree(source), 1);
    return flow;
  }

  private static boolean searchNear(Flow flow, long mostWork) {
    NearFlow near = new NearFlow(flow, flow.network.lowestNeighbours());
    near.start(Long.MAX_VALUE);
    return near.search(mostWork);
  }

  private static int[] side(Flow flow) {
    Reach reach = Reach.ofSource(flow);
    reach.isWithin(Long.MAX_VALUE);
    return reach.sorted();
  }

  /** A ring with chords, some of them parallel, and capacities of each width. */
  private static Network randomNetwork(Random random) {
    int n = 3 + random.nextInt(30);
    long highest = new long[] {1, 127, 128, 1000, Integer.MAX_VALUE, 1L << 55}[random.nextInt(6)];
    int[][] edges = new int[n + random.nextInt(3 * n)][];
    int[] arcs = new int[n];
    for (int i = 0; i < edges.length; i++) {
      int u = i < n ? i : random.nextInt(n);
      int v = (u + 1 + (i < n ? 0 : random.nextInt(n - 1))) % n;
      edges[i] = new int[] {u, v};
      arcs[u]++;
      arcs[v]++;
    }
    NetworkBuilder builder = new NetworkBuilder(arcs, highest, TwoEnds.ONE);
    for (int[] edge : edges) {
      long capacity = random.nextBoolean() ? highest : 1 + random.nextLong(highest);
      builder.add(edge[0], edge[1], capacity);
    }
    return builder.build();
  }
}
