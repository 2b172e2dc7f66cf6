package dev.cuttree.view;

import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.TopicReader;
import dev.cuttree.kafka.Topics;
import dev.cuttree.kafka.internal.access.TopicAccess;
import dev.cuttree.view.Status.Broker;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;

/**
 * The thread that reads the output topics into the store, for as long as the view runs.
 *
 * <p>A consumer is silent about a broker that is away, so the topics are also described every few
 * seconds. Their ids tell a broker that came back from a new one at the same address, whose topics
 * are read from their start into an empty store.
 */
final class Follower implements AutoCloseable {
  private static final Duration CHECK_EVERY = Duration.ofSeconds(2);
  private static final Duration CHECK_TIMEOUT = Duration.ofSeconds(5);
  private static final Duration POLL = Duration.ofMillis(200);

  /**
   * Records take a moment to arrive, so the view is behind only once it has not kept up for so
   * long.
   */
  private static final Duration BEHIND_AFTER = Duration.ofSeconds(2);

  private static final Duration RETRY = Duration.ofMillis(500);
  private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(10);

  private final Properties kafka;
  private final Topics topics;
  private final List<String> names;
  private final RetainedGraphs store;
  private final Status status;
  private final Thread thread = new Thread(this::run, "cuttree-view-follower");
  private volatile boolean closed;
  private @Nullable Admin admin;
  private @Nullable TopicReader reader;
  private Set<Uuid> topicIds = Set.of();
  private long atEndAt;

  private Follower(Properties kafka, Topics topics, RetainedGraphs store, Status status) {
    this.kafka = kafka;
    this.topics = topics;
    this.store = store;
    this.status = status;
    names = List.of(topics.distributions(), topics.trees(), topics.alerts());
  }

  static Follower start(Properties kafka, Topics topics, RetainedGraphs store, Status status) {
    Follower follower = new Follower(kafka, topics, store, status);
    follower.thread.setDaemon(true);
    follower.thread.start();
    return follower;
  }

  private void run() {
    try {
      while (!closed) {
        if (!followAWhile()) {
          Thread.sleep(RETRY.toMillis());
        }
      }
    } catch (InterruptedException | InterruptException e) {
      Thread.interrupted(); // Kafka's clients do not close on an interrupted thread.
    } catch (OutOfMemoryError e) {
      store.clear();
      status.setBehind(true);
      status.set(Broker.AWAY, "holds more than fits the heap; restart with -Xmx in JAVA_OPTS.");
    } finally {
      closeReader();
      closeAdmin();
    }
  }

  private boolean followAWhile() throws InterruptedException {
    try {
      TopicReader current = readerOf(describeTopics());
      status.set(Broker.CONNECTED, "is connected.");
      long until = System.nanoTime() + CHECK_EVERY.toNanos();
      while (System.nanoTime() - until < 0) {
        current.poll(POLL).forEach(this::accept);
        if (current.isAtEnd()) {
          atEndAt = System.nanoTime();
          status.setBehind(false);
        } else if (System.nanoTime() - atEndAt > BEHIND_AFTER.toNanos()) {
          status.setBehind(true);
        }
      }
      return true;
    } catch (InterruptException e) {
      throw e;
    } catch (ExecutionException e) {
      report(e.getCause() == null ? e : e.getCause());
      closeAdmin();
    } catch (KafkaException e) {
      report(e);
    }
    return false;
  }

  private Set<Uuid> describeTopics() throws ExecutionException, InterruptedException {
    if (admin == null) {
      Properties impatient = new Properties();
      impatient.putAll(kafka);
      String millis = String.valueOf(CHECK_TIMEOUT.toMillis());
      impatient.setProperty(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, millis);
      impatient.setProperty(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, millis);
      admin = Admin.create(impatient);
    }
    return admin.describeTopics(names).allTopicNames().get().values().stream()
        .map(TopicDescription::topicId)
        .collect(Collectors.toSet());
  }

  private TopicReader readerOf(Set<Uuid> ids) throws ExecutionException, InterruptedException {
    if (reader == null || !ids.equals(topicIds)) {
      closeReader();
      status.startOver();
      store.clear();
      List<String> all = Stream.concat(names.stream(), Stream.of(topics.rejects())).toList();
      reader = new TopicReader(kafka, mayReadRejects() ? all : names, TopicReader.From.BEGINNING);
      topicIds = ids;
    }
    return reader;
  }

  /** The view does without them where its login, or the broker, has only the other three topics. */
  private boolean mayReadRejects() throws ExecutionException, InterruptedException {
    try {
      return TopicAccess.mayRead(Objects.requireNonNull(admin), List.of(topics.rejects()));
    } catch (ExecutionException e) {
      if (e.getCause() instanceof AuthorizationException
          || e.getCause() instanceof UnknownTopicOrPartitionException) {
        status.skipped("Rejects are not shown, as " + topics.rejects() + " cannot be read.");
        return false;
      }
      throw e;
    }
  }

  private void accept(ConsumerRecord<String, byte[]> record) {
    if (record.value() == null) {
      return;
    }
    try {
      if (record.topic().equals(topics.trees())) {
        store.addTreeChunk(record.value(), record.partition(), record.offset());
      } else if (record.topic().equals(topics.rejects())) {
        status.rejected(Reject.parse(record.value()));
      } else if (record.topic().equals(topics.alerts())) {
        store.addAlert(record.value());
      } else {
        store.addSnapshot(record.value());
      }
    } catch (RuntimeException e) {
      status.skipped(
          "Skipped offset "
              + record.offset()
              + " of "
              + record.topic()
              + "-"
              + record.partition()
              + ": "
              + e.getMessage());
    }
  }

  private void report(Throwable failure) {
    if (failure instanceof UnknownTopicOrPartitionException) {
      status.set(Broker.EMPTY, "lacks the topics " + topics.prefix() + ".*; has the job started?");
    } else if (failure instanceof TimeoutException) {
      status.set(Broker.AWAY, "does not answer. Trying again.");
    } else {
      Throwable cause = failure.getCause() == null ? failure : failure.getCause();
      status.set(Broker.AWAY, "cannot be read: " + cause.getMessage());
    }
  }

  private void closeReader() {
    if (reader != null) {
      reader.close();
      reader = null;
    }
  }

  private void closeAdmin() {
    if (admin != null) {
      admin.close(Duration.ofMillis(100));
      admin = null;
    }
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
    try {
      thread.join(CLOSE_TIMEOUT.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
