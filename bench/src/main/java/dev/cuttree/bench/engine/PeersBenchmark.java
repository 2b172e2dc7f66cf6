package dev.cuttree.bench.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.engine.Distribution;
import dev.cuttree.engine.Graph;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Builds each graph beside the peers, taking turns so that noise falls on all alike. The authors
 * get their best round. Ours is {@code cuttree build --repeat} in a new process, at the median of
 * its later half of builds, and gets its median round.
 */
@Command(
    name = "bench/run peers",
    mixinStandardHelpOptions = true,
    description = "Seconds to build, and the authors' time divided by ours.")
public final class PeersBenchmark implements Callable<Integer> {
  private static final int LARGE_GRAPH = 1_000_000;

  @Option(
      names = "--authors",
      required = true,
      paramLabel = "PROGRAM",
      description = "The authors' gomory_hu program.")
  private Path authors;

  @Option(names = "--rounds", description = "Runs of each contender; ${DEFAULT-VALUE} by default.")
  private int rounds = 3;

  @Option(names = "--jgrapht-seconds", description = "Also run JGraphT, for at most so long.")
  private double jgraphtSeconds;

  @Option(names = "--algorithm", description = "Ours; ${DEFAULT-VALUE} by default.")
  private String algorithm = "auto";

  @Parameters(arity = "1..*", paramLabel = "FILE")
  private List<Path> files;

  /** The logarithms of the ratios for one thread and for two, summed over the graphs. */
  private final double[] logRatios = new double[2];

  public static void main(String[] args) {
    System.exit(new CommandLine(new PeersBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Launcher.prepare();
    Table.header(
        "graph",
        "edges",
        "JGraphT",
        "authors",
        "1 thread",
        "2 threads",
        "ratio, 1",
        "ratio, 2",
        "gain");
    for (Path file : files) {
      compare(file);
    }
    Table.row("geometric mean", "", "", "", "", "", mean(0), mean(1), "");
    return 0;
  }

  private double mean(int column) {
    return Math.exp(logRatios[column] / files.size());
  }

  private void compare(Path file) throws IOException, InterruptedException {
    Graph graph = GraphFile.read(file, new ReadOptions()).toGraph();
    int repeats = graph.edgeCount() > LARGE_GRAPH ? 5 : 25;
    List<Double> theirs = new ArrayList<>();
    List<Double> ones = new ArrayList<>();
    List<Double> twos = new ArrayList<>();
    double jgrapht = Double.NaN;
    try (AuthorsProgram peer = new AuthorsProgram(authors, graph)) {
      for (int round = 0; round < rounds; round++) {
        Timed run = peer.run();
        theirs.add(run.seconds());
        ones.add(build(peer.input(), repeats, 1, run.distribution()));
        twos.add(build(peer.input(), repeats, 2, run.distribution()));
      }
      if (jgraphtSeconds > 0) {
        Distribution expected = peer.lastResult().distribution();
        jgrapht =
            Gusfield.run(graph, jgraphtSeconds)
                .map(run -> run.secondsIf(expected, "JGraphT"))
                .orElse(Double.NaN);
      }
    }
    double base = Collections.min(theirs);
    double one = Timed.median(ones);
    double two = Timed.median(twos);
    logRatios[0] += Math.log(base / one);
    logRatios[1] += Math.log(base / two);
    Table.row(
        Table.nameOf(file),
        graph.edgeCount(),
        jgrapht,
        base,
        one,
        two,
        base / one,
        base / two,
        one / two);
  }

  private double build(Path file, int repeats, int threads, Distribution expected)
      throws IOException, InterruptedException {
    Path tree = file.resolveSibling("cuttree.tree");
    Path report = file.resolveSibling("report.json");
    Launcher.run(
        "build",
        file.toString(),
        "--algorithm=" + algorithm,
        "--threads=" + threads,
        "--repeat=" + repeats,
        "--report=" + report,
        "--output=" + tree);
    Launcher.check(tree, expected);
    JsonNode millis = new ObjectMapper().readTree(report.toFile()).path("buildMillis");
    List<Double> later = new ArrayList<>();
    for (int i = repeats / 2; i < repeats; i++) {
      later.add(millis.path(i).asDouble() / 1000);
    }
    return Timed.median(later);
  }
}
