package dev.cuttree.bench.stream;

import dev.cuttree.formats.EdgeEvent;
import dev.cuttree.formats.EventFile;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.ReadOptions;
import dev.cuttree.job.CutTreeJob;
import dev.cuttree.kafka.EdgeProducer;
import dev.cuttree.kafka.TopicReader;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * What a version costs through the whole job with {@code --updates rebuild}, over what it costs
 * with {@code incremental}. As in a replay, all input is there before the job starts.
 *
 * <p>Arguments: a folder that has SNAP's files somewhere below it, and optionally a regular
 * expression that chooses rows, such as {@code "dblp 10 "}. Rows without their file are left out.
 * Or else graph files, each of which gets a row of 10 changes.
 */
public final class UpdatesBenchmark {
  private static final String DEFAULT_RULES = "watch,split,shift";

  /** Stands for a stream's own events, in windows of an hour. */
  private static final int HOURLY = 0;

  private static final long HOUR = 3_600_000;

  /** The rebuilding job runs no more windows than this, as each costs it the same. */
  private static final int MOST_REBUILT = 60;

  /** The first argument of a child process, and the start of the line with its result. */
  private static final String ONE_RUN = "--one-run";

  private record Row(String graph, int changes, String rules, int windows) {
    static Row ofTenChanges(String graph) {
      return new Row(graph, 10, DEFAULT_RULES, 2000);
    }
  }

  private static final List<Row> ROWS =
      List.of(
          new Row("com-dblp", 1000, DEFAULT_RULES, 300),
          new Row("com-dblp", 10, DEFAULT_RULES, 10_000),
          new Row("com-dblp", 1000, "all", 300),
          new Row("com-dblp", 10, "all", 2000),
          Row.ofTenChanges("ego-twitter"),
          Row.ofTenChanges("soc-Epinions1"),
          new Row("web-NotreDame", 1000, DEFAULT_RULES, 60),
          new Row("com-dblp", 40_000, DEFAULT_RULES, 60),
          new Row("sx-mathoverflow", HOURLY, DEFAULT_RULES, 2000));

  /** Sends the first window, and so many after it. */
  private interface Input {
    void send(EdgeProducer out, int windows);
  }

  /**
   * The milliseconds of each version after the first, and the heap that the job holds at the end.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Run(double[] millis, long heapBytes) {
    double mean(double from, double to) {
      int start = (int) (from * millis.length);
      return Arrays.stream(millis, start, (int) (to * millis.length)).average().orElseThrow();
    }
  }

  private UpdatesBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals(ONE_RUN)) {
      Row row =
          new Row("", Integer.parseInt(arguments[2]), arguments[3], Integer.parseInt(arguments[4]));
      Run run = run(Path.of(arguments[1]), row, arguments[5]);
      Stand.print(
          "%s %d %s",
          ONE_RUN,
          run.heapBytes,
          Arrays.stream(run.millis).mapToObj(Double::toString).collect(Collectors.joining(" ")));
      return;
    }
    Stand.print(
        "| graph | changes | rules | windows | rebuild, ms | incremental, ms | gain | gain without"
            + " the first tenth | last tenth / second | slowest, in rebuilds | heap, incremental /"
            + " rebuild |%n|---|---:|---|%s",
        "---:|".repeat(8));
    // With the default rules, and then with all.
    List<Double> dblp = new ArrayList<>();
    for (Map.Entry<Row, Path> chosen : choose(arguments)) {
      Row row = chosen.getKey();
      Run rebuilt = fork(chosen.getValue(), row, "rebuild");
      Run mended = fork(chosen.getValue(), row, "incremental");
      double rebuild = rebuilt.mean(0, 1);
      Stand.print(
          "| %s | %s | %s | %,d | %.0f | %.2f | %.2f | %.2f | %.2f | %.1f | %.2f |",
          row.graph,
          row.changes == HOURLY ? "an hour's" : String.format(Locale.ROOT, "%,d", row.changes),
          row.rules.equals(DEFAULT_RULES) ? "default" : row.rules,
          mended.millis.length,
          rebuild,
          mended.mean(0, 1),
          rebuild / mended.mean(0, 1),
          rebuilt.mean(0.1, 1) / mended.mean(0.1, 1),
          mended.mean(0.9, 1) / mended.mean(0.1, 0.2),
          Stand.quantile(mended.millis, 1) / rebuild,
          (double) mended.heapBytes / (double) rebuilt.heapBytes);
      if (row.graph.equals("com-dblp") && row.changes == 10) {
        dblp.add(rebuild);
      }
    }
    if (dblp.size() == 2) {
      Stand.print(
          "%nA rebuilt version of com-dblp costs %.2f times as much with all rules.",
          dblp.get(1) / dblp.get(0));
    }
  }

  /** The rows to run, each with its file. */
  private static List<Map.Entry<Row, Path>> choose(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    if (!Files.isDirectory(folder)) {
      return Arrays.stream(arguments)
          .map(Path::of)
          .map(file -> Map.entry(Row.ofTenChanges(String.valueOf(file.getFileName())), file))
          .toList();
    }
    Pattern wanted = Pattern.compile(arguments.length > 1 ? arguments[1] : "");
    List<Map.Entry<Row, Path>> chosen = new ArrayList<>();
    for (Row row : ROWS) {
      if (wanted.matcher(row.graph + " " + row.changes + " " + row.rules).find()) {
        find(folder, row.graph).ifPresent(file -> chosen.add(Map.entry(row, file)));
      }
    }
    return chosen;
  }

