package dev.cuttree.bench.engine;

import dev.cuttree.engine.Algorithm;
import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Weights;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compares reading a file with building its tree, and unit capacities with summed weights. */
public final class FilesBenchmark {
  private static final int ROUNDS = 9;

  private FilesBenchmark() {}

  /** Takes graph files, and prints median seconds, with builds on two threads. */
  public static void main(String[] args) throws InterruptedException {
    Table.header("graph", "read", "build, unit", "build, sum", "read / unit", "sum / unit");
    for (String name : args) {
      Path file = Path.of(name);
      EdgeList summed = GraphFile.read(file, new ReadOptions().weights(Weights.SUM)).edges();
      Timed.warmUp(summed, Algorithm.AUTO, 2);
      List<Double> reads = new ArrayList<>();
      List<Double> units = new ArrayList<>();
      List<Double> sums = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        long start = System.nanoTime();
        EdgeList edges = GraphFile.read(file, new ReadOptions()).edges();
        reads.add(Timed.secondsSince(start));
        units.add(Timed.build(edges, Algorithm.AUTO, 2).seconds());
        sums.add(Timed.build(summed, Algorithm.AUTO, 2).seconds());
      }
      double read = Timed.median(reads);
      double unit = Timed.median(units);
      double sum = Timed.median(sums);
      Table.row(Table.nameOf(file), read, unit, sum, read / unit, sum / unit);
    }
  }
}
