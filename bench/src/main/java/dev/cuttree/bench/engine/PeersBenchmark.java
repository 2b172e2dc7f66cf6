package dev.cuttree.bench.engine;

import dev.cuttree.engine.Algorithm;
import dev.cuttree.engine.Distribution;
import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Builds each graph beside the peers, taking turns so that noise falls on all alike. */
@Command(
    name = "bench/run peers",
    mixinStandardHelpOptions = true,
    description = "Median seconds to build, and the authors' time divided by ours.")
public final class PeersBenchmark implements Callable<Integer> {
  /** What takes longer than this is run once. */
  private static final double SLOW_SECONDS = 30;

  @Option(
      names = "--authors",
      paramLabel = "PROGRAM",
      description = "The authors' gomory_hu program.")
  private @Nullable Path authors;

  @Option(names = "--rounds", description = "Runs of each contender; ${DEFAULT-VALUE} by default.")
  private int rounds = 5;

  @Option(
      names = "--jgrapht-seconds",
      description = "JGraphT's limit; ${DEFAULT-VALUE} by default.")
  private double jgraphtSeconds = 60;

  @Option(names = "--no-a5", description = "Leave out the paper's algorithm.")
  private boolean skipA5;

  @Parameters(arity = "1..*", paramLabel = "FILE")
  private List<Path> files;

  /** The logarithms of the ratios for one thread, two threads and a5, summed over the graphs. */
  private final double[] logRatios = new double[3];

  public static void main(String[] args) {
    System.exit(new CommandLine(new PeersBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Table.header(
        "graph",
        "edges",
        "JGraphT",
        "authors",
        "auto, 1 thread",
        "auto, 2 threads",
        "a5",
        "ratio, 1",
        "ratio, 2",
        "ratio, a5");
    for (Path file : files) {
      compare(file);
    }
    Table.row("geometric mean", "", "", "", "", "", "", mean(0), mean(1), mean(2));
    return 0;
  }

  private double mean(int column) {
    return Math.exp(logRatios[column] / files.size());
  }

  private void compare(Path file) throws IOException, InterruptedException {
    EdgeList edges = GraphFile.read(file, new ReadOptions()).edges();
    Graph graph = Graph.of(edges);
    Distribution expected = Timed.build(edges, Algorithm.AUTO, 1).distribution();
    Timed.warmUp(edges, Algorithm.AUTO, 2);
    if (!skipA5) {
      Timed.warmUp(edges, Algorithm.A5, 1);
    }
    List<Double> theirs = new ArrayList<>();
    List<Double> one = new ArrayList<>();
    List<Double> two = new ArrayList<>();
    List<Double> a5 = new ArrayList<>();
    try (AuthorsProgram peer = authors == null ? null : new AuthorsProgram(authors, graph)) {
      for (int round = 0; round < rounds; round++) {
        if (peer != null && isWorthRepeating(theirs)) {
          theirs.add(peer.run().secondsIf(expected, "the authors' program"));
        }
        one.add(Timed.build(edges, Algorithm.AUTO, 1).secondsIf(expected, "one thread"));
        two.add(Timed.build(edges, Algorithm.AUTO, 2).secondsIf(expected, "two threads"));
        if (!skipA5 && isWorthRepeating(a5)) {
          a5.add(Timed.build(edges, Algorithm.A5, 1).secondsIf(expected, "a5"));
        }
      }
    }
    Optional<Timed> jgrapht = Gusfield.run(graph, jgraphtSeconds);
    double base = Timed.median(theirs);
    double[] ours = {Timed.median(one), Timed.median(two), Timed.median(a5)};
    for (int i = 0; i < ours.length; i++) {
      logRatios[i] += Math.log(base / ours[i]);
    }
    Table.row(
        Table.nameOf(file),
        graph.edgeCount(),
        jgrapht.map(run -> run.secondsIf(expected, "JGraphT")).orElse(Double.NaN),
        base,
        ours[0],
        ours[1],
        ours[2],
        base / ours[0],
        base / ours[1],
        base / ours[2]);
  }

  private static boolean isWorthRepeating(List<Double> seconds) {
    return seconds.isEmpty() || seconds.get(0) < SLOW_SECONDS;
  }
}
