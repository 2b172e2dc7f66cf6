package dev.cuttree.cli.stream;

import dev.cuttree.broker.EmbeddedBroker;
import dev.cuttree.formats.InputException;
import dev.cuttree.job.CutTreeJob;
import dev.cuttree.kafka.Topics;
import dev.cuttree.view.View;
import dev.cuttree.view.ViewSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin of a command that keeps a pipeline running for others to use. */
final class ServeOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Keep topics and state here, and carry on from them. Default: a temporary folder.")
  private @Nullable Path data;

  @Option(names = "--kafka-port", paramLabel = "PORT", description = "Default: 9092; 0 for any.")
  private int kafkaPort = 9092;

  @Option(
      names = "--dashboard-port",
      paramLabel = "PORT",
      description = "Default: 8081; 0 for any.")
  private int dashboardPort = 8081;

  @Option(names = "--view-port", paramLabel = "PORT", description = "Default: 8080; 0 for any.")
  private int viewPort = 8080;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "Partitions of each new topic. Default: 1.")
  private int partitions = 1;

  /** Checks the options, so that a port in use is refused before anything starts. */
  Pipeline.Setup setup(Map<String, String> flink) {
    Set<Integer> taken = new HashSet<>();
    checkPort("--kafka-port", kafkaPort, taken);
    checkPort("--dashboard-port", dashboardPort, taken);
    checkPort("--view-port", viewPort, taken);
    if (partitions < 1 || partitions > 1000) {
      throw new InputException("--partitions must be from 1 to 1000, not " + partitions);
    }
    return new Pipeline.Setup(data, kafkaPort, dashboardPort, partitions, flink);
  }

  /** Starts the job and the web view, and says where everything listens. */
  void serve(Pipeline pipeline, PipelineCommand command) throws Exception {
    Topics topics = command.job.topics();
    ViewSettings settings = ViewSettings.onLoopback(viewPort);
    View view = pipeline.keep(View.start(pipeline.kafka(), topics, settings, command::warn));
    pipeline.submit(CutTreeJob.Input.ENDLESS);
    command
        .out()
        .printf(
            "ready: Kafka at %s, web view at %s, Flink dashboard at %s%n",
            pipeline.bootstrapServer(), view.address(), pipeline.dashboard());
  }

  private static void checkPort(String option, int port, Set<Integer> taken) {
    if (port < 0 || port > 65_535) {
      throw new InputException(option + " must be from 0 to 65535, not " + port);
    }
    String advice = "; choose another with " + option;
    if (port > 0 && !taken.add(port)) {
      throw new InputException("port " + port + " is given twice" + advice);
    }
    try {
      EmbeddedBroker.freePort(port);
    } catch (IOException e) {
      throw new InputException("port " + port + " is in use or not allowed" + advice, e);
    }
  }
}
