package dev.cuttree.job;

import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.connect.EdgesSource;
import dev.cuttree.job.internal.connect.LastRecords;
import dev.cuttree.job.internal.connect.OutputRouting;
import dev.cuttree.job.internal.connect.StrictSink;
import dev.cuttree.job.internal.decode.RecordDecoder;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.Origin;
import java.util.Collection;
import java.util.Map;
import java.util.Properties;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.base.DeliveryGuarantee;
import org.apache.flink.connector.kafka.sink.KafkaSink;
import org.apache.flink.connector.kafka.sink.TransactionNamingStrategy;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.KafkaSourceBuilder;
import org.apache.flink.connector.kafka.source.KafkaSourceOptions;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetResetStrategy;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** The job's source and sink. Their group and transactions are named after the topic prefix. */
final class KafkaConnectors {
  /** The most that a broker allows by default. The sink's own default, an hour, is refused. */
  private static final String TRANSACTION_TIMEOUT_MILLIS = "900000";

  private KafkaConnectors() {}

  static EdgesSource source(JobOptions options, Properties kafka, boolean bounded) {
    LastRecords last = new LastRecords();
    KafkaSourceBuilder<Envelope> source =
        KafkaSource.<Envelope>builder()
            .setGroupId(jobName(options))
            .setProperty(KafkaSourceOptions.PARTITION_DISCOVERY_INTERVAL_MS.key(), "30000")
            .setProperties(kafka)
            .setProperty(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed")
            .setTopics(options.topics().edges())
            .setStartingOffsets(new EarliestOrFail())
            .setDeserializer(new Decoding(options, last));
    return new EdgesSource(
        (bounded ? source.setBounded(OffsetsInitializer.latest()) : source).build(),
        kafka,
        options.topics().edges(),
        last,
        !options.sourceTopics().isEmpty());
  }

  static long transactionTimeout(Properties kafka) {
    String stated =
        kafka
            .getProperty(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, TRANSACTION_TIMEOUT_MILLIS)
            .strip();
    if (!stated.matches("\\d{1,10}")) {
      throw new IllegalArgumentException(
          "transaction.timeout.ms must be a number, not " + Words.quote(stated));
    }
    return Long.parseLong(stated);
  }

  static StrictSink sink(JobOptions options, Properties kafka) {
    return new StrictSink(
        KafkaSink.<Envelope>builder()
            .setProperty(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, TRANSACTION_TIMEOUT_MILLIS)
            // Each checkpoint has a new producer, and a restarting broker that refuses its first
            // request but accepts the second would stall it until the delivery timeout.
            .setProperty(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, "1")
            .setProperty(ProducerConfig.BATCH_SIZE_CONFIG, String.valueOf(128 * 1024))
            // Readers see nothing before the commit, which flushes, so full requests cost no delay.
            .setProperty(ProducerConfig.LINGER_MS_CONFIG, "200")
            .setKafkaProducerConfig(kafka)
            .setDeliveryGuarantee(DeliveryGuarantee.EXACTLY_ONCE)
            .setTransactionalIdPrefix(jobName(options))
            .setTransactionNamingStrategy(
                options.operating().poolsTransactionIds()
                    ? TransactionNamingStrategy.POOLING
                    : TransactionNamingStrategy.INCREMENTING)
            .setRecordSerializer(new OutputRouting(options.topics()))
            .build());
  }

  private static String jobName(JobOptions options) {
    return options.topics().prefix() + ".job";
  }

  private static final class Decoding implements KafkaRecordDeserializationSchema<Envelope> {
    private static final long serialVersionUID = 1;
    private final JobOptions options;
    private final LastRecords last;
    private transient @Nullable RecordDecoder decoder;

    Decoding(JobOptions options, LastRecords last) {
      this.last = last;
      this.options = options;
    }

    @Override
    public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<Envelope> out) {
      long timestamp = record.timestamp() < 0 ? System.currentTimeMillis() : record.timestamp();
      Origin origin = new Origin(record.partition(), record.offset());
      if (decoder == null) {
        decoder = new RecordDecoder(options.settings());
      }
      last.note(record);
      decoder.decode(record.key(), record.value(), origin, timestamp, out::collect);
    }

    @Override
    public TypeInformation<Envelope> getProducedType() {
      return new EnvelopeType();
    }
  }

  /** Starts at the beginning, and fails rather than skips where records have been deleted. */
  private static final class EarliestOrFail implements OffsetsInitializer {
    private static final long serialVersionUID = 1;

    @Override
    public Map<TopicPartition, Long> getPartitionOffsets(
        Collection<TopicPartition> partitions, PartitionOffsetsRetriever retriever) {
      return OffsetsInitializer.earliest().getPartitionOffsets(partitions, retriever);
    }

    @Override
    @SuppressWarnings("deprecation") // The connector's interface has this type.
    public OffsetResetStrategy getAutoOffsetResetStrategy() {
      return OffsetResetStrategy.NONE;
    }
  }
}
