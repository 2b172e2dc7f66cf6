package dev.cuttree.bench.engine;

import dev.cuttree.engine.Algorithm;
import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.generated.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how the time grows with the size, on generated families. */
@Command(
    name = "bench/run scaling",
    mixinStandardHelpOptions = true,
    description = "Median seconds on one thread at a size and at ten times that size.")
public final class ScalingBenchmark implements Callable<Integer> {
  @Option(names = "--edges", description = "The smaller size; ${DEFAULT-VALUE} by default.")
  private int edges = 1_000_000;

  @Option(names = "--rounds", description = "Runs at each size; ${DEFAULT-VALUE} by default.")
  private int rounds = 3;

  @Option(
      names = "--heaviest",
      description = "Weights go from 1 to this; ${DEFAULT-VALUE} by default.")
  private int heaviest = 1;

  @Parameters(paramLabel = "FAMILY", description = "${COMPLETION-CANDIDATES}; all by default.")
  private List<Family> families = List.of(Family.values());

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new ScalingBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
  }

  @Override
  public Integer call() throws InterruptedException {
    Table.header("family", edges + " edges", 10L * edges + " edges", "ratio");
    for (Family family : families) {
      EdgeList small = family.edges(edges, heaviest);
      EdgeList large = family.edges(Math.multiplyExact(10, edges), heaviest);
      Timed.warmUp(small, Algorithm.AUTO, 1);
      List<Double> smallSeconds = new ArrayList<>();
      List<Double> largeSeconds = new ArrayList<>();
      for (int round = 0; round < rounds; round++) {
        smallSeconds.add(Timed.build(small, Algorithm.AUTO, 1).seconds());
        largeSeconds.add(Timed.build(large, Algorithm.AUTO, 1).seconds());
      }
      double before = Timed.median(smallSeconds);
      double after = Timed.median(largeSeconds);
      Table.row(family.name().toLowerCase(Locale.ROOT), before, after, after / before);
    }
    return 0;
  }
}
