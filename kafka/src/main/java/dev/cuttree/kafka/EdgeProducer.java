package dev.cuttree.kafka;

import dev.cuttree.kafka.internal.input.InputJson;
import dev.cuttree.kafka.internal.input.NameRule;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collection;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/**
 * Sends one graph's events to the edges topic, in order, in batches well under Kafka's record size
 * limit. A batch leaves when it is full; call {@link #flush()} when input pauses. An event without
 * a time takes the time at which its batch leaves.
 *
 * <p>An event that the job would reject for its names or weight throws {@link
 * IllegalArgumentException} here, and changes nothing. A record that Kafka did not take makes the
 * next call throw {@link KafkaException}. Safe to share between threads.
 */
public final class EdgeProducer implements AutoCloseable {
  /** The longest vertex name, graph id or watch id, in bytes of UTF-8. */
  public static final int MAX_NAME_BYTES = NameRule.MAX_BYTES;

  private static final int BATCH_EDGES = 1000;
  private static final int BATCH_BYTES = 512 * 1024;

  private final Producer<byte[], byte[]> producer;
  private final boolean ownsProducer;
  private final String topic;
  private final String graph;
  private final ByteArrayOutputStream batch = new ByteArrayOutputStream();
  private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();
  private int batched;

  /**
   * Opens a Kafka producer of its own.
   *
   * @param kafka client settings, with at least {@code bootstrap.servers}
   */
  public EdgeProducer(Properties kafka, Topics topics, String graph) {
    this(checkName(graph), topics, open(kafka), true);
  }

  /**
   * Sends through a producer that many graphs may share, and that the caller closes. Set its {@code
   * max.in.flight.requests.per.connection} to 1, or a broker's restart may cost its first batch.
   */
  public EdgeProducer(Producer<byte[], byte[]> producer, Topics topics, String graph) {
    this(checkName(graph), topics, producer, false);
  }

  private EdgeProducer(
      String graph, Topics topics, Producer<byte[], byte[]> producer, boolean ownsProducer) {
    this.graph = graph;
    this.topic = topics.edges();
    this.producer = producer;
    this.ownsProducer = ownsProducer;
  }

  /** Adds an edge of weight 1, now. */
  public void add(String u, String v) {
    add(u, v, 1, null);
  }

  /** Adds an edge at {@code time}, or now for null. The weight is at least 1. */
  public void add(String u, String v, long weight, @Nullable Instant time) {
    if (weight < 1) {
      throw new IllegalArgumentException("a weight is at least 1, not " + weight);
    }
    if (time == null) {
      append(InputJson.pair(checkName(u), checkName(v), weight));
    } else {
      Long stated = weight == 1 ? null : weight;
      append(InputJson.addition(checkName(u), checkName(v), stated, time.toEpochMilli()));
    }
  }

  /** Removes an edge whole at {@code time}, or now for null. */
  public void remove(String u, String v, @Nullable Instant time) {
    append(
        InputJson.removal(checkName(u), checkName(v), time == null ? null : time.toEpochMilli()));
  }

  /** Moves the graph's clock to {@code time}, which closes the windows that end by then. */
  public void heartbeat(Instant time) {
    sendCommand("\"time\":\"" + time + "\",\"edges\":[]");
  }

  /** Asks for an alert when the lowest connectivity among the vertices goes under {@code below}. */
  public void watch(String id, Collection<String> vertices, long below) {
    vertices.forEach(EdgeProducer::checkName);
    if (Set.copyOf(vertices).size() < 2 || below < 1) {
      throw new IllegalArgumentException(
          "a watch needs two or more different vertices and a threshold of at least 1");
    }
    sendCommand("\"watch\":" + InputJson.watch(checkName(id), vertices, below));
  }

  /** Drops a watch. */
  public void unwatch(String id) {
    sendCommand("\"unwatch\":" + InputJson.quote(checkName(id)));
  }

  /** Sends what is batched, and waits until Kafka has taken everything. */
  public synchronized void flush() {
    sendBatch();
    producer.flush();
    throwFailure();
  }

  /** Flushes, then closes the Kafka producer if it is this object's own. */
  @Override
  public synchronized void close() {
    try {
      flush();
    } finally {
      if (ownsProducer) {
        producer.close();
      }
    }
  }

  private synchronized void append(String edge) {
    write(batched == 0 ? "{\"graph\":" + InputJson.quote(graph) + ",\"edges\":[" : ",");
    write(edge);
    if (++batched == BATCH_EDGES || batch.size() >= BATCH_BYTES) {
      sendBatch();
    }
  }

  private void sendBatch() {
    if (batched > 0) {
      write("]}");
      byte[] value = batch.toByteArray();
      batch.reset();
      batched = 0;
      send(value);
    }
  }

  private synchronized void sendCommand(String fields) {
    sendBatch();
    String record = "{\"graph\":" + InputJson.quote(graph) + "," + fields + "}";
    send(record.getBytes(StandardCharsets.UTF_8));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback keeps the failure.
  private void send(byte[] value) {
    throwFailure();
    producer.send(
        new ProducerRecord<>(topic, graph.getBytes(StandardCharsets.UTF_8), value),
        (metadata, exception) -> failure.compareAndSet(null, exception));
    throwFailure();
  }

  private void throwFailure() {
    Exception cause = failure.get();
    if (cause != null) {
      throw new KafkaException("cannot send to " + topic + ": " + cause.getMessage(), cause);
    }
  }

  private void write(String json) {
    batch.writeBytes(json.getBytes(StandardCharsets.UTF_8));
  }

  private static Producer<byte[], byte[]> open(Properties kafka) {
    Properties settings = new Properties();
    // A broker that is just taking up a partition may refuse a new producer's first request and
    // accept its second. The first can then never be written.
    settings.setProperty(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, "1");
    settings.setProperty(ProducerConfig.BATCH_SIZE_CONFIG, String.valueOf(BATCH_BYTES));
    settings.putAll(kafka);
    return new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
  }

  /**
   * Returns {@code name} if it can name a vertex, a graph or a watch.
   *
   * @throws IllegalArgumentException if it is empty, too long or not valid Unicode
   */
  public static String checkName(String name) {
    String flaw = NameRule.flaw(name);
    if (flaw != null) {
      throw new IllegalArgumentException("a name " + flaw);
    }
    return name;
  }
}
