package dev.cuttree.cli.stream;

import dev.cuttree.cli.internal.lines.RecordLines;
import dev.cuttree.formats.InputException;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.DamagedRecordException;
import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TopicReader;
import dev.cuttree.kafka.Topics;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints an output topic's committed records. */
@Command(
    name = "tail",
    description = "Print an output topic as readable lines, and keep following it.",
    footer = {"%nExample:", "  cuttree tail alerts --bootstrap-server localhost:9092 --graph ties"})
final class TailCommand extends ClientCommand {
  @Parameters(paramLabel = "TOPIC", description = "distributions, alerts or rejects.")
  private String name;

  @Option(names = "--graph", paramLabel = "ID", description = "Only this graph's records.")
  private @Nullable String graph;

  @Option(names = "--json", description = "Print the records as they are.")
  private boolean json;

  @Option(names = "--new", description = "Skip the records that are already there.")
  private boolean onlyNew;

  @Option(names = "--exit", description = "Stop at the end of the topic rather than follow it.")
  private boolean exit;

  @Override
  void run(Properties kafka, Topics topics) {
    Map<String, Function<byte[], String>> formats =
        Map.of(
            topics.distributions(), value -> RecordLines.of(Snapshot.parse(value)),
            topics.alerts(), value -> RecordLines.of(Alert.parse(value)),
            topics.rejects(), value -> RecordLines.of(Reject.parse(value)));
    String topic = formats.containsKey(name) ? name : topics.prefix() + "." + name;
    Function<byte[], String> format = formats.get(topic);
    if (format == null) {
      throw new InputException(
          "TOPIC is distributions, alerts or rejects, not " + InputException.quote(name));
    }
    TopicReader.From from = onlyNew ? TopicReader.From.END : TopicReader.From.BEGINNING;
    try (TopicReader reader = new TopicReader(kafka, List.of(topic), from)) {
      reader.readToEnd(record -> print(record, format));
      while (!exit) {
        reader.poll(Duration.ofSeconds(1)).forEach(record -> print(record, format));
      }
    }
  }

  private void print(ConsumerRecord<String, byte[]> record, Function<byte[], String> format) {
    byte[] value = record.value();
    if (value == null || (graph != null && !graph.equals(record.key()))) {
      return;
    }
    try {
      String line = json ? new String(value, StandardCharsets.UTF_8) : format.apply(value);
      spec.commandLine().getOut().println(line);
    } catch (DamagedRecordException e) {
      spec.commandLine()
          .getErr()
          .printf(
              "cuttree: skipped offset %s of partition %s, which is damaged%n",
              record.offset(), record.partition());
    }
  }
}
