package dev.cuttree.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cuttree.broker.EmbeddedBroker;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.common.KafkaException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EdgeProducerTest {
  private static EmbeddedBroker broker;

  @BeforeAll
  static void startBroker(@TempDir Path data) throws Exception {
    broker = EmbeddedBroker.start(data);
  }

  @AfterAll
  static void stopBroker() {
    broker.close();
  }

  @Test
  void keepsEdgesAndCommandsInOrderAndSkipsWhatItRefuses() throws Exception {
    Topics topics = create("order");
    try (EdgeProducer edges = new EdgeProducer(broker.clientSettings(), topics, "g")) {
      edges.add("a", "b\"");
      assertThatIllegalArgumentException().isThrownBy(() -> edges.add("a", ""));
      assertThatIllegalArgumentException().isThrownBy(() -> edges.add("a", "é".repeat(513)));
      assertThatIllegalArgumentException().isThrownBy(() -> edges.add("a", "\ud800"));
      assertThatIllegalArgumentException().isThrownBy(() -> edges.add("a", "b", 0, null));
      assertThatIllegalArgumentException().isThrownBy(() -> edges.watch("w", List.of("a", "a"), 1));
      edges.remove("a", "c", Instant.ofEpochMilli(5));
      edges.watch("w", List.of("a", "c"), 2);
      edges.heartbeat(Instant.EPOCH);
    }
    List<JsonNode> expected = new ArrayList<>();
    for (String record :
        List.of(
            "{'graph':'g','edges':[['a','b\\\"'],{'u':'a','v':'c','op':'remove','time':5}]}",
            "{'graph':'g','watch':{'id':'w','vertices':['a','c'],'below':2}}",
            "{'graph':'g','time':'1970-01-01T00:00:00Z','edges':[]}")) {
      expected.add(Json.MAPPER.readTree(record.replace('\'', '"')));
    }
    assertThat(read(topics)).isEqualTo(expected);
  }

  @Test
  void batchesOfTheLongestNamesStillFitIntoARecord() throws Exception {
    Topics topics = create("large");
    String escapedSixfold = "\u0001".repeat(1024);
    try (EdgeProducer edges = new EdgeProducer(broker.clientSettings(), topics, "g")) {
      for (int i = 0; i < 300; i++) {
        edges.add(escapedSixfold, escapedSixfold);
      }
    }
    assertThat(read(topics).stream().mapToInt(record -> record.get("edges").size()).sum())
        .isEqualTo(300);
  }

  @Test
  void aRecordThatKafkaRefusesIsNotLostInSilence() throws Exception {
    EdgeProducer edges = new EdgeProducer(broker.clientSettings(), create("refused"), "g");
    List<String> tooMany = IntStream.range(0, 2000).mapToObj(i -> "x".repeat(1000) + i).toList();
    assertThatThrownBy(() -> edges.watch("w", tooMany, 1)).isInstanceOf(KafkaException.class);
    assertThatThrownBy(edges::close).hasMessageContaining("refused.edges");
  }

  @Test
  void aReaderNamesTheTopicThatIsMissing() {
    assertThatThrownBy(
            () ->
                new TopicReader(
                    broker.clientSettings(), Collections.singleton("none"), TopicReader.From.END))
        .hasMessage("the broker has no topic none");
  }

  private static Topics create(String prefix) throws InterruptedException {
    Topics topics = new Topics(prefix);
    topics.create(broker.clientSettings(), 2);
    return topics;
  }

  private static List<JsonNode> read(Topics topics) throws Exception {
    List<String> values = new ArrayList<>();
    try (TopicReader reader =
        new TopicReader(
            broker.clientSettings(), List.of(topics.edges()), TopicReader.From.BEGINNING)) {
      reader.readToEnd(
          record -> {
            assertThat(record.key()).isEqualTo("g");
            values.add(new String(record.value(), UTF_8));
          });
    }
    List<JsonNode> records = new ArrayList<>();
    for (String value : values) {
      records.add(Json.MAPPER.readTree(value));
    }
    return records;
  }
}
