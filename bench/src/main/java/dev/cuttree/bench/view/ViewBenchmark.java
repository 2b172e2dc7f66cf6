package dev.cuttree.bench.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.broker.EmbeddedBroker;
import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.Graph;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.ReadOptions;
import dev.cuttree.formats.VertexNames;
import dev.cuttree.kafka.Topics;
import dev.cuttree.view.View;
import dev.cuttree.view.ViewSettings;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import org.apache.kafka.common.utils.Utils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Loads a graph's tree into a view through a real broker. Compares the rate of pair queries with
 * that of a constant reply, in alternating rounds, and measures the replies that the page asks for.
 */
@Command(name = "view", mixinStandardHelpOptions = true)
public final class ViewBenchmark implements Callable<Integer> {
  private static final String ROUTES = "/api/graphs/" + Publisher.GRAPH + "/";
  private static final int PAIRS = 100_000;
  private static final int CHECKED_PAIRS = 2000;
  private static final int OPENED_FOLDS = 500;
  private static final int WARM_UP_ROUNDS = 2;
  private static final ObjectMapper JSON = new ObjectMapper();

  @Parameters(paramLabel = "GRAPH", description = "A graph file.")
  private Path file;

  @Option(names = "--rounds", description = "Measured rounds. Default: ${DEFAULT-VALUE}.")
  private int rounds = 5;

  @Option(
      names = "--seconds",
      description = "For each kind of request in a round. Default: ${DEFAULT-VALUE}.")
  private int seconds = 3;

  private ViewBenchmark() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new ViewBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws Exception {
    GraphFile read = GraphFile.read(file, new ReadOptions());
    Graph graph = read.toGraph();
    System.out.println(read.summary(graph));
    CutTree tree = new CutTreeBuilder().build(graph).tree();
    Path data = Files.createTempDirectory("cuttree-bench");
    try (EmbeddedBroker broker = EmbeddedBroker.start(data)) {
      Topics.DEFAULT.create(broker.clientSettings(), 1);
      Publisher.publish(broker.clientSettings(), tree, read.names(), graph.edgeCount());
      try (View view =
              View.start(
                  broker.clientSettings(),
                  Topics.DEFAULT,
                  ViewSettings.onLoopback(0),
                  ViewBenchmark::warn);
          Connection connection = new Connection(view.address())) {
        awaitTree(connection);
        compareRates(connection, checkedQueries(connection, tree, read.names()));
        measureReplies(view.address(), query(read.names(), 0, 1));
      }
    } finally {
      Utils.delete(data.toFile());
    }
    return 0;
  }

  private static void warn(String problem) {
    System.err.println(problem);
  }

  private static void awaitTree(Connection connection) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
    while (JSON.readTree(connection.exchange(Connection.request("/api/graphs"))).isEmpty()
        || JSON.readTree(connection.exchange(Connection.request(ROUTES + "history?u=a&v=b")))
            .isEmpty()) {
      if (System.nanoTime() - deadline > 0) {
        throw new IOException("the view did not load the tree within a minute");
      }
      Thread.sleep(100);
    }
  }

  private static String query(VertexNames names, int u, int v) {
    return "?u="
        + URLEncoder.encode(names.name(u), UTF_8)
        + "&v="
        + URLEncoder.encode(names.name(v), UTF_8);
  }

  /** Requests for random pairs, the first of which are checked against the tree. */
  private static List<byte[]> checkedQueries(Connection connection, CutTree tree, VertexNames names)
      throws IOException {
    Random random = new Random(1);
    List<byte[]> requests = new ArrayList<>();
    for (int i = 0; i < PAIRS; i++) {
      int u = random.nextInt(names.size());
      int v = (u + 1 + random.nextInt(names.size() - 1)) % names.size();
      requests.add(Connection.request(ROUTES + "connectivity" + query(names, u, v)));
      if (i < CHECKED_PAIRS
          && JSON.readTree(connection.exchange(requests.get(i))).get("value").asLong()
              != tree.connectivity(u, v)) {
        throw new IllegalStateException("a wrong answer to " + query(names, u, v));
      }
    }
    return requests;
  }

  private void compareRates(Connection connection, List<byte[]> pairs) throws IOException {
    List<byte[]> constant = List.of(Connection.request("/api/health"));
    double[] ratios = new double[rounds];
    System.out.println("round  constant/s     pairs/s  ratio");
    for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
      double constantRate = rate(connection, constant);
      double pairRate = rate(connection, pairs);
      if (round >= 0) {
        ratios[round] = pairRate / constantRate;
        System.out.printf(
            "%5d %,11.0f %,11.0f %6.2f%n", round + 1, constantRate, pairRate, ratios[round]);
      }
    }
    Arrays.sort(ratios);
    System.out.printf("median ratio, on one connection: %.2f%n", ratios[rounds / 2]);
  }

  private double rate(Connection connection, List<byte[]> requests) throws IOException {
    long start = System.nanoTime();
    int done = 0;
    while (System.nanoTime() - start < Duration.ofSeconds(seconds).toNanos()) {
      connection.exchange(requests.get(done++ % requests.size()));
    }
    return done * 1e9 / (double) (System.nanoTime() - start);
  }

  private static void measureReplies(URI view, String pair) throws IOException {
    System.out.println("     bytes  reply");
    for (String path :
        List.of(
            "/",
            "/uplot.js",
            "/api/status",
            "/api/graphs",
            ROUTES + "timeline",
            ROUTES + "distribution",
            ROUTES + "headlines",
            ROUTES + "vertices",
            ROUTES + "history" + pair)) {
      System.out.printf("%,10d  %s%n", fetch(view, path).length, path);
    }
    Queue<String> folds = new ArrayDeque<>(List.of(""));
    int largest = 0;
    int opened = 0;
    for (; opened < OPENED_FOLDS && !folds.isEmpty(); opened++) {
      byte[] reply = fetch(view, ROUTES + "dendrogram" + folds.remove());
      largest = Math.max(largest, reply.length);
      for (JsonNode fold : JSON.readTree(reply).findValues("folded")) {
        folds.add("?node=" + fold.get("node") + "&from=" + fold.get("from"));
      }
    }
    System.out.printf("%,10d  %sdendrogram, the largest of %d branches%n", largest, ROUTES, opened);
  }

  private static byte[] fetch(URI view, String path) throws IOException {
    try (InputStream in = view.resolve(path).toURL().openStream()) {
      return in.readAllBytes();
    }
  }
}
