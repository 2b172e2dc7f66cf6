package dev.cuttree.cli.stream;

import dev.cuttree.cli.input.EventOptions;
import dev.cuttree.engine.Weights;
import dev.cuttree.formats.ReadOptions;
import dev.cuttree.kafka.EdgeProducer;
import dev.cuttree.kafka.TopicReader;
import dev.cuttree.kafka.Topics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sends a file's edges to the input topic. */
@Command(
    name = "send",
    description = {
      "Send a file of edges, with or without times, to a running job.",
      "A file is checked whole before anything is sent; a pipe's lines are sent as they come."
    },
    footer = {
      "%nExample:",
      "  cuttree send ties.csv --bootstrap-server localhost:9092 --graph ties"
    })
final class SendCommand extends ClientCommand {
  private static final long FLUSH_MILLIS = 200;

  @Parameters(paramLabel = "FILE", description = "A file of edges, or - for standard input.")
  private Path file;

  @Option(names = "--graph", paramLabel = "ID", description = "The graph's id. Default: default.")
  private String graph = "default";

  @Option(names = "--sort", description = "Send by time rather than in the order of the file.")
  private boolean sort;

  @Option(
      names = "--weights",
      paramLabel = "unit|latest|sum",
      description = "The job's setting; unit leaves the file's weights out. Default: sum.")
  private Weights weights = Weights.SUM;

  @Option(
      names = "--ties",
      paramLabel = "undirected|either|mutual",
      description =
          "The job's setting; with either or mutual, an undirected edge is sent both ways.")
  ReadOptions.Ties ties = ReadOptions.Ties.UNDIRECTED; // EventOptions reads it.

  @Mixin private EventOptions input;

  @Override
  void run(Properties kafka, Topics topics) {
    EventList.checkGraph(graph);
    boolean pipe =
        file.toString().equals("-") || (Files.exists(file) && !Files.isRegularFile(file));
    boolean streaming = pipe && !sort;
    EventList events = new EventList();
    if (!streaming) {
      input.read(file, weights, false, events::add);
    }
    // A producer would wait a minute for a topic that is missing, or have the broker create it.
    new TopicReader(kafka, List.of(topics.edges()), TopicReader.From.BEGINNING).close();
    try (EdgeProducer edges = new EdgeProducer(kafka, topics, graph)) {
      if (streaming) {
        stream(edges);
      } else {
        events.sendTo(edges, sort);
      }
    }
    String disorder =
        sort || events.outOfOrder() == 0
            ? ""
            : "; " + events.outOfOrder() + " are out of time order and may be late (see --sort)";
    spec.commandLine().getErr().println("Sent to " + topics.edges() + disorder);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The producer repeats a failure at its next call.
  private void stream(EdgeProducer edges) {
    ScheduledExecutorService flusher = Executors.newSingleThreadScheduledExecutor();
    flusher.scheduleWithFixedDelay(edges::flush, FLUSH_MILLIS, FLUSH_MILLIS, TimeUnit.MILLISECONDS);
    try {
      input.read(file, weights, false, event -> EventList.send(event, edges));
    } finally {
      flusher.shutdown();
    }
  }
}
