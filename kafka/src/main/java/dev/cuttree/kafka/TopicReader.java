package dev.cuttree.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * Reads every partition of some topics, committed records only, without a consumer group. A
 * record's key is its graph's id. For one thread, except for {@link #wakeup()}.
 */
public final class TopicReader implements AutoCloseable {
  private static final Duration PARTITION_CHECK = Duration.ofSeconds(30);

  private final KafkaConsumer<String, byte[]> consumer;
  private final List<String> topics;
  private long partitionsCheckedAt;

  /** Where reading starts. */
  public enum From {
    /** At the oldest record that the topic retains. */
    BEGINNING,
    /** At the next record to be committed. */
    END
  }

  /**
   * Connects and finds the partitions.
   *
   * @param kafka client settings, with at least {@code bootstrap.servers}
   * @throws KafkaException if the broker cannot be reached, refuses, or lacks one of the topics
   */
  public TopicReader(Properties kafka, Collection<String> topics, From from) {
    Properties settings = new Properties();
    settings.putAll(kafka);
    settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
    settings.setProperty(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
    settings.setProperty(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, "false");
    settings.setProperty(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    settings.setProperty(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, "false");
    this.topics = List.copyOf(topics);
    consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    try {
      assignAllPartitions();
      if (from == From.END) {
        consumer.endOffsets(consumer.assignment()).forEach(consumer::seek);
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns the next records, or none after {@code timeout}. Each graph's come in order. */
  public ConsumerRecords<String, byte[]> poll(Duration timeout) {
    if (System.nanoTime() - partitionsCheckedAt > PARTITION_CHECK.toNanos()) {
      assignAllPartitions();
    }
    return consumer.poll(timeout);
  }

  /** Hands over every unread record that is committed at the time of the call, then returns. */
  public void readToEnd(Consumer<ConsumerRecord<String, byte[]>> action) {
    Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
    while (ends.entrySet().stream().anyMatch(e -> consumer.position(e.getKey()) < e.getValue())) {
      consumer.poll(Duration.ofMillis(100)).forEach(action);
    }
  }

  /** Whether the last poll found no committed record left to read in any partition. */
  public boolean isAtEnd() {
    return consumer.assignment().stream().allMatch(it -> consumer.currentLag(it).orElse(1) <= 0);
  }

  /** Makes a blocked call throw Kafka's {@code WakeupException}. Any thread may call it. */
  public void wakeup() {
    consumer.wakeup();
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }

  private void assignAllPartitions() {
    List<TopicPartition> partitions = new ArrayList<>();
    for (String topic : topics) {
      List<PartitionInfo> found = consumer.partitionsFor(topic);
      if (found.isEmpty()) {
        throw new UnknownTopicOrPartitionException("the broker has no topic " + topic);
      }
      found.forEach(info -> partitions.add(new TopicPartition(topic, info.partition())));
    }
    consumer.assign(partitions);
    partitionsCheckedAt = System.nanoTime();
  }
}
