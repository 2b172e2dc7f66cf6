package dev.cuttree.cli.stream;

import dev.cuttree.cli.internal.demo.DemoEpisodes;
import dev.cuttree.cli.internal.demo.DemoGraph;
import dev.cuttree.cli.internal.lines.RecordLines;
import dev.cuttree.formats.InputException;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.EdgeProducer;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TopicReader;
import dev.cuttree.kafka.Topics;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** Runs the whole pipeline on a generated graph, and prints what comes out. */
@Command(
    name = "demo",
    description = {
      "Watch a generated social graph grow, fray and split, through Kafka and Flink.",
      "A ring of accounts appears, and a club fades.",
      "The defaults here are --every 2s --rules all --updates incremental."
    },
    defaultValueProvider = DemoCommand.Defaults.class,
    footer = {"%nExample:", "  cuttree demo --snapshots 10"})
final class DemoCommand extends PipelineCommand {
  private static final String GRAPH = "friends";
  private static final Duration POLL = Duration.ofMillis(100);

  @Option(
      names = "--snapshots",
      paramLabel = "N",
      description = "Stop after this many snapshots. Default: run until Ctrl-C.")
  private long snapshotsLeft = Long.MAX_VALUE;

  @Mixin private ServeOptions server;

  private final Queue<Snapshot> snapshots = new ArrayDeque<>();
  private final Queue<Alert> alerts = new ArrayDeque<>();
  private long printedVersion;

  @Override
  public Integer call() throws Exception {
    if (snapshotsLeft < 1) {
      throw new InputException("--snapshots must be at least 1, not " + snapshotsLeft);
    }
    return run(server.setup(flinkSettings(Map.of())), this::show);
  }

  private void show(Pipeline pipeline) throws Exception {
    server.serve(pipeline, this);
    Topics topics = job.topics();
    List<String> shown = List.of(topics.distributions(), topics.alerts());
    try (EdgeProducer edges = new EdgeProducer(pipeline.kafka(), topics, GRAPH);
        TopicReader reader = new TopicReader(pipeline.kafka(), shown, TopicReader.From.END)) {
      DemoGraph graph = new DemoGraph(edges);
      DemoEpisodes episodes = new DemoEpisodes(edges);
      long every = job.every().toMillis();
      long windowEnd = 0;
      while (snapshotsLeft > 0 && !pipeline.isFinished()) {
        long now = System.currentTimeMillis();
        if (now >= windowEnd) {
          graph.step(Instant.ofEpochMilli(now));
          episodes.step(Instant.ofEpochMilli(now), graph.hosts());
          edges.flush();
          windowEnd = (now / every + 1) * every;
        }
        reader.poll(POLL).forEach(this::take);
        print();
      }
      // The last version's alerts are in its transaction, but on another topic.
      reader.readToEnd(this::take);
      print();
    }
  }

  private void take(ConsumerRecord<String, byte[]> record) {
    if (!GRAPH.equals(record.key())) {
      return;
    }
    if (record.topic().equals(job.topics().alerts())) {
      alerts.add(Alert.parse(record.value()));
    } else {
      snapshots.add(Snapshot.parse(record.value()));
    }
  }

  /** Prints each alert after its version's snapshot. */
  private void print() {
    while (true) {
      if (!alerts.isEmpty() && alerts.element().version() <= printedVersion) {
        out().println(RecordLines.of(alerts.remove()));
      } else if (!snapshots.isEmpty() && snapshotsLeft > 0) {
        printedVersion = snapshots.element().version();
        snapshotsLeft--;
        out().println(RecordLines.of(snapshots.remove()));
      } else {
        return;
      }
    }
  }

  static final class Defaults implements IDefaultValueProvider {
    private static final Map<String, String> VALUES =
        Map.of("--every", "2s", "--rules", "all", "--updates", "incremental");

    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
      return argument instanceof OptionSpec option ? VALUES.get(option.longestName()) : null;
    }
  }
}
