package dev.cuttree.job;

import dev.cuttree.job.internal.decode.RecordDecoder;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.Origin;
import dev.cuttree.kafka.Topics;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.base.DeliveryGuarantee;
import org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.KafkaSourceBuilder;
import org.apache.flink.connector.kafka.source.KafkaSourceOptions;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** The job's source and sink. Their group and transactions are named after the topic prefix. */
final class KafkaConnectors {
  /** The most that a broker allows by default. The sink's own default, an hour, is refused. */
  private static final String TRANSACTION_TIMEOUT_MILLIS = "900000";

  private KafkaConnectors() {}

  static KafkaSource<Envelope> source(JobOptions options, Properties kafka, boolean bounded) {
    KafkaSourceBuilder<Envelope> source =
        KafkaSource.<Envelope>builder()
            .setGroupId(jobName(options))
            .setProperty(KafkaSourceOptions.PARTITION_DISCOVERY_INTERVAL_MS.key(), "30000")
            .setProperties(kafka)
            .setProperty(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed")
            .setTopics(options.topics().edges())
            .setStartingOffsets(OffsetsInitializer.earliest())
            .setDeserializer(new Decoding(new RecordDecoder(options.settings())));
    return (bounded ? source.setBounded(OffsetsInitializer.latest()) : source).build();
  }

  static KafkaSink<Envelope> sink(JobOptions options, Properties kafka) {
    return KafkaSink.<Envelope>builder()
        .setProperty(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, TRANSACTION_TIMEOUT_MILLIS)
        // Each checkpoint has a new producer, and a restarting broker that refuses its first
        // request but accepts the second would stall it until the delivery timeout.
        .setProperty(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, "1")
        .setProperty(ProducerConfig.BATCH_SIZE_CONFIG, String.valueOf(128 * 1024))
        .setKafkaProducerConfig(kafka)
        .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
        .setTransactionalIdPrefix(jobName(options))
        .setRecordSerializer(new Routing(options.topics().prefix()))
        .build();
  }

  private static String jobName(JobOptions options) {
    return options.topics().prefix() + ".job";
  }

  private record Decoding(RecordDecoder decoder)
      implements KafkaRecordDeserializationSchema<Envelope> {
    @Override
    public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Envelope> out) {
      long timestamp = record.timestamp() < 0 ? System.currentTimeMillis() : record.timestamp();
      Origin origin = new Origin(record.partition(), record.offset());
      decoder.decode(record.key(), record.value(), origin, timestamp, out::collect);
    }

    @Override
    public TypeInformation<Envelope> getProducedType() {
      return new EnvelopeType();
    }
  }

  private static final class Routing implements KafkaRecordSerializationSchema<Envelope> {
    private static final long serialVersionUID = 1;

    private final String distributions;
    private final String trees;
    private final String alerts;
    private final String rejects;

    Routing(String prefix) {
      Topics topics = new Topics(prefix);
      distributions = topics.distributions();
      trees = topics.trees();
      alerts = topics.alerts();
      rejects = topics.rejects();
    }

    /** Leaves the timestamp to the producer: retention would delete an old one's record at once. */
    @Override
    public ProducerRecord<byte[], byte[]> serialize(
        Envelope record, KafkaSinkContext context, @Nullable Long timestamp) {
      String topic =
          switch (record.kind()) {
            case DISTRIBUTION -> distributions;
            case TREE -> trees;
            case ALERT -> alerts;
            case REJECT -> rejects;
            case BATCH, COMMAND -> throw new IllegalArgumentException("input is not output");
          };
      byte[] key = record.graph().getBytes(StandardCharsets.UTF_8);
      return new ProducerRecord<>(topic, key.length == 0 ? null : key, record.body());
    }
  }
}
