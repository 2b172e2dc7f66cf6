package dev.cuttree.bench.stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.job.CutTreeJob;
import dev.cuttree.kafka.EdgeProducer;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TopicReader;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.flink.util.FileUtils;

/**
 * The size of incremental checkpoints on RocksDB when a large graph is stored and little arrives,
 * and the time that a restore takes.
 *
 * <p>Arguments: edges stored (10000000), and seconds (30). Each second brings 1,000 edges and a
 * checkpoint, and every tenth closes a window.
 */
public final class CheckpointBenchmark {
  private static final String OPTIONS =
      "--full-tree-every 1000 --max-edges 500000000 --max-window-events 500000000";

  private final Random random = new Random(1);
  private final int vertices;
  private int window;

  private CheckpointBenchmark(int vertices) {
    this.vertices = vertices;
  }

  /** Runs the benchmark. */
  public static void main(String[] arguments) throws Exception {
    int edges = Stand.argument(arguments, 0, 10_000_000);
    CheckpointBenchmark bench = new CheckpointBenchmark(edges / 10);
    Path data = Files.createTempDirectory("cuttree-bench-");
    try {
      bench.measureCheckpoints(data, edges, Stand.argument(arguments, 1, 30));
      bench.measureRestore(data);
    } finally {
      FileUtils.deleteDirectory(data.toFile());
    }
  }

  private void measureCheckpoints(Path data, int edges, int seconds) throws Exception {
    try (Stand stand = new Stand(data, OPTIONS);
        EdgeProducer graph = stand.graph("g");
        TopicReader reader = stand.reader(Stand.TOPICS.distributions(), TopicReader.From.END)) {
      stand.pipeline.submit(CutTreeJob.Input.ENDLESS);
      send(graph, edges, true);
      Snapshot loaded = Snapshot.parse(stand.await(reader, 1).get(0).value());
      Stand.print("stored: %,d vertices, %,d edges", loaded.vertices(), loaded.edges());

      URI dashboard = stand.pipeline.dashboard();
      String job = get(dashboard, "/jobs").at("/jobs/0/id").asText();
      long loadedAt = System.currentTimeMillis();
      Map<Long, JsonNode> checkpoints = new TreeMap<>();
      for (int second = 1; second <= seconds; second++) {
        send(graph, 1000, second % 10 == 0);
        Thread.sleep(1000);
        for (JsonNode checkpoint : get(dashboard, "/jobs/" + job + "/checkpoints").get("history")) {
          if (checkpoint.get("status").asText().equals("COMPLETED")
              && checkpoint.get("trigger_timestamp").asLong() > loadedAt) {
            checkpoints.put(checkpoint.get("id").asLong(), checkpoint);
          }
        }
      }
      stand.await(reader, seconds / 10);
      report(checkpoints);
    }
  }

  private static void report(Map<Long, JsonNode> checkpoints) {
    double[] state = column(checkpoints, "state_size");
    double[] written = column(checkpoints, "checkpointed_size");
    double[] percent = new double[state.length];
    for (int i = 0; i < percent.length; i++) {
      percent[i] = 100 * written[i] / state[i];
    }
    Stand.print(
        "%d checkpoints: state %.0f MB, written %.0f KB, in %.0f ms (medians)",
        percent.length,
        Stand.quantile(state, 0.5) / 1e6,
        Stand.quantile(written, 0.5) / 1e3,
        Stand.quantile(column(checkpoints, "end_to_end_duration"), 0.5));
    Stand.print(
        "share of the state: median %.3f%%, 90th percentile %.3f%%, most %.3f%%",
        Stand.quantile(percent, 0.5), Stand.quantile(percent, 0.9), Stand.quantile(percent, 1));
  }

  private void measureRestore(Path data) throws Exception {
    try (Stand stand = new Stand(data, OPTIONS);
        EdgeProducer graph = stand.graph("g");
        TopicReader reader = stand.reader(Stand.TOPICS.distributions(), TopicReader.From.END)) {
      long start = System.currentTimeMillis();
      stand.pipeline.submit(CutTreeJob.Input.ENDLESS);
      Stand.print("restore: running after %d ms", System.currentTimeMillis() - start);
      for (String which : new String[] {"first", "second"}) {
        start = System.currentTimeMillis();
        send(graph, 1000, true);
        long millis = stand.await(reader, 1).get(0).timestamp() - start;
        Stand.print("the %s version after it took %d ms", which, millis);
      }
    }
  }

  /** One end of each edge leans towards low numbers, which gives hubs. */
  private void send(EdgeProducer graph, int edges, boolean closeWindow) {
    Instant time = Instant.ofEpochSecond(window);
    for (int i = 0; i < edges; i++) {
      int popular = (int) (vertices * Math.pow(random.nextDouble(), 3));
      graph.add("u" + random.nextInt(vertices), "u" + popular, 1, time);
    }
    if (closeWindow) {
      graph.heartbeat(Instant.ofEpochSecond(++window));
    }
    graph.flush();
  }

  private static double[] column(Map<Long, JsonNode> checkpoints, String field) {
    return checkpoints.values().stream().mapToDouble(node -> node.get(field).asDouble()).toArray();
  }

  private static JsonNode get(URI dashboard, String path) throws IOException {
    return new ObjectMapper().readTree(dashboard.resolve(path).toURL());
  }
}
