package dev.cuttree.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.cuttree.broker.EmbeddedBroker;
import dev.cuttree.cli.harness.BeforeCommit;
import dev.cuttree.cli.harness.Patience;
import dev.cuttree.cli.harness.Producers;
import dev.cuttree.cli.harness.SavedFormat;
import dev.cuttree.cli.harness.TestJob;
import dev.cuttree.job.JobMain;
import dev.cuttree.job.internal.connect.Preflight;
import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.Topics;
import dev.cuttree.kafka.TreeChunk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.admin.TransactionListing;
import org.apache.kafka.clients.admin.TransactionState;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Source topics, and what a broker can do to input and output. It compacts by default, and forgets
 * quickly.
 */
class BrokerIT {
  private static final Map<String, String> SETTINGS =
      Map.of(
          "log.cleanup.policy", "compact",
          "transaction.abort.timed.out.transaction.cleanup.interval.ms", "200",
          "transaction.remove.expired.transaction.cleanup.interval.ms", "200",
          "transactional.id.expiration.ms", "8000");

  @TempDir private static Path temp;
  private static EmbeddedBroker broker;
  private static Properties kafka;
  private static Admin admin;
  private static KafkaProducer<String, String> producer;

  @BeforeAll
  static void start() throws Exception {
    broker = EmbeddedBroker.start(temp.resolve("kafka"), 0, SETTINGS);
    kafka = broker.clientSettings();
    admin = Admin.create(kafka);
    producer = Producers.open(kafka, null);
  }

  @AfterAll
  static void stop() {
    producer.close();
    admin.close();
    broker.close();
  }

  @Test
  void aBacklogOverPartitionsGivesTheVersionsOfTheSortedEventsThroughRescalingAndNewPartitions()
      throws Exception {
    create("follows", 3);
    Random random = new Random(1);
    List<List<String>> partitions = Stream.<List<String>>generate(ArrayList::new).limit(4).toList();
    List<String> sorted = new ArrayList<>();
    for (int time = 0; time < 200_000; time += 1 + random.nextInt(100)) {
      String edge =
          "{'follower':%d,'followee':%d,'ts':%d}"
              .formatted(random.nextInt(60), random.nextInt(60), time);
      sorted.add(edge);
      partitions.get(random.nextInt(time < 150_000 ? 3 : 4)).add(edge);
    }
    String last = "{'follower':0,'followee':0,'ts':200000}";
    sorted.add(last);
    partitions.forEach(partition -> partition.add(last));
    String options = "--idle off --retain 30s --weights sum --ties either";
    try (TestJob plain = new TestJob(kafka, temp, "sorted", options);
        TestJob job =
            new TestJob(
                kafka,
                temp,
                "merged",
                options + " --source-topic follows --source-graph default")) {
      Producers.send(producer, plain.topics.edges(), 0, sorted);
      List<Snapshot> expected = plain.start().awaitSnapshots("default", 20);

      Producers.send(producer, "follows", 0, partitions.get(0));
      Producers.send(producer, "follows", 2, partitions.get(2));
      Producers.send(producer, "follows", 1, partitions.get(1).subList(0, 500));
      job.start().awaitSnapshots("default", 5);
      job.start(
          job.stop(), "parallelism.default=2", "execution.checkpointing.unaligned.enabled=true");
      Producers.send(producer, "follows", 1, partitions.get(1).subList(500, 700));
      job.awaitSnapshots("default", 9);
      admin.createPartitions(Map.of("follows", NewPartitions.increaseTo(4))).all().get();
      try (KafkaProducer<String, String> fresh = Producers.open(kafka, null)) {
        Producers.send(fresh, "follows", 3, partitions.get(3));
      }
      Producers.send(
          producer, "follows", 1, partitions.get(1).subList(700, partitions.get(1).size()));
      assertThat(job.awaitSnapshots("default", 20))
          .isEqualTo(expected)
          .allMatch(it -> it.late() == 0);
    }
  }

