package dev.cuttree.cli.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.job.CutTreeJob;
import dev.cuttree.job.JobOptions;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.Topics;
import dev.cuttree.kafka.TreeAssembler;
import dev.cuttree.kafka.TreeVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Format 1, as committed: a stream in two halves, a savepoint from between them, and the stream's
 * whole output. Every later version must read those records and carry on from that savepoint, so
 * the files never change. A new format gets a folder of its own from {@link #record}.
 */
class SavedFormatIT {
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1").toAbsolutePath();
  private static final List<String> TOPICS = List.of("distributions", "trees", "alerts", "rejects");
  private static final String GRAPH = "friends";
  private static final JobOptions OPTIONS =
      JobOptions.parse(
          "--every 10s --retain 60s --weights sum --idle off --full-tree-every 3 --split-size 3"
              .split(" "));

  @Test
  void theSampleRecordsAreRead() throws Exception {
    List<Snapshot> snapshots = parse(sample("distributions"), Snapshot::parse);
    List<TreeVersion> trees = assemble(sample("trees"));
    assertThat(trees).hasSameSizeAs(snapshots).hasSizeGreaterThan(5);
    for (int i = 0; i < trees.size(); i++) {
      assertThat(trees.get(i).tree().distribution().mean())
          .isEqualTo(snapshots.get(i).meanConnectivity());
    }
    assertThat(parse(sample("alerts"), Alert::parse))
        .extracting(Alert::rule)
        .contains(Alert.Rule.values());
    assertThat(parse(sample("rejects"), Reject::parse)).extracting(Reject::edge).contains(1);
  }

  @Test
  void theJobCarriesOnFromTheSavepoint() throws Exception {
    Map<String, String> flink =
        Map.of(
            "execution.state-recovery.path",
            "file:" + FORMAT_1.resolve("savepoint"),
            "restart-strategy.type",
            "disable");
    Output output;
    try (Pipeline pipeline = start(flink)) {
      send(pipeline, "edges-before");
      send(pipeline, "edges-after");
      pipeline.submit(CutTreeJob.Input.ENDLESS);
      output = awaitWatch(pipeline, "end");
    }
    List<Snapshot> all = parse(sample("distributions"), Snapshot::parse);
    assertThat(parse(output.of("distributions", GRAPH), Snapshot::parse))
        .isEqualTo(all.subList(3, all.size()));

    // Another engine may choose other trees and cuts, but a reader must get through all versions.
    List<String> chunks = new ArrayList<>(sample("trees").subList(0, 3));
    chunks.addAll(output.of("trees", GRAPH));
    assertThat(assemble(chunks)).hasSameSizeAs(all);
    List<String> alerts = parse(sample("alerts"), SavedFormatIT::gist);
    assertThat(parse(output.of("alerts", GRAPH), SavedFormatIT::gist))
        .isEqualTo(alerts.subList(alerts.indexOf("3 WATCH half RAISED 0") + 1, alerts.size()));
  }

  @Test
  @EnabledIfSystemProperty(named = "cuttree.record", matches = ".+", disabledReason = "a tool")
  void record(@TempDir Path temp) throws Exception {
    Path folder = Path.of(System.getProperty("cuttree.record"));
    try (Pipeline pipeline = start(Map.of())) {
      send(pipeline, "edges-before");
      pipeline.submit(CutTreeJob.Input.ENDLESS);
      awaitWatch(pipeline, "half");
      // A savepoint with a transaction still to commit would need this broker to be restored.
      Thread.sleep(5000);
      String savepoint = new FlinkRest(pipeline.dashboard()).stop(temp).replace("file:", "");
      Path target = Files.createDirectories(folder.resolve("savepoint"));
      Files.copy(Path.of(savepoint, "_metadata"), target.resolve("_metadata"));
    }
    try (Pipeline pipeline = start(Map.of())) {
      send(pipeline, "edges-before");
      send(pipeline, "edges-after");
      pipeline.submit(CutTreeJob.Input.ENDLESS);
      Output output = awaitWatch(pipeline, "end");
      for (String topic : TOPICS) {
        Files.write(folder.resolve(topic + ".jsonl"), output.of(topic, GRAPH));
      }
    }
  }

  private static Pipeline start(Map<String, String> flink) throws Exception {
    return new Pipeline(Pipeline.Setup.temporary(flink), OPTIONS, System.err::println);
  }

  private static void send(Pipeline pipeline, String half) throws Exception {
    List<Map.Entry<String, String>> records =
        sample(half).stream().map(line -> Map.entry(GRAPH, line)).toList();
    Workload.send(pipeline.kafka(), Topics.DEFAULT, records);
  }

  /** Waits for the alert that ends a half, and for the other topics' part of its transaction. */
  private static Output awaitWatch(Pipeline pipeline, String id) {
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

  private static List<String> sample(String name) throws IOException {
    return Files.readAllLines(FORMAT_1.resolve(name + ".jsonl"));
  }

  private static <T> List<T> parse(List<String> records, Function<byte[], T> parser) {
    return records.stream().map(record -> parser.apply(record.getBytes(UTF_8))).toList();
  }

  private static List<TreeVersion> assemble(List<String> chunks) {
    TreeAssembler assembler = new TreeAssembler(System.err::println);
    return parse(chunks, assembler::accept).stream().flatMap(tree -> tree.stream()).toList();
  }

  private static String gist(byte[] json) {
    Alert alert = Alert.parse(json);
    return "%d %s %s %s %s"
        .formatted(alert.version(), alert.rule(), alert.id(), alert.state(), alert.value());
  }
}
