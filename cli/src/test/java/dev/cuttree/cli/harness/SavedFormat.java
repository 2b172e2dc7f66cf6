package dev.cuttree.cli.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.cli.stream.Pipeline;
import dev.cuttree.job.CutTreeJob;
import dev.cuttree.job.JobOptions;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One stored format, as committed: a stream in two halves, a savepoint from between them, and the
 * stream's whole output. Every later version must read those records and carry on from that
 * savepoint, so the files never change.
 *
 * <p>Run as a program with a new folder that holds the two halves and {@code options.txt}, it
 * records the rest.
 */
public record SavedFormat(Path folder, JobOptions options) {
  public static final String GRAPH = "friends";

  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]).toAbsolutePath();
    SavedFormat format = in(folder);
    Path savepoint = Files.createDirectory(folder.resolve("savepoint"));
    try (Pipeline pipeline = format.start(Map.of())) {
      format.send(pipeline, "edges-before");
      pipeline.submit(CutTreeJob.Input.ENDLESS);
      awaitWatch(pipeline, "half");
      // A savepoint with a transaction still to commit would need this broker to be restored.
      Thread.sleep(5000);
      String taken = new FlinkRest(pipeline.dashboard()).stop(Files.createTempDirectory("format"));
      Files.copy(Path.of(taken.replace("file:", ""), "_metadata"), savepoint.resolve("_metadata"));
    }
    try (Pipeline pipeline = format.start(Map.of())) {
      format.send(pipeline, "edges-before");
      format.send(pipeline, "edges-after");
      pipeline.submit(CutTreeJob.Input.ENDLESS);
      Output output = awaitWatch(pipeline, "end");
      for (String topic : List.of("distributions", "trees", "alerts", "rejects")) {
        Files.write(folder.resolve(topic + ".jsonl"), output.of(topic, GRAPH));
      }
    }
    System.exit(0);
  }

  public static SavedFormat in(Path folder) throws IOException {
    String options = Files.readString(folder.resolve("options.txt")).strip();
    return new SavedFormat(folder.toAbsolutePath(), JobOptions.parse(options.split(" ")));
  }

  public Pipeline start(Map<String, String> flink) throws Exception {
    return new Pipeline(Pipeline.Setup.temporary(flink), options, System.err::println);
  }

  public void send(Pipeline pipeline, String half) throws Exception {
    List<Map.Entry<String, String>> records =
        sample(half).stream().map(line -> Map.entry(GRAPH, line)).toList();
    Workload.send(pipeline.kafka(), Topics.DEFAULT, records);
  }

  /** Waits for the alert that ends a half, and for the other topics' part of its transaction. */
  public static Output awaitWatch(Pipeline pipeline, String id) {
    return Patience.await()
        .until(
            () -> Output.read(pipeline.kafka(), Topics.DEFAULT),
            output -> {
              assertThat(pipeline.isFinished()).isFalse();
              return parse(output.of("alerts", GRAPH), Alert::parse).stream()
                  .filter(alert -> id.equals(alert.id()))
                  .map(alert -> "\"version\":" + alert.version() + ",")
                  .anyMatch(
                      version ->
                          output.of("trees", GRAPH).toString().contains(version)
                              && output.of("distributions", GRAPH).toString().contains(version));
            });
  }

  public List<String> sample(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name + ".jsonl"));
  }

  public static <T> List<T> parse(List<String> records, Function<byte[], T> parser) {
    return records.stream().map(record -> parser.apply(record.getBytes(UTF_8))).toList();
  }
}