  private static Optional<Path> find(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(f -> String.valueOf(f.getFileName()).startsWith(name + ".")).findFirst();
    }
  }

  /** Each run has a process of its own, as a replay does, and so a heap that no other has used. */
  private static Run fork(Path file, Row row, String updates) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(UpdatesBenchmark.class.getName(), ONE_RUN));
    command.addAll(
        List.of(file.toString(), "" + row.changes, row.rules, "" + row.windows, updates));
    Process child = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
    List<String> lines = child.inputReader().lines().filter(l -> l.startsWith(ONE_RUN)).toList();
    if (child.waitFor() != 0 || lines.size() != 1) {
      throw new IllegalStateException("the run of " + row + " with " + updates + " failed");
    }
    double[] numbers =
        Pattern.compile(" ")
            .splitAsStream(lines.get(0))
            .skip(1)
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Run(Arrays.copyOfRange(numbers, 1, numbers.length), (long) numbers[0]);
  }

  private static Run run(Path file, Row row, String updates) throws Exception {
    Input input = row.changes == HOURLY ? hours(file, row.windows) : churn(file, row.changes);
    int windows = updates.equals("rebuild") ? Math.min(row.windows, MOST_REBUILT) : row.windows;
    String options = "--full-tree-every 1000 --rules " + row.rules + " --updates " + updates;
    try (Stand stand = new Stand(null, options);
        TopicReader reader =
            stand.reader(Stand.TOPICS.distributions(), TopicReader.From.BEGINNING)) {
      try (EdgeProducer out = stand.graph("g")) {
        input.send(out, windows);
        out.heartbeat(Instant.ofEpochSecond(windows + 1L));
      }
      long idleHeap = heapInUse();
      stand.pipeline.submit(CutTreeJob.Input.ENDLESS);
      long[] emitted =
          stand.await(reader, windows + 1).stream().mapToLong(ConsumerRecord::timestamp).toArray();
      double[] millis = new double[emitted.length - 1];
      Arrays.setAll(millis, i -> emitted[i + 1] - emitted[i]);
      return new Run(millis, heapInUse() - idleHeap);
    } finally {
      // Both measurements of the heap must include the input.
      Reference.reachabilityFence(input);
    }
  }

  private static long heapInUse() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /**
   * The graph without a twentieth of its edges. Each window then removes random edges and adds as
   * many of the missing ones, so that the graph stays of its kind however long that goes on.
   */
  private static Input churn(Path file, int changes) {
    LongArrayList all = new LongArrayList();
    GraphFile.read(file, new ReadOptions())
        .toGraph()
        .forEachEdge((u, v, capacity) -> all.add((long) u << 32 | v));
    return (out, windows) -> {
      Random random = new Random(1);
      long[] edges = LongArrays.shuffle(all.toLongArray(), random);
      int missing = edges.length / 20;
      Arrays.sort(edges, missing, edges.length);
      for (int i = missing; i < edges.length; i++) {
        out.add("" + (edges[i] >> 32), "" + (int) edges[i], 1, Instant.EPOCH);
      }
      for (int window = 1; window <= windows; window++) {
        Instant time = Instant.ofEpochSecond(window);
        for (int i = 0; i < changes / 2; i++) {
          int comes = random.nextInt(missing);
          int goes = missing + random.nextInt(edges.length - missing);
          out.add("" + (edges[comes] >> 32), "" + (int) edges[comes], 1, time);
          out.remove("" + (edges[goes] >> 32), "" + (int) edges[goes], time);
          LongArrays.swap(edges, comes, goes);
        }
      }
    };
  }

  /**
   * The last hours of a stream that bring a new edge, each as a window, after all the rest as one.
   */
  private static Input hours(Path file, int count) {
    Set<Set<String>> known = new HashSet<>();
    NavigableMap<Long, List<EdgeEvent>> byHour = new TreeMap<>();
    EventFile.read(
        file,
        new ReadOptions(),
        true,
        event -> byHour.computeIfAbsent(event.time() / HOUR, h -> new ArrayList<>()).add(event));
    List<List<EdgeEvent>> versions = new ArrayList<>();
    List<EdgeEvent> waiting = new ArrayList<>();
    for (List<EdgeEvent> hour : byHour.values()) {
      waiting.addAll(hour);
      int before = known.size();
      hour.stream().filter(e -> !e.u().equals(e.v())).forEach(e -> known.add(Set.of(e.u(), e.v())));
      if (known.size() > before) {
        versions.add(List.copyOf(waiting));
        waiting.clear();
      }
    }
    return (out, windows) -> {
      int first = versions.size() - count - 1;
      for (int i = 0; i <= first + windows; i++) {
        Instant time = Instant.ofEpochSecond(Math.max(0, i - first));
        versions.get(i).forEach(event -> out.add(event.u(), event.v(), 1, time));
      }
    };
  }
}
