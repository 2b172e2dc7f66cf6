package dev.cuttree.job.internal.connect;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Asks the broker about topics, and gives up after a time. */
final class TopicSurvey implements AutoCloseable {
  private final Admin admin;

  /** A topic's id, which a later topic of the same name does not share, and its partitions. */
  record Topic(String id, List<TopicPartition> partitions) {}

  TopicSurvey(Properties kafka) {
    admin = Admin.create(kafka);
  }

  Topic describe(String name, Duration patience) throws ExecutionException, InterruptedException {
    DescribeTopicsOptions options =
        new DescribeTopicsOptions().timeoutMs((int) patience.toMillis());
    TopicDescription found =
        Objects.requireNonNull(
            admin.describeTopics(List.of(name), options).allTopicNames().get().get(name));
    return new Topic(
        found.topicId().toString(),
        found.partitions().stream().map(it -> new TopicPartition(name, it.partition())).toList());
  }

  Map<TopicPartition, Long> starts(Collection<TopicPartition> partitions, Duration patience)
      throws ExecutionException, InterruptedException {
    return offsets(partitions, OffsetSpec.earliest(), IsolationLevel.READ_UNCOMMITTED, patience);
  }

  /** With the records of open transactions. */
  Map<TopicPartition, Long> ends(Collection<TopicPartition> partitions, Duration patience)
      throws ExecutionException, InterruptedException {
    return offsets(partitions, OffsetSpec.latest(), IsolationLevel.READ_UNCOMMITTED, patience);
  }

  /** Up to the first open transaction. */
  Map<TopicPartition, Long> stableEnds(Collection<TopicPartition> partitions, Duration patience)
      throws ExecutionException, InterruptedException {
    return offsets(partitions, OffsetSpec.latest(), IsolationLevel.READ_COMMITTED, patience);
  }

  @Override
  public void close() {
    // Kafka's clients do not close on an interrupted thread.
    boolean interrupted = Thread.interrupted();
    admin.close(Duration.ofMillis(100));
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** A consumer without a group, which fails rather than skips where records have been deleted. */
  static KafkaConsumer<byte[], byte[]> consumer(Properties kafka, Map<String, String> own) {
    Properties settings = new Properties();
    settings.putAll(kafka);
    settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
    settings.setProperty(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, "false");
    settings.setProperty(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none");
    settings.setProperty(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, "false");
    settings.putAll(own);
    return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
  }

  private Map<TopicPartition, Long> offsets(
      Collection<TopicPartition> partitions,
      OffsetSpec which,
      IsolationLevel level,
      Duration patience)
      throws ExecutionException, InterruptedException {
    Map<TopicPartition, OffsetSpec> asked = new HashMap<>();
    partitions.forEach(partition -> asked.put(partition, which));
    ListOffsetsOptions options = new ListOffsetsOptions(level).timeoutMs((int) patience.toMillis());
    Map<TopicPartition, Long> offsets = new HashMap<>();
    admin
        .listOffsets(asked, options)
        .all()
        .get()
        .forEach((partition, it) -> offsets.put(partition, it.offset()));
    return offsets;
  }
}
