package dev.cuttree.job;

import dev.cuttree.internal.text.Words;
import java.time.Duration;
import java.util.Optional;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.ConfigOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.ReadableConfig;
import org.apache.flink.core.execution.CheckpointingMode;

/** The settings of Flink that the job depends on, and its defaults for others. */
final class FlinkSettings {
  private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(10);

  private static final ConfigOption<String> COMPRESSION =
      ConfigOptions.key("state.backend.rocksdb.compression.per.level")
          .stringType()
          .noDefaultValue();

  /** The share of a transaction's timeout, in percent, that checkpoints may use up. */
  private static final int USABLE = 90;

  private FlinkSettings() {}

  /** What the job depends on, and defaults for what the submitter's settings leave open. */
  static Configuration over(ReadableConfig given, JobOptions options, long transactionMillis) {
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
    // The sink must commit in the task that keeps the ledger of its transactions.
    settings.set(PipelineOptions.OPERATOR_CHAINING, true);
    settings.set(
        CheckpointingOptions.CHECKPOINTING_TIMEOUT,
        checkpointTimeout(
            given, settings.get(CheckpointingOptions.CHECKPOINTING_INTERVAL), transactionMillis));
    return settings;
  }

  /**
   * A transaction stays open until a checkpoint completes, which may take as many tries as are
   * tolerated. They must all fit into its timeout, or the broker aborts it under a running job.
   */
  private static Duration checkpointTimeout(
      ReadableConfig given, Duration interval, long transactionMillis) {
    long tries = given.get(CheckpointingOptions.TOLERABLE_FAILURE_NUMBER) + 1L;
    long pause =
        Math.max(
            interval.toMillis(),
            given.get(CheckpointingOptions.MIN_PAUSE_BETWEEN_CHECKPOINTS).toMillis());
    long room = transactionMillis * USABLE / 100 / Math.max(tries, 1) - pause;
    Optional<Duration> stated = given.getOptional(CheckpointingOptions.CHECKPOINTING_TIMEOUT);
    long usual = CheckpointingOptions.CHECKPOINTING_TIMEOUT.defaultValue().toMillis();
    long least = stated.map(Duration::toMillis).orElse(Math.min(Math.max(pause, 1000), usual));
    if (interval.isZero() || tries < 1 || least > room) {
      throw new IllegalArgumentException(
          ("Kafka could abort the job's output: transaction.timeout.ms is %s ms, and %s of a checkpoint may take %s ms each. "
                  + "Raise it, or lower execution.checkpointing.interval (which must be above 0), .min-pause, .timeout or .tolerable-failed-checkpoints")
              .formatted(transactionMillis, Words.count(tries, "try", "tries"), pause + least));
    }
    return stated.orElse(Duration.ofMillis(Math.min(usual, room)));
  }
}
