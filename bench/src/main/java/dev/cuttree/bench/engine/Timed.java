package dev.cuttree.bench.engine;

import dev.cuttree.engine.Algorithm;
import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.Distribution;
import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import java.util.List;

/** One build: how long it took, and what it found. */
record Timed(double seconds, Distribution distribution) {
  private static final double WARM_UP_SECONDS = 2;

  /** Times the engine from a parsed edge list to the finished tree. */
  static Timed build(EdgeList edges, Algorithm algorithm, int threads) throws InterruptedException {
    CutTreeBuilder builder = new CutTreeBuilder().algorithm(algorithm).threads(threads);
    long start = System.nanoTime();
    CutTree tree = builder.build(Graph.of(edges, threads)).tree();
    return new Timed(secondsSince(start), tree.distribution());
  }

  /** Builds until the compiler has had time to settle. */
  static void warmUp(EdgeList edges, Algorithm algorithm, int threads) throws InterruptedException {
    for (double spent = 0; spent < WARM_UP_SECONDS; ) {
      spent += build(edges, algorithm, threads).seconds();
    }
  }

  /** Takes a peer's result, given as the edges of its tree. A tree is its own cut tree. */
  static Timed ofPeer(double seconds, EdgeList tree) throws InterruptedException {
    return new Timed(seconds, build(tree, Algorithm.AUTO, 1).distribution());
  }

  static double secondsSince(long nanoTime) {
    return (double) (System.nanoTime() - nanoTime) / 1e9;
  }

  /** Returns NaN if there is nothing to take the median of. */
  static double median(List<Double> values) {
    double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
    int n = sorted.length;
    return n == 0 ? Double.NaN : (sorted[(n - 1) / 2] + sorted[n / 2]) / 2;
  }

  /** Returns the time, unless the result differs from the one expected. */
  double secondsIf(Distribution expected, String who) {
    if (!distribution.equals(expected)) {
      throw new IllegalStateException(who + " found " + distribution + " instead of " + expected);
    }
    return seconds;
  }
}
