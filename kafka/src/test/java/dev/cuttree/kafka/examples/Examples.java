package dev.cuttree.kafka.examples;

import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.EdgeProducer;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TopicReader;
import dev.cuttree.kafka.Topics;
import dev.cuttree.kafka.TreeReader;
import dev.cuttree.kafka.TreeVersion;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Properties;

/**
 * The code in docs/consumers.md, outside the library's package so that it uses only what is public.
 */
final class Examples {
  private Examples() {}

  static void send(Properties kafka) {
    try (var edges = new EdgeProducer(kafka, Topics.DEFAULT, "friends")) {
      edges.add("ann", "bo");
      edges.add("bo", "cy", 3, Instant.now());
      edges.remove("ann", "cy", Instant.now());
      edges.watch("founders", List.of("ann", "bo"), 3);
    }
  }

  static void followTrees(Properties kafka) {
    var from = TopicReader.From.END;
    try (var trees = new TreeReader(kafka, Topics.DEFAULT, from, System.err::println)) {
      while (true) {
        for (TreeVersion tree : trees.poll(Duration.ofSeconds(1))) {
          if (tree.contains("ann") && tree.contains("bo")) {
            System.out.println(tree.version() + ": " + tree.connectivity("ann", "bo"));
          }
        }
      }
    }
  }

  static void readDistributions(Properties kafka) {
    var topics = List.of(Topics.DEFAULT.distributions());
    try (var reader = new TopicReader(kafka, topics, TopicReader.From.BEGINNING)) {
      reader.readToEnd(
          record -> {
            Snapshot snapshot = Snapshot.parse(record.value());
            System.out.println(snapshot.windowEnd() + " " + snapshot.meanConnectivity());
          });
    }
  }

  static void followAlerts(Properties kafka) {
    var topics = List.of(Topics.DEFAULT.alerts());
    try (var reader = new TopicReader(kafka, topics, TopicReader.From.END)) {
      while (true) {
        for (var record : reader.poll(Duration.ofSeconds(1))) {
          Alert alert = Alert.parse(record.value());
          System.out.println(alert.message());
          if (alert.cut() != null) {
            alert.cut().edges().forEach(edge -> System.out.println(edge.u() + " " + edge.v()));
          }
        }
      }
    }
  }
}
