package dev.cuttree.bench.engine;

import dev.cuttree.engine.Algorithm;
import dev.cuttree.engine.Distribution;
import dev.cuttree.engine.EdgeList;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Compares what a second thread gains with the most that the machine has to give: what two builds
 * that share nothing gain by running side by side. Cores that share caches or are lent to others
 * give less than 2, and that is no part of the engine's serial share.
 */
public final class ThreadsBenchmark {
  private static final int WARM_UP_ROUNDS = 10;
  private static final int ROUNDS = 31;

  private ThreadsBenchmark() {}

  /** Takes graph files, and prints median seconds and the medians of each round's ratios. */
  public static void main(String[] args) throws InterruptedException, ExecutionException {
    Table.header("graph", "1 thread", "2 threads", "gain", "gain side by side", "serial share");
    for (String name : args) {
      compare(Path.of(name));
    }
  }

  private static void compare(Path file) throws InterruptedException, ExecutionException {
    EdgeList edges = GraphFile.read(file, new ReadOptions()).edges();
    List<Double> ones = new ArrayList<>();
    List<Double> twos = new ArrayList<>();
    List<Double> gains = new ArrayList<>();
    List<Double> ceilings = new ArrayList<>();
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      Timed one = Timed.build(edges, Algorithm.AUTO, 1);
      double two = Timed.build(edges, Algorithm.AUTO, 2).secondsIf(one.distribution(), "2 threads");
      double beside = sideBySide(edges, one.distribution());
      if (round >= 0) {
        ones.add(one.seconds());
        twos.add(two);
        gains.add(one.seconds() / two);
        ceilings.add(2 * one.seconds() / beside);
      }
    }
    double gain = Timed.median(gains);
    double ceiling = Timed.median(ceilings);
    // Amdahl's law, solved for the share, where the rest runs as fast as the machine allows.
    double serial = ceiling > 1 ? Math.max(0, (ceiling / gain - 1) / (ceiling - 1)) : Double.NaN;
    Table.row(Table.nameOf(file), Timed.median(ones), Timed.median(twos), gain, ceiling, serial);
  }

  /** Returns the mean seconds of two builds on one thread each, which start together. */
  private static double sideBySide(EdgeList edges, Distribution expected)
      throws InterruptedException, ExecutionException {
    FutureTask<Timed> other = new FutureTask<>(() -> Timed.build(edges, Algorithm.AUTO, 1));
    new Thread(other, "beside").start();
    double own = Timed.build(edges, Algorithm.AUTO, 1).secondsIf(expected, "one of two builds");
    return (own + other.get().secondsIf(expected, "one of two builds")) / 2;
  }
}
