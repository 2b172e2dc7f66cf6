package dev.cuttree.view.internal.trees;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Reads stretches of the trees topic, each with a consumer of its own. */
public record KafkaTreeRecords(Properties kafka, String topic) implements TreeLoader.Records {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /**
   * Hands over nothing if the start has been deleted.
   *
   * @throws KafkaException if the broker does not answer
   */
  @Override
  public void read(String graph, TreeIndex.Stretch stretch, Consumer<byte[]> out) {
    Properties settings = new Properties();
    settings.putAll(kafka);
    settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
    settings.putAll(
        Map.of(
            "isolation.level",
            "read_committed",
            "enable.auto.commit",
            "false",
            "auto.offset.reset",
            "none",
            "fetch.max.wait.ms",
            "20"));
    KafkaConsumer<String, byte[]> consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    try {
      TopicPartition partition = new TopicPartition(topic, stretch.partition());
      consumer.assign(List.of(partition));
      consumer.seek(partition, stretch.from());
      for (long next = stretch.from(); next <= stretch.through(); ) {
        for (ConsumerRecord<String, byte[]> record : consumer.poll(PATIENCE)) {
          if (record.offset() <= stretch.through()
              && record.value() != null
              && (record.key() == null || record.key().equals(graph))) {
            out.accept(record.value());
          }
        }
        long before = next;
        next = consumer.position(partition, PATIENCE);
        if (next == before) {
          throw new KafkaException("the broker does not answer");
        }
      }
    } catch (OffsetOutOfRangeException e) {
      return;
    } finally {
      consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
  }
}
