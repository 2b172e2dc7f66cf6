package dev.cuttree.cli.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.kafka.TopicReader;
import dev.cuttree.kafka.Topics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/**
 * Everything committed to a job's output topics.
 *
 * @param records in order, by topic and graph, as in "alerts g1"
 */
record Output(Map<String, List<String>> records) {
  static Output read(Properties kafka, Topics topics) {
    Map<String, List<String>> records = new TreeMap<>();
    try (TopicReader reader =
        new TopicReader(kafka, topics.outputs(), TopicReader.From.BEGINNING)) {
      reader.readToEnd(
          record -> {
            String topic = record.topic().substring(topics.prefix().length() + 1);
            String value = new String(record.value(), UTF_8);
            records.computeIfAbsent(topic + " " + record.key(), k -> new ArrayList<>()).add(value);
          });
    }
    return new Output(records);
  }

  List<String> of(String topic, String graph) {
    return records.getOrDefault(topic + " " + graph, List.of());
  }

  long rejects() {
    return records.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith("rejects"))
        .mapToLong(entry -> entry.getValue().size())
        .sum();
  }

  int size() {
    return records.values().stream().mapToInt(List::size).sum();
  }

  /** Waits until a job has committed as much, and checks that it is the same, byte for byte. */
  void awaitIn(Properties kafka, Topics topics) {
    assertThat(records.keySet())
        .contains("distributions g0", "trees g0", "alerts g0")
        .anyMatch(key -> key.startsWith("rejects"));
    try {
      Patience.await().until(() -> read(kafka, topics).size() >= size());
    } finally {
      Output actual = read(kafka, topics);
      assertThat(actual.records.keySet()).isEqualTo(records.keySet());
      records.forEach(
          (key, values) -> assertThat(actual.records.get(key)).as(key).isEqualTo(values));
    }
  }
}