  @Test
  void anUpstreamTransactionThatOutlastsIdleMakesNothingLate() throws Exception {
    create("slow", 2);
    try (TestJob job = new TestJob(kafka, temp, "upstream", "--idle 1s --source-topic slow");
        KafkaProducer<String, String> upstream = Producers.open(kafka, "upstream")) {
      upstream.beginTransaction();
      for (String topic : List.of(job.topics.edges(), "slow")) {
        Producers.send(producer, topic, 0, List.of("{'u':1,'v':2,'time':9900}", "bad"));
        Producers.send(upstream, topic, 0, List.of("{'u':2,'v':3,'time':9950}"));
      }
      job.start().awaitRejects("null", 1);
      Thread.sleep(3000);
      upstream.commitTransaction();
      for (String graph : List.of("default", "slow")) {
        assertThat(job.awaitSnapshots(graph, 1))
            .extracting("edges", "late")
            .containsExactly(tuple(2L, 0L));
      }
    }
  }

  @Test
  void deletedAndRecreatedInputIsReported() throws Exception {
    create("lossy", 1);
    try (TestJob job = new TestJob(kafka, temp, "input", "--idle off --source-topic lossy")) {
      List<String> inputs = List.of(job.topics.edges(), "lossy");
      sendTo(inputs, edge(1, 0), edge(2, 10));
      job.start().awaitSnapshots("default", 1);
      job.awaitSnapshots("lossy", 1);
      String savepoint = job.stop();
      sendTo(inputs, edge(3, 11), edge(4, 12), edge(5, 20));
      for (String topic : inputs) {
        admin
            .deleteRecords(Map.of(new TopicPartition(topic, 0), RecordsToDelete.beforeOffset(4)))
            .all()
            .get();
      }
      assertThat(job.start(savepoint).awaitRejects("null", 2))
          .allMatch(it -> it.reason().contains("lost input: offsets 2 to 3 were deleted"))
          .extracting(Reject::topic)
          .containsExactlyInAnyOrderElementsOf(inputs);

      admin.deleteTopics(inputs).all().get();
      for (String topic : inputs) {
        create(topic, 1);
      }
      // More records than the old topics had, so that their offsets exist again.
      sendTo(
          inputs,
          IntStream.range(6, 13).mapToObj(i -> edge(i, i == 12 ? 30 : 21)).toArray(String[]::new));
      for (String graph : List.of("default", "lossy")) {
        assertThat(job.awaitSnapshots(graph, 3))
            .extracting(Snapshot::edges)
            .containsExactly(1L, 2L, 9L);
      }
      assertThat(job.awaitRejects("null", 4))
          .hasSize(4)
          .filteredOn(it -> it.reason().contains("created again"))
          .hasSize(2);
    }
  }

  @Test
  void aSavepointOutlivesItsTransactionalIdsAndLostOutputIsReported() throws Exception {
    try (TestJob job = new TestJob(kafka, temp, "expired", "--idle off --full-tree-every 100")) {
      sendTo(List.of(job.topics.edges()), edge(1, 0), edge(2, 10));
      // No checkpoint comes, so the savepoint's output is never committed.
      job.start("execution.checkpointing.interval=5min", "execution.checkpointing.min-pause=5min");
      Patience.await()
          .until(
              () -> transactions("expired").anyMatch(it -> it.state() == TransactionState.ONGOING));
      String savepoint = job.savepoint();
      job.close();
      admin
          .fenceProducers(transactions("expired").map(TransactionListing::transactionalId).toList())
          .all()
          .get();
      Patience.await().until(() -> transactions("expired").findAny().isEmpty());

      sendTo(List.of(job.topics.edges()), edge(3, 20));
      assertThat(job.start(savepoint).awaitSnapshots("default", 1))
          .extracting("version", "edges")
          .containsExactly(tuple(2L, 2L));
      assertThat(job.awaitRejects("default", 1))
          .singleElement()
          .asString()
          .contains("lost output", "version 1,");
      assertThat(SavedFormat.parse(job.await("trees", "default", 2), TreeChunk::parse))
          .extracting(chunk -> chunk.version() + " " + chunk.kind())
          .containsExactly("1 FULL", "2 DELTA");
      assertThat(transactions("expired")).as("pooled ids").hasSizeLessThan(6);
    }
  }

