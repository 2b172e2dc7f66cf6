package dev.cuttree.job;

import dev.cuttree.job.internal.event.Envelope;
import java.time.Duration;
import java.util.Properties;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.ConfigOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.core.execution.CheckpointingMode;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** The job's topology, the same in a cluster and in an embedded Flink. */
public final class CutTreeJob {
  private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(10);

  private static final ConfigOption<String> COMPRESSION =
      ConfigOptions.key("state.backend.rocksdb.compression.per.level")
          .stringType()
          .noDefaultValue();

  private CutTreeJob() {}

  /** How much of the edges topic the job reads. */
  public enum Input {
    /** All that ever arrives. */
    ENDLESS,
    /** What it holds at the start. The job then closes the last windows, and ends. */
    BOUNDED
  }

  /** Lays out the job in an environment, ready to be executed. */
  public static void define(
      StreamExecutionEnvironment flink, JobOptions options, Properties kafka, Input input) {
    flink.configure(settings(flink.getConfiguration(), options));
    boolean bounded = input == Input.BOUNDED;
    flink
        .fromSource(
            KafkaConnectors.source(options, kafka, bounded),
            WatermarkStrategy.noWatermarks(),
            "Decode edges")
        .uid("edges")
        .keyBy(Envelope::graph, Types.STRING)
        .process(new SnapshotFunction(options, bounded), new EnvelopeType())
        .name("Build cut trees")
        .uid("snapshots")
        .sinkTo(KafkaConnectors.sink(options, kafka))
        .name("Publish")
        .uid("publish");
  }

  /** What the job depends on, and defaults for what the submitter's settings leave open. */
  private static Configuration settings(ReadableConfig given, JobOptions options) {
    Configuration settings = new Configuration();
    settings.set(PipelineOptions.GENERIC_TYPES, false);
    settings.set(PipelineOptions.AUTO_GENERATE_UIDS, false);
    settings.set(
        CheckpointingOptions.CHECKPOINTING_CONSISTENCY_MODE, CheckpointingMode.EXACTLY_ONCE);
    settings.set(
        PipelineOptions.NAME,
        given.getOptional(PipelineOptions.NAME).orElse("Cut trees of " + options.topics().edges()));
    settings.set(
        CheckpointingOptions.CHECKPOINTING_INTERVAL,
        given.getOptional(CheckpointingOptions.CHECKPOINTING_INTERVAL).orElse(CHECKPOINT_INTERVAL));
    settings.set(
        CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
        given
            .getOptional(CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION)
            .orElse(ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION));
    // The state is packed already, and compressing it would take longer than decoding the input.
    settings.set(COMPRESSION, given.getOptional(COMPRESSION).orElse("NO_COMPRESSION"));
    return settings;
  }
}
