package dev.cuttree.bench.stream;

import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import dev.cuttree.engine.Weights;
import dev.cuttree.formats.EventFile;
import dev.cuttree.formats.ReadOptions;
import dev.cuttree.job.CutTreeJob;
import dev.cuttree.kafka.EdgeProducer;
import dev.cuttree.kafka.TopicReader;
import dev.cuttree.kafka.TreeChunk;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * The time from a window's closing to its records, on a large graph in which 1,000 edges change per
 * window, beside the engine's own build of the same graph.
 *
 * <p>Arguments: a graph file, windows (20), and job options. Time starts before the closing
 * heartbeat is sent, and ends when the job has handed the tree's last chunk to Kafka.
 */
public final class LatencyBenchmark {
  private static final int WARM_UP = 5;
  private static final int REWIRED = 500;

  private final Random random = new Random(1);
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final IntArrayList us = new IntArrayList();
  private final IntArrayList vs = new IntArrayList();

  private LatencyBenchmark(Path file) {
    EventFile.read(
        file,
        new ReadOptions(),
        false,
        edge -> {
          us.add(number(edge.u()));
          vs.add(number(edge.v()));
        });
  }

  /** Runs the benchmark. */
  public static void main(String[] arguments) throws Exception {
    String options = String.join(" ", Arrays.stream(arguments).skip(2).toList());
    new LatencyBenchmark(Path.of(arguments[0])).run(Stand.argument(arguments, 1, 20), options);
  }

  private void run(int windows, String options) throws Exception {
    double[] engine = new double[windows];
    double[] emitted = new double[windows];
    double[] seen = new double[windows];
    try (Stand stand = new Stand(null, options);
        EdgeProducer graph = stand.graph("g");
        TopicReader trees = stand.reader(Stand.TOPICS.trees(), TopicReader.From.BEGINNING)) {
      stand.pipeline.submit(CutTreeJob.Input.ENDLESS);
      for (int i = 0; i < us.size(); i++) {
        graph.add(names.get(us.getInt(i)), names.get(vs.getInt(i)), 1, Instant.EPOCH);
      }
      for (int window = 0; window < WARM_UP + windows; window++) {
        rewire(graph, Instant.ofEpochSecond(window));
        double build = buildMillis();
        // Without this the windows would keep step with the checkpoints.
        Thread.sleep(random.nextInt(1000));
        long closed = System.currentTimeMillis();
        graph.heartbeat(Instant.ofEpochSecond(window + 1L));
        graph.flush();
        List<ConsumerRecord<String, byte[]>> chunks = stand.await(trees, 1);
        int count = TreeChunk.parse(chunks.get(0).value()).chunks();
        chunks.addAll(stand.await(trees, count - chunks.size()));
        if (window >= WARM_UP) {
          seen[window - WARM_UP] = (double) (System.currentTimeMillis() - closed);
          emitted[window - WARM_UP] = (double) (chunks.get(count - 1).timestamp() - closed);
          engine[window - WARM_UP] = build;
        }
      }
    }
    Stand.print("%,d vertices, %,d edges, median of %d windows", names.size(), us.size(), windows);
    Stand.print("engine alone: %.0f ms", Stand.quantile(engine, 0.5));
    Stand.print(
        "closed to emitted: %.0f ms; ratio %.2f",
        Stand.quantile(emitted, 0.5), Stand.quantile(emitted, 0.5) / Stand.quantile(engine, 0.5));
    Stand.print("closed to read, with a checkpoint a second: %.0f ms", Stand.quantile(seen, 0.5));
  }

  /** Moves one end of some edges to a vertex picked in proportion to its degree. */
  private void rewire(EdgeProducer graph, Instant time) {
    for (int i = 0; i < REWIRED; i++) {
      int edge = random.nextInt(us.size());
      String u = names.get(us.getInt(edge));
      graph.remove(u, names.get(vs.getInt(edge)), time);
      vs.set(edge, vs.getInt(random.nextInt(vs.size())));
      graph.add(u, names.get(vs.getInt(edge)), 1, time);
    }
    graph.flush();
  }

  private double buildMillis() throws InterruptedException {
    EdgeList edges = new EdgeList(Weights.UNIT);
    for (int i = 0; i < us.size(); i++) {
      edges.add(us.getInt(i), vs.getInt(i));
    }
    long start = System.nanoTime();
    new CutTreeBuilder().build(Graph.of(edges));
    return (System.nanoTime() - start) / 1e6;
  }

  private int number(String name) {
    int number = numbers.computeIfAbsent(name, unused -> names.size());
    if (number == names.size()) {
      names.add(name);
    }
    return number;
  }
}
