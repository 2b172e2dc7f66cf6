package dev.cuttree.job;

import dev.cuttree.job.internal.connect.BrokerChecks;
import dev.cuttree.job.internal.connect.KafkaChecks;
import dev.cuttree.job.internal.connect.MergedSource;
import dev.cuttree.job.internal.event.Envelope;
import java.util.Properties;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** The job's topology, the same in a cluster and in an embedded Flink. */
public final class CutTreeJob {
  private CutTreeJob() {}

  /** How much of the edges topic the job reads. */
  public enum Input {
    /** All that ever arrives. */
    ENDLESS,
    /** What it holds at the start. The job then closes the last windows, and ends. */
    BOUNDED
  }

  /**
   * Lays out the job in an environment, ready to be executed.
   *
   * @throws IllegalArgumentException if the settings could lose output, or do not go together
   */
  public static void define(
      StreamExecutionEnvironment flink, JobOptions options, Properties kafka, Input input) {
    flink.configure(
        FlinkSettings.over(
            flink.getConfiguration(), options, KafkaConnectors.transactionTimeout(kafka)));
    boolean bounded = input == Input.BOUNDED;
    EnvelopeType type = new EnvelopeType();
    DataStream<Envelope> edges =
        flink
            .fromSource(
                KafkaConnectors.source(options, kafka, bounded),
                WatermarkStrategy.noWatermarks(),
                "Decode edges",
                type)
            .uid("edges");
    if (!options.sourceTopics().isEmpty()) {
      if (bounded) {
        throw new IllegalArgumentException("--source-topic needs a job that keeps running");
      }
      edges =
          edges.union(
              flink
                  .fromSource(
                      new MergedSource(options::settings, kafka),
                      WatermarkStrategy.noWatermarks(),
                      "Merge sources",
                      type)
                  .uid("sources")
                  .setParallelism(1));
    }
    BrokerChecks broker = new KafkaChecks(kafka, options.topics().prefix());
    edges
        .keyBy(Envelope::graph, Types.STRING)
        .transform(
            "Build cut trees",
            type,
            new SnapshotOperator(new SnapshotFunction(options, bounded, broker, Long.MAX_VALUE)))
        .uid("snapshots")
        .sinkTo(KafkaConnectors.sink(options, kafka))
        .name("Publish")
        .uid("publish");
  }
}
