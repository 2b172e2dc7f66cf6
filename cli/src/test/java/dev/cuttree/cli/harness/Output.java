package dev.cuttree.cli.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.Distribution;
import dev.cuttree.kafka.TopicReader;
import dev.cuttree.kafka.Topics;
import dev.cuttree.kafka.TreeAssembler;
import dev.cuttree.kafka.TreeVersion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * Everything committed to a job's output topics.
 *
 * @param records in order, by topic and graph, as in "alerts g1"
 */
public record Output(Map<String, List<String>> records) {
  public static Output read(Properties kafka, Topics topics) {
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

  public List<String> of(String topic, String graph) {
    return records.getOrDefault(topic + " " + graph, List.of());
  }

  public long rejects() {
    return records.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith("rejects"))
        .mapToLong(entry -> entry.getValue().size())
        .sum();
  }

  public int size() {
    return records.values().stream().mapToInt(List::size).sum();
  }

  /** Waits until a job has committed as much, and checks that it is the same, byte for byte. */
  public void awaitIn(Properties kafka, Topics topics) {
    awaitIn(kafka, topics, UnaryOperator.identity());
  }

  /** The same, but for the choice among valid trees and among minimum cuts. */
  public void awaitEquivalentIn(Properties kafka, Topics topics) {
    awaitIn(kafka, topics, Output::withoutChoices);
  }

  private Output withoutChoices() {
    Map<String, List<String>> plain = new TreeMap<>(records);
    plain.replaceAll(
        (key, values) ->
            switch (key.split(" ")[0]) {
              case "trees" -> connectivities(values);
              case "alerts" ->
                  values.stream().map(json -> json.replaceAll(",\"message\":.*", "")).toList();
              default -> values;
            });
    return new Output(plain);
  }

  /** Each version's communities at every level, which fix the connectivity of all its pairs. */
  private static List<String> connectivities(List<String> chunks) {
    List<String> versions = new ArrayList<>();
    TreeAssembler assembler = new TreeAssembler(versions::add);
    for (String chunk : chunks) {
      for (TreeVersion tree : assembler.accept(chunk.getBytes(UTF_8)).stream().toList()) {
        Map<Long, Set<Set<String>>> levels = new TreeMap<>();
        Distribution distribution = tree.tree().distribution();
        for (int i = 0; i < distribution.size(); i++) {
          long k = distribution.connectivity(i);
          levels.put(k, new TreeSet<>(Comparator.comparing(Set<String>::toString)));
          tree.communities(k).forEach(members -> levels.get(k).add(new TreeSet<>(members)));
        }
        versions.add(tree.version() + " " + levels);
      }
    }
    return versions;
  }

  private void awaitIn(Properties kafka, Topics topics, UnaryOperator<Output> form) {
    assertThat(records.keySet())
        .contains("distributions g0", "trees g0", "alerts g0")
        .anyMatch(key -> key.startsWith("rejects"));
    try {
      Patience.await().until(() -> read(kafka, topics).size() >= size());
    } finally {
      Output actual = form.apply(read(kafka, topics));
      assertThat(actual.records.keySet()).isEqualTo(records.keySet());
      form.apply(this)
          .records
          .forEach((key, values) -> assertThat(actual.records.get(key)).as(key).isEqualTo(values));
    }
  }
}
