package dev.cuttree.bench.engine;

import dev.cuttree.engine.Algorithm;
import dev.cuttree.engine.Distribution;
import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import dev.cuttree.engine.generated.Family;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times every variant of the algorithm, in the form of the paper's Table I. */
@Command(
    name = "bench/run paper",
    mixinStandardHelpOptions = true,
    description = "Seconds for one build on one thread. DNF: not finished within the limit.")
public final class PaperBenchmark implements Callable<Integer> {
  @Option(names = "--seconds", description = "The limit per cell; ${DEFAULT-VALUE} by default.")
  private int limit = 60;

  @Parameters(arity = "1..*", paramLabel = "FILE")
  private List<Path> files;

  public static void main(String[] args) {
    System.exit(new CommandLine(new PaperBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws InterruptedException, ExecutionException {
    for (Algorithm algorithm : Algorithm.values()) {
      Timed.warmUp(Family.SOCIAL.edges(10_000, 1), algorithm, 1);
    }
    Table.header("graph", "vertices", "edges", "a0", "a1", "a2", "a3", "a4", "a5", "auto");
    for (Path file : files) {
      EdgeList edges = GraphFile.read(file, new ReadOptions()).edges();
      Distribution expected = Timed.build(edges, Algorithm.AUTO, 1).distribution();
      List<Object> row =
          new ArrayList<>(
              List.of(Table.nameOf(file), edges.vertexCount(), Graph.of(edges).edgeCount()));
      for (String name : List.of("A0", "A1", "A2", "A3", "A4", "A5", "AUTO")) {
        row.add(cell(edges, Algorithm.valueOf(name), expected));
      }
      Table.row(row.toArray());
    }
    return 0;
  }

  private Object cell(EdgeList edges, Algorithm algorithm, Distribution expected)
      throws InterruptedException, ExecutionException {
    FutureTask<Timed> build = new FutureTask<>(() -> Timed.build(edges, algorithm, 1));
    Thread thread = new Thread(build);
    thread.start();
    try {
      return build.get(limit, TimeUnit.SECONDS).secondsIf(expected, algorithm.name());
    } catch (TimeoutException e) {
      return "DNF";
    } finally {
      thread.interrupt();
      thread.join();
    }
  }
}
