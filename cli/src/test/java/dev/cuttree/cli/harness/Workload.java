package dev.cuttree.cli.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.cli.stream.Pipeline;
import dev.cuttree.job.CutTreeJob;
import dev.cuttree.job.JobOptions;
import dev.cuttree.kafka.Topics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * Seeded input for windows of ten seconds, in rounds: five small graphs and a larger one, with
 * removals, disorder, late events, watches and bad input. It remembers what it has sent.
 */
public final class Workload {
  private static final int GRAPHS = 6;
  private static final int WINDOWS_PER_ROUND = 3;
  private static final long WINDOW = 10_000;

  private final Random random = new Random(7);
  private final List<Map.Entry<String, String>> sent = new ArrayList<>();
  private final int largeGraphVertices;
  private final int laterEvents;
  private int rounds;
  private long now = 1_700_000_000_000L;

  public Workload(int largeGraphVertices) {
    this(largeGraphVertices, largeGraphVertices);
  }

  /** The larger graph gets so many events in each window of a round but its first. */
  public Workload(int largeGraphVertices, int laterEvents) {
    this.laterEvents = laterEvents;
    this.largeGraphVertices = largeGraphVertices;
  }

  /** The next round's records, by graph. */
  public List<Map.Entry<String, String>> round() {
    List<Map.Entry<String, String>> records = new ArrayList<>();
    for (int window = 0; window < WINDOWS_PER_ROUND; window++, now += WINDOW) {
      for (int g = 0; g < GRAPHS; g++) {
        int vertices = g == 0 ? largeGraphVertices : 12;
        records.add(
            Map.entry("g" + g, batch(vertices, g == 0 && window > 0 ? laterEvents : vertices)));
      }
      String watch = "{'watch':{'id':'w%d','vertices':['v0','v%d'],'below':%d}}";
      records.add(
          Map.entry(
              "g" + random.nextInt(GRAPHS),
              watch.formatted(random.nextInt(3), 1 + random.nextInt(11), 2 + random.nextInt(6))));
    }
    records.add(Map.entry("g" + random.nextInt(GRAPHS), "{'edges': [['a'], "));
    rounds++;
    return remember(records);
  }

  /** One record, which closes a window of one graph. */
  public List<Map.Entry<String, String>> oneWindow() {
    now += 2 * WINDOW;
    return remember(List.of(Map.entry("g1", batch(12, 12))));
  }

  public int rounds() {
    return rounds;
  }

  /** Closes the last window, then raises a watch on each graph, which is thus its last output. */
  public List<Map.Entry<String, String>> end() {
    List<Map.Entry<String, String>> records = new ArrayList<>();
    for (int g = 0; g < GRAPHS; g++) {
      records.add(Map.entry("g" + g, "{'time':" + (now + 3 * WINDOW) + ",'edges':[]}"));
      records.add(Map.entry("g" + g, "{'watch':{'id':'end','vertices':['x','y'],'below':1}}"));
    }
    return remember(records);
  }

  /** The output of a pipeline that is given the same records and left in peace. */
  public Output undisturbed(JobOptions options, int partitions) throws Exception {
    Pipeline.Setup setup =
        new Pipeline.Setup(null, 0, 0, partitions, Map.of("restart-strategy.type", "disable"));
    try (Pipeline pipeline = new Pipeline(setup, options, System.err::println)) {
      send(pipeline.kafka(), options.topics(), sent);
      pipeline.submit(CutTreeJob.Input.BOUNDED);
      Patience.await().until(pipeline::isFinished);
      return Output.read(pipeline.kafka(), options.topics());
    }
  }

  /** Sends records whose single quotes stand for double ones, and waits until Kafka has them. */
  public static void send(Properties kafka, Topics topics, List<Map.Entry<String, String>> records)
      throws Exception {
    ByteArraySerializer bytes = new ByteArraySerializer();
    Properties settings = new Properties();
    settings.putAll(kafka);
    settings.setProperty("max.in.flight.requests.per.connection", "1");
    try (KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(settings, bytes, bytes)) {
      List<Future<RecordMetadata>> taken = new ArrayList<>();
      for (Map.Entry<String, String> record : records) {
        byte[] value = record.getValue().replace('\'', '"').getBytes(UTF_8);
        byte[] key = record.getKey().getBytes(UTF_8);
        taken.add(producer.send(new ProducerRecord<>(topics.edges(), key, value)));
      }
      for (Future<RecordMetadata> result : taken) {
        result.get();
      }
    }
  }

  private List<Map.Entry<String, String>> remember(List<Map.Entry<String, String>> records) {
    sent.addAll(records);
    return records;
  }

  private String batch(int vertices, int events) {
    StringJoiner edges = new StringJoiner(",", "{'edges':[", "]}");
    for (int i = 0; i < events; i++) {
      long time = now + random.nextInt((int) WINDOW) - (random.nextInt(20) == 0 ? 3 * WINDOW : 0);
      edges.add(
          "{'u':'v%d','v':'v%d','weight':%d,'time':%d,'op':'%s'}"
              .formatted(
                  random.nextInt(vertices),
                  random.nextInt(vertices),
                  1 + random.nextInt(3),
                  time,
                  random.nextInt(6) == 0 ? "remove" : "add"));
    }
    return edges.toString();
  }
}
