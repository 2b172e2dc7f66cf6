package dev.cuttree.job;

import dev.cuttree.job.internal.connect.Preflight;
import dev.cuttree.job.internal.options.OptionValues;
import dev.cuttree.kafka.ClientSettings;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The entry point of the job's jar. It throws rather than exits, since it may run in a server. */
@Command(
    name = "flink run cuttree-job.jar",
    description = "Builds the exact cut tree of every snapshot of the graphs on a Kafka topic.",
    sortOptions = false)
public final class JobMain {
  @Option(
      names = "--bootstrap-server",
      paramLabel = "HOST:PORT",
      required = true,
      description = "The Kafka broker.")
  private String bootstrapServer;

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description =
          "Kafka client properties, such as TLS and SASL, read where the job is submitted.")
  private @Nullable Path kafkaConfig;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      converter = OptionValues.CountOrOff.class,
      description = "Create missing topics with this many partitions, or off. Default: 4.")
  private int partitions = 4;

  @Mixin private JobOptions options;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  private JobMain() {}

  /** Submits the job. */
  public static void main(String[] arguments) throws Exception {
    JobMain main = new JobMain();
    CommandLine parser = new CommandLine(main).setCaseInsensitiveEnumValuesAllowed(true);
    parser.parseArgs(arguments);
    if (main.help) {
      parser.usage(System.out);
    } else {
      main.options.check(parser);
      main.submit();
    }
  }

  private void submit() throws Exception {
    Properties kafka = ClientSettings.load(bootstrapServer, kafkaConfig);
    if (partitions > 0) {
      options.topics().create(kafka, partitions);
    }
    StreamExecutionEnvironment flink = StreamExecutionEnvironment.getExecutionEnvironment();
    try (Preflight preflight = new Preflight(kafka, options.topics(), JobMain::warn)) {
      boolean restores =
          flink.getConfiguration().getOptional(StateRecoveryOptions.SAVEPOINT_PATH).isPresent();
      if (!preflight.check(options.sourceTopics(), restores)) {
        warn(
            "this login may not read the output topics, so the job cannot look up lost output, and takes --transaction-ids counted");
        options.operating().countTransactionIds();
      }
    }
    CutTreeJob.define(flink, options, kafka, CutTreeJob.Input.ENDLESS);
    flink.execute();
  }

  private static void warn(String message) {
    System.err.println("cuttree: warning: " + message);
  }
}
