package dev.cuttree.bench.stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.cli.stream.Pipeline;
import dev.cuttree.job.JobOptions;
import dev.cuttree.kafka.EdgeProducer;
import dev.cuttree.kafka.TopicReader;
import dev.cuttree.kafka.Topics;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/** The pipeline of {@code cuttree local}, with a producer, for one measurement. */
final class Stand implements AutoCloseable {
  static final Topics TOPICS = Topics.DEFAULT;

  final Pipeline pipeline;
  private final Producer<byte[], byte[]> producer;

  /**
   * Starts everything but the job. Windows are a second long by default, and no graph is ever idle.
   */
  Stand(@Nullable Path data, String options) throws Exception {
    Pipeline.Setup setup =
        new Pipeline.Setup(data, 0, 0, 1, Map.of("restart-strategy.type", "disable"));
    JobOptions job =
        JobOptions.parse(
            ((options.contains("--every") ? "" : "--every 1s ") + "--idle off " + options)
                .strip()
                .split(" +"));
    pipeline = new Pipeline(setup, job, System.err::println);
    Properties kafka = pipeline.kafka();
    kafka.setProperty("max.in.flight.requests.per.connection", "1");
    kafka.setProperty("batch.size", "500000");
    producer = new KafkaProducer<>(kafka, new ByteArraySerializer(), new ByteArraySerializer());
  }

  EdgeProducer graph(String id) {
    return new EdgeProducer(producer, TOPICS, id);
  }

  /** Sends a record as it is. */
  Future<RecordMetadata> send(String graph, String value) {
    byte[] key = graph.getBytes(StandardCharsets.UTF_8);
    byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
    return producer.send(new ProducerRecord<>(TOPICS.edges(), key, bytes));
  }

  Future<RecordMetadata> send(String topic, int partition, String value) {
    return producer.send(
        new ProducerRecord<>(topic, partition, null, value.getBytes(StandardCharsets.UTF_8)));
  }

  void flush() {
    producer.flush();
  }

  /** As Flink's REST interface describes it. */
  JsonNode latestCheckpoint() throws IOException {
    ObjectMapper json = new ObjectMapper();
    String job =
        json.readTree(pipeline.dashboard().resolve("/jobs").toURL()).at("/jobs/0/id").asText();
    return json.readTree(pipeline.dashboard().resolve("/jobs/" + job + "/checkpoints").toURL())
        .at("/latest/completed");
  }

  /** The median rate of the passes after the first, which ended at these times. */
  static double passRate(long perPass, long[] ends) {
    double[] rates = new double[ends.length - 1];
    Arrays.setAll(rates, pass -> 1000.0 * perPass / (ends[pass + 1] - ends[pass]));
    return quantile(rates, 0.5);
  }

  TopicReader reader(String topic, TopicReader.From from) {
    return new TopicReader(pipeline.kafka(), List.of(topic), from);
  }

  /** Waits for at least {@code count} more records. Their timestamps say when they were emitted. */
  List<ConsumerRecord<String, byte[]>> await(TopicReader reader, int count) {
    List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
    while (records.size() < count && !pipeline.isFinished()) {
      reader.poll(Duration.ofSeconds(1)).forEach(records::add);
    }
    return records;
  }

  static int argument(String[] arguments, int index, int otherwise) {
    return arguments.length > index ? Integer.parseInt(arguments[index]) : otherwise;
  }

  /** The value that {@code share} of the others do not exceed. */
  static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  @Override
  public void close() {
    producer.close();
    pipeline.close();
  }
}
