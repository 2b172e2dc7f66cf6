package dev.cuttree.cli.stream;

import dev.cuttree.cli.input.EventOptions;
import dev.cuttree.cli.internal.output.Draft;
import dev.cuttree.formats.InputException;
import dev.cuttree.job.CutTreeJob;
import dev.cuttree.kafka.EdgeProducer;
import dev.cuttree.kafka.TopicReader;
import dev.cuttree.kafka.Topics;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a file's history through an embedded pipeline, and saves the output topics. */
@Command(
    name = "replay",
    description = "Run a file of timestamped edges through Kafka and the job, and save the output.",
    footer = {"%nExample:", "  cuttree replay messages.csv --every 7d --retain 28d --out weeks"})
final class ReplayCommand extends PipelineCommand {
  /** The last builds run while a checkpoint waits for them, and a retry would only fail again. */
  private static final Map<String, String> FLINK =
      Map.of("execution.checkpointing.timeout", "20d", "restart-strategy.type", "disable");

  private static final String DRAFT = ".part";

  @Parameters(paramLabel = "FILE", description = "Timestamped edges, or - for standard input.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "Where to write distributions, trees, alerts and rejects, as .jsonl files.")
  private Path folder;

  @Option(names = "--graph", paramLabel = "ID", description = "The graph's id. Default: default.")
  private String graph = "default";

  @Mixin private EventOptions input;

  @Override
  public Integer call() throws Exception {
    EventList.checkGraph(graph);
    if (!job.sourceTopics().isEmpty()) {
      throw new InputException(
          "replay reads only its file; --source-topic is for local and the job's jar");
    }
    Pipeline.Setup setup = Pipeline.Setup.temporary(flinkSettings(FLINK));
    EventList events = new EventList();
    input.read(file, job.weights(), true, events::add);
    createFolder();
    job.turnIdleOff();
    return run(setup, pipeline -> replay(events, pipeline));
  }

  private void createFolder() {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + " is not a folder; choose another with --out");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw InputException.ofFile(folder, e);
    }
    if (!Files.isWritable(folder)) {
      throw new InputException(folder + ": permission denied");
    }
  }

  private void replay(EventList events, Pipeline pipeline) throws Exception {
    try (EdgeProducer edges = new EdgeProducer(pipeline.kafka(), job.topics(), graph)) {
      events.sendTo(edges, true);
    }
    pipeline.submit(CutTreeJob.Input.BOUNDED);
    try (ReplayProgress progress = new ReplayProgress(pipeline, job.topics(), events, err())) {
      while (!pipeline.isFinished()) {
        progress.pause();
      }
    }
    save(pipeline, job.topics());
  }

  /** Gives the files their names only once all four are whole. */
  private void save(Pipeline pipeline, Topics topics) throws IOException {
    Map<String, Long> counts = new LinkedHashMap<>();
    List<Draft> drafts = new ArrayList<>();
    try {
      for (String topic : topics.outputs()) {
        String name = topic.substring(topic.lastIndexOf('.') + 1) + ".jsonl";
        Draft draft = new Draft(folder.resolve(name), name + DRAFT);
        drafts.add(draft);
        counts.put(topic, copy(pipeline, topic, draft.path()));
      }
      for (Draft draft : drafts) {
        draft.publish();
      }
    } finally {
      for (Draft draft : drafts) {
        draft.close();
      }
    }
    err()
        .printf(
            "Wrote to %s: snapshots %s, alerts %s, rejects %s%n",
            folder,
            counts.get(topics.distributions()),
            counts.get(topics.alerts()),
            counts.get(topics.rejects()));
  }

  private static long copy(Pipeline pipeline, String topic, Path into) throws IOException {
    AtomicLong count = new AtomicLong();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(into));
        TopicReader reader =
            new TopicReader(pipeline.kafka(), List.of(topic), TopicReader.From.BEGINNING)) {
      reader.readToEnd(
          record -> {
            try {
              out.write(record.value());
              out.write('\n');
              count.incrementAndGet();
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
    return count.get();
  }
}
