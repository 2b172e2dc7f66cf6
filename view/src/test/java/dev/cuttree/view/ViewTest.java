package dev.cuttree.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cuttree.broker.EmbeddedBroker;
import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.Topics;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewTest {
  private static final Topics TOPICS = Topics.DEFAULT;

  @Test
  void followsCommittedRecordsThroughOutages(@TempDir Path first, @TempDir Path second)
      throws Exception {
    int port = EmbeddedBroker.freePort(0);
    Properties kafka = new Properties();
    kafka.setProperty("bootstrap.servers", "127.0.0.1:" + port);
    List<String> problems = new CopyOnWriteArrayList<>();
    try (View view = View.start(kafka, TOPICS, ViewSettings.onLoopback(0), problems::add)) {
      Client client = new Client(view.address());
      try (EmbeddedBroker broker = EmbeddedBroker.start(first, port, Map.of())) {
        expect(client, "/api/status", "broker", "empty");
        TOPICS.create(broker.clientSettings(), 1);
        publish(broker, false, Records.snapshot("aborted", 1));
        publish(broker, true, "{not json".getBytes(UTF_8), Records.snapshot("kept", 1));
        expect(client, "/api/graphs", "graph", "kept");
        assertThat(problems)
            .anyMatch(problem -> problem.matches("Skipped offset \\d+ of cuttree.distributions.*"));
      }
      expect(client, "/api/status", "broker", "away");
      expect(client, "/api/graphs", "graph", "kept");

      try (EmbeddedBroker broker = EmbeddedBroker.start(first, port, Map.of())) {
        publish(broker, true, Records.snapshot("kept", 2));
        expect(client, "/api/graphs/kept/distributions", "version", "1", "2");
        expect(client, "/api/status", "broker", "connected");
      }

      try (EmbeddedBroker broker = EmbeddedBroker.start(second, port, Map.of())) {
        TOPICS.create(broker.clientSettings(), 1);
        publish(broker, true, Records.snapshot("fresh", 1));
        expect(client, "/api/graphs", "graph", "fresh");
      }
    }
  }

  @Test
  void answersForMoreGraphsThanItHoldsAndShowsRejects(@TempDir Path folder) throws Exception {
    try (EmbeddedBroker broker = EmbeddedBroker.start(folder)) {
      TOPICS.create(broker.clientSettings(), 2);
      Properties kafka = broker.clientSettings();
      kafka.setProperty("max.in.flight.requests.per.connection", "1");
      try (Producer<byte[], byte[]> producer =
          new KafkaProducer<>(kafka, new ByteArraySerializer(), new ByteArraySerializer())) {
        for (int i = 0; i < 450; i++) {
          String graph = "g" + i % 150;
          int version = 1 + i / 150;
          byte[] tree = version == 1 ? Records.tree(graph, 1) : Records.delta(graph, version);
          producer.send(new ProducerRecord<>(TOPICS.trees(), graph.getBytes(UTF_8), tree));
          producer.send(
              new ProducerRecord<>(
                  TOPICS.distributions(), graph.getBytes(UTF_8), Records.snapshot(graph, version)));
        }
        producer.send(
            new ProducerRecord<>(
                TOPICS.rejects(), new Reject(null, "t", 0, 7, null, "why", "what").toJson()));
      }
      try (View view = View.start(kafka, TOPICS, ViewSettings.onLoopback(0), System.err::println)) {
        Client client = new Client(view.address());
        expect(client, "/api/status", "reason", "why");
        expect(client, "/api/status", "behind", "false");
        assertThat(client.get("/api/graphs")).hasSize(150);
        for (int graph = 0; graph < 150; graph += 7) {
          assertThat(client.get("/api/graphs/g" + graph + "/connectivity?u=ann&v=bo"))
              .hasToString("{\"version\":3,\"value\":3}");
        }
      }
    }
  }

  private static void expect(Client client, String path, String field, String... values) {
    await()
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(
            () -> assertThat(client.get(path).findValuesAsText(field)).containsExactly(values));
  }

  private static void publish(EmbeddedBroker broker, boolean commit, byte[]... snapshots) {
    Properties settings = broker.clientSettings();
    settings.setProperty("transactional.id", "test");
    try (Producer<byte[], byte[]> producer =
        new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer())) {
      producer.initTransactions();
      producer.beginTransaction();
      for (byte[] snapshot : snapshots) {
        producer.send(new ProducerRecord<>(TOPICS.distributions(), snapshot));
      }
      producer.flush();
      if (commit) {
        producer.commitTransaction();
      } else {
        producer.abortTransaction();
      }
    }
  }
}
