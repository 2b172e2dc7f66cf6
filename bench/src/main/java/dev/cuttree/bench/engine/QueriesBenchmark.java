package dev.cuttree.bench.engine;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.Dendrogram;
import dev.cuttree.engine.Distribution;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.ReadOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times the queries over a tree, with JMH. */
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 10, time = 1)
@BenchmarkMode(Mode.AverageTime)
public class QueriesBenchmark {
  private static final String PATH = "path";

  /** A tree to ask about random pairs: a file's, or a path of a million vertices. */
  @State(Scope.Thread)
  public static class Pairs {
    @Param(PATH)
    public String graph;

    private final SplittableRandom random = new SplittableRandom(1);
    private CutTree tree;

    @Setup
    public void build() throws InterruptedException {
      tree =
          graph.equals(PATH)
              ? randomTree(1_000_000, 1)
              : new CutTreeBuilder()
                  .build(GraphFile.read(Path.of(graph), new ReadOptions()).toGraph())
                  .tree();
    }
  }

  /** A tree of three million vertices that has not been queried yet, and so has no index. */
  @State(Scope.Thread)
  public static class Fresh {
    /** How far back a vertex's parent may be: 1 makes a path, more makes a bush. */
    @Param({"1", "3000000"})
    public int reach;

    private CutTree tree;

    @Setup(Level.Invocation)
    public void build() {
      tree = randomTree(3_000_000, reach);
    }
  }

  /** Takes graph files. */
  public static void main(String[] files) throws RunnerException {
    String[] graphs = Stream.concat(Arrays.stream(files), Stream.of(PATH)).toArray(String[]::new);
    new Runner(
            new OptionsBuilder()
                .include(QueriesBenchmark.class.getName())
                .param("graph", graphs)
                .build())
        .run();
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.NANOSECONDS)
  public long pair(Pairs state) {
    int n = state.tree.vertexCount();
    int u = state.random.nextInt(n);
    return state.tree.connectivity(u, (u + 1 + state.random.nextInt(n - 1)) % n);
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public Distribution distribution(Fresh state) {
    return state.tree.distribution();
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public Dendrogram dendrogram(Fresh state) {
    return state.tree.dendrogram();
  }

  private static CutTree randomTree(int vertices, int reach) {
    SplittableRandom random = new SplittableRandom(vertices);
    int[] parent = new int[vertices];
    Arrays.setAll(parent, v -> v == 0 ? -1 : v - 1 - random.nextInt(Math.min(v, reach)));
    return CutTree.of(parent, random.longs(vertices, 1, 1001).toArray());
  }
}
