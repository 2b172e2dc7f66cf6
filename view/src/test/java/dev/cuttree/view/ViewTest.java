package dev.cuttree.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cuttree.broker.EmbeddedBroker;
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