  @Test
  void aStallPastTheTransactionTimeoutIsNoticedByTheRunningJob() throws Exception {
    Properties impatient = broker.clientSettings();
    impatient.setProperty("transaction.timeout.ms", "4000");
    AtomicBoolean armed = new AtomicBoolean();
    Runnable stall =
        () -> {
          if (armed.getAndSet(false)) {
            // Deaf to a restart's interrupt, or the restore could still commit in time.
            CompletableFuture.runAsync(
                    () ->
                        Patience.await()
                            .until(
                                () ->
                                    transactions("stalled")
                                        .anyMatch(
                                            it -> it.state() == TransactionState.COMPLETE_ABORT)))
                .join();
          }
        };
    try (BeforeCommit hook = new BeforeCommit(stall);
        TestJob job =
            new TestJob(kafka, temp, "stalled", "--idle off --full-tree-every 100")
                .runningAs(impatient)) {
      List<String> input = List.of(job.topics.edges());
      sendTo(input, edge(1, 0), edge(2, 10));
      job.start().awaitSnapshots("default", 1);
      armed.set(true);
      sendTo(input, edge(3, 20));
      assertThat(job.awaitRejects("default", 1))
          .singleElement()
          .asString()
          .contains("Kafka aborted", "version 2,");
      sendTo(input, edge(4, 30));
      assertThat(job.awaitSnapshots("default", 2))
          .extracting(Snapshot::version)
          .containsExactly(1L, 3L);
      assertThat(SavedFormat.parse(job.await("trees", "default", 3), TreeChunk::parse))
          .extracting(chunk -> chunk.version() + " " + chunk.kind())
          .containsExactly("1 FULL", "2 FULL", "3 DELTA");
    }
  }

  @Test
  void submissionRefusesCompactionAndAMissingSourceAndWarnsOfOldVersions() throws Exception {
    Topics topics = new Topics("checked");
    topics.create(kafka, 1);
    List<String> warnings = new ArrayList<>();
    try (Preflight preflight = new Preflight(kafka, topics, warnings::add)) {
      assertThat(preflight.check(List.of(), false)).isTrue();
      Producers.send(producer, topics.distributions(), 0, List.of("{}"));
      preflight.check(List.of(), true);
      assertThat(warnings).isEmpty();
      preflight.check(List.of(), false);
      assertThat(warnings).singleElement().asString().contains("publish versions from 1 again");
      assertThatThrownBy(() -> preflight.check(List.of("absent"), true))
          .hasMessageContaining("--source-topic absent");
    }
    admin.createTopics(List.of(new NewTopic("compacted.trees", 1, (short) 1))).all().get();
    assertThatThrownBy(
            () ->
                JobMain.main(
                    new String[] {
                      "--bootstrap-server", broker.bootstrapServer(), "--topic-prefix=compacted"
                    }))
        .hasMessageContaining("compacted.trees has cleanup.policy=compact");
  }

  private static Stream<TransactionListing> transactions(String prefix) throws Exception {
    return admin.listTransactions().all().get().stream()
        .filter(it -> it.transactionalId().startsWith(prefix + ".job"));
  }

  private static void create(String topic, int partitions) throws Exception {
    admin
        .createTopics(
            List.of(
                new NewTopic(topic, partitions, (short) 1)
                    .configs(Map.of("cleanup.policy", "delete"))))
        .all()
        .get();
  }

  /** With a new producer, which knows nothing of an earlier topic of the same name. */
  private static void sendTo(List<String> topics, String... values) throws Exception {
    try (KafkaProducer<String, String> fresh = Producers.open(kafka, null)) {
      for (String topic : topics) {
        Producers.send(fresh, topic, 0, List.of(values));
      }
    }
  }

  private static String edge(int leaf, int second) {
    return "{'u':0,'v':" + leaf + ",'time':" + 1000 * second + "}";
  }
}
