package dev.cuttree.kafka;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TopicExistsException;

/**
 * The names of one job's five topics.
 *
 * @param prefix what each name starts with: letters, digits, dots, hyphens and underscores
 */
public record Topics(String prefix) {
  /** The topics of a job that was given no {@code --topic-prefix}. */
  public static final Topics DEFAULT = new Topics("cuttree");

  /** Checks that Kafka accepts the names. */
  public Topics {
    if (!prefix.matches("[A-Za-z0-9._-]{1,200}")) {
      throw new IllegalArgumentException(
          "a topic prefix is 1 to 200 letters, digits, dots, hyphens or underscores, not '"
              + prefix
              + "'");
    }
  }

  /** The input: edge batches, heartbeats and watches. */
  public String edges() {
    return prefix + ".edges";
  }

  /** One {@link Snapshot} per version. */
  public String distributions() {
    return prefix + ".distributions";
  }

  /** One or more {@link TreeChunk}s per version. */
  public String trees() {
    return prefix + ".trees";
  }

  /** The {@link Alert}s. */
  public String alerts() {
    return prefix + ".alerts";
  }

  /** The {@link Reject}s. */
  public String rejects() {
    return prefix + ".rejects";
  }

  /** The four topics that the job writes. */
  public List<String> outputs() {
    return List.of(distributions(), trees(), alerts(), rejects());
  }

  /**
   * Creates those of the five topics that are missing, with the broker's default replication. They
   * are never compacted, as all of a graph's records share a key.
   *
   * @throws KafkaException if the broker cannot be reached or refuses
   */
  public void create(Properties kafka, int partitions) throws InterruptedException {
    Admin admin = Admin.create(kafka);
    try {
      Set<String> existing = admin.listTopics().names().get();
      List<NewTopic> missing =
          List.of(edges(), distributions(), trees(), alerts(), rejects()).stream()
              .filter(name -> !existing.contains(name))
              .map(
                  name ->
                      new NewTopic(name, Optional.of(partitions), Optional.empty())
                          .configs(Map.of("cleanup.policy", "delete")))
              .toList();
      for (KafkaFuture<Void> created : admin.createTopics(missing).values().values()) {
        awaitCreation(created);
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
    } finally {
      admin.close(Duration.ZERO);
    }
  }

  private static void awaitCreation(KafkaFuture<Void> created)
      throws ExecutionException, InterruptedException {
    try {
      created.get();
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof TopicExistsException)) {
        throw e;
      }
    }
  }
}
