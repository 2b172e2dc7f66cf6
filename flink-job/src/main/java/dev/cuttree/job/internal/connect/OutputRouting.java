package dev.cuttree.job.internal.connect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.kafka.Topics;
import java.util.List;
import java.util.Optional;
import org.apache.flink.connector.kafka.lineage.DefaultKafkaDatasetFacet;
import org.apache.flink.connector.kafka.lineage.DefaultKafkaDatasetIdentifier;
import org.apache.flink.connector.kafka.lineage.KafkaDatasetFacet;
import org.apache.flink.connector.kafka.lineage.KafkaDatasetFacetProvider;
import org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Sends each output record to the topic of its kind, under its graph's id. */
public final class OutputRouting
    implements KafkaRecordSerializationSchema<Envelope>, KafkaDatasetFacetProvider {
  private static final long serialVersionUID = 1;
  private final String distributions;
  private final String trees;
  private final String alerts;
  private final String rejects;

  public OutputRouting(Topics topics) {
    distributions = topics.distributions();
    trees = topics.trees();
    alerts = topics.alerts();
    rejects = topics.rejects();
  }

  /** Leaves the timestamp to the producer: retention would delete an old one's record at once. */
  @Override
  public ProducerRecord<byte[], byte[]> serialize(
      Envelope record, KafkaSinkContext context, @Nullable Long timestamp) {
    byte[] key = record.graph().getBytes(UTF_8);
    return new ProducerRecord<>(
        topicOf(record.kind()), key.length == 0 ? null : key, record.body());
  }

  /** With pooled ids, the sink finds its open transactions through these topics. */
  @Override
  public Optional<KafkaDatasetFacet> getKafkaDatasetFacet() {
    return Optional.of(
        new DefaultKafkaDatasetFacet(
            DefaultKafkaDatasetIdentifier.ofTopics(
                List.of(distributions, trees, alerts, rejects))));
  }

  String topicOf(Envelope.Kind kind) {
    return switch (kind) {
      case DISTRIBUTION -> distributions;
      case TREE -> trees;
      case ALERT -> alerts;
      case REJECT -> rejects;
      case BATCH, COMMAND -> throw new IllegalArgumentException("input is not output");
    };
  }
}
