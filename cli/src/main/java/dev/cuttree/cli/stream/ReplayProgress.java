package dev.cuttree.cli.stream;

import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.Topics;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;

/** Shows on a terminal how far a replay has come, going by records that are not yet committed. */
final class ReplayProgress implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(100);
  private static final String CLEAR_LINE = "\r\033[K";

  private final EventList events;
  private final PrintWriter terminal;
  private final @Nullable KafkaConsumer<byte[], byte[]> consumer;

  ReplayProgress(Pipeline pipeline, Topics topics, EventList events, PrintWriter terminal) {
    this.events = events;
    this.terminal = terminal;
    if (Boolean.getBoolean("cuttree.terminal")) {
      ByteArrayDeserializer bytes = new ByteArrayDeserializer();
      consumer = new KafkaConsumer<>(pipeline.kafka(), bytes, bytes);
      consumer.assign(List.of(new TopicPartition(topics.distributions(), 0)));
      consumer.seekToBeginning(consumer.assignment());
    } else {
      consumer = null;
    }
  }

  /** Waits a moment, and shows what was built in it. */
  void pause() throws InterruptedException {
    if (consumer == null) {
      Thread.sleep(PAUSE.toMillis());
      return;
    }
    for (ConsumerRecord<byte[], byte[]> record : consumer.poll(PAUSE)) {
      Snapshot built = Snapshot.parse(record.value());
      long percent = events.percentAt(built.windowEnd().toEpochMilli());
      terminal.printf(
          "%sBuilt version %s, to %s (%s%%)",
          CLEAR_LINE, built.version(), built.windowEnd(), percent);
    }
  }

  @Override
  public void close() {
    if (consumer != null) {
      consumer.close();
      terminal.print(CLEAR_LINE);
      terminal.flush();
    }
  }
}
