package dev.cuttree.job.internal.connect;

import dev.cuttree.kafka.Topics;
import dev.cuttree.kafka.internal.access.TopicAccess;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;

/** Holds the broker's topics against what the job needs, before it is submitted. */
public final class Preflight implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(15);

  private final Properties kafka = new Properties();
  private final Topics topics;
  private final Consumer<String> warnings;
  private final Admin admin;

  public Preflight(Properties settings, Topics topics, Consumer<String> warnings) {
    kafka.putAll(settings);
    kafka.putIfAbsent("default.api.timeout.ms", String.valueOf(PATIENCE.toMillis()));
    kafka.putIfAbsent("request.timeout.ms", String.valueOf(PATIENCE.toMillis()));
    this.topics = topics;
    this.warnings = warnings;
    admin = Admin.create(kafka);
  }

  /**
   * Checks what it can, and warns of what it cannot.
   *
   * @param restores whether the job starts from a checkpoint or a savepoint
   * @return whether the job may read its output topics, as far as is known
   * @throws IllegalArgumentException if a source topic is missing, or one of the five is compacted
   */
  public boolean check(List<String> sources, boolean restores) throws InterruptedException {
    try {
      Set<String> existing = admin.listTopics().names().get();
      for (String source : sources) {
        if (!existing.contains(source)) {
          throw new IllegalArgumentException(
              "--source-topic "
                  + source
                  + ": the broker has no such topic, or does not show it to this login");
        }
      }
      List<String> outputs = topics.outputs().stream().filter(existing::contains).toList();
      checkCleanup(
          Stream.concat(Stream.of(topics.edges()).filter(existing::contains), outputs.stream())
              .toList());
      boolean readable = TopicAccess.mayRead(admin, outputs);
      if (!restores && existing.contains(topics.distributions()) && hasVersions(readable)) {
        warnings.accept(
            topics.distributions()
                + " already has versions, and this job starts without state: it will read its input from the start and publish versions from 1 again. Resume from a savepoint, or use another --topic-prefix.");
      }
      return readable;
    } catch (ExecutionException | KafkaException e) {
      warnings.accept("the topics could not be checked: " + e.getMessage());
      return true;
    }
  }

  /** Creates those of the source topics that are missing. */
  public void create(List<String> sources, int partitions)
      throws ExecutionException, InterruptedException {
    Set<String> existing = admin.listTopics().names().get();
    List<NewTopic> missing =
        sources.stream()
            .filter(name -> !existing.contains(name))
            .map(name -> new NewTopic(name, Optional.of(partitions), Optional.empty()))
            .toList();
    admin.createTopics(missing).all().get();
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }

  private void checkCleanup(List<String> names) throws InterruptedException {
    List<ConfigResource> resources =
        names.stream().map(name -> new ConfigResource(ConfigResource.Type.TOPIC, name)).toList();
    Map<ConfigResource, Config> configs;
    try {
      configs = admin.describeConfigs(resources).all().get();
    } catch (ExecutionException e) {
      warnings.accept(
          "see that the topics have cleanup.policy=delete, which could not be checked: "
              + e.getMessage());
      return;
    }
    configs.forEach(
        (topic, config) -> {
          ConfigEntry policy = config.get("cleanup.policy");
          if (policy != null && String.valueOf(policy.value()).contains("compact")) {
            throw new IllegalArgumentException(
                "the topic %s has cleanup.policy=%s, which would drop all but a graph's last record; set it to delete"
                    .formatted(topic.name(), policy.value()));
          }
        });
  }

  /** Without reading them, aborted records look like versions too. */
  private boolean hasVersions(boolean readable) {
    try (KafkaConsumer<byte[], byte[]> consumer =
        TopicSurvey.consumer(kafka, Map.of("isolation.level", "read_committed"))) {
      List<TopicPartition> partitions =
          consumer.partitionsFor(topics.distributions()).stream()
              .map(it -> new TopicPartition(it.topic(), it.partition()))
              .toList();
      Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
      consumer.assign(partitions);
      consumer.beginningOffsets(partitions).forEach(consumer::seek);
      long deadline = System.nanoTime() + PATIENCE.toNanos();
      while (ends.entrySet().stream()
          .anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
        if (!readable
            || System.nanoTime() - deadline > 0
            || !consumer.poll(Duration.ofMillis(100)).isEmpty()) {
          return true;
        }
      }
      return false;
    }
  }
}
