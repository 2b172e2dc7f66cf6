package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.audit.Witness;
import dev.cuttree.job.internal.audit.Witness.Fate;
import dev.cuttree.job.internal.timeline.HiddenInput;
import dev.cuttree.kafka.Topics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The checks, on a real broker. */
public record KafkaChecks(Properties kafka, String prefix) implements BrokerChecks {
  private static final Logger LOG = LoggerFactory.getLogger(KafkaChecks.class);
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration WATCH_PATIENCE = Duration.ofSeconds(3);
  private static final Duration LOOKUP_PATIENCE = Duration.ofMinutes(3);

  /** The broker may stamp records by a clock of its own. */
  private static final long SKEW_MILLIS = 60_000;

  /** Finds the record among all that were written, then sees whether a reader is shown it. */
  @Override
  public Fate fateOf(Witness witness) throws TimeoutException {
    String topic = new OutputRouting(new Topics(prefix)).topicOf(witness.kind());
    long deadline = System.nanoTime() + LOOKUP_PATIENCE.toNanos();
    try (KafkaConsumer<byte[], byte[]> all = consumer("read_uncommitted");
        KafkaConsumer<byte[], byte[]> committed = consumer("read_committed")) {
      Map<TopicPartition, Long> times = new HashMap<>();
      all.partitionsFor(topic)
          .forEach(
              it ->
                  times.put(
                      new TopicPartition(topic, it.partition()), witness.since() - SKEW_MILLIS));
      Fate fate = Fate.MISSING;
      for (var start : all.offsetsForTimes(times).entrySet()) {
        TopicPartition partition = start.getKey();
        if (start.getValue() != null) {
          long end = all.endOffsets(List.of(partition)).getOrDefault(partition, 0L);
          for (long offset :
              find(witness, all, partition, start.getValue().offset(), end, deadline)) {
            if (!find(witness, committed, partition, offset, offset + 1, deadline).isEmpty()) {
              return Fate.COMMITTED;
            }
            fate = Fate.ABORTED;
          }
        }
      }
      return fate;
    } catch (AuthorizationException e) {
      LOG.warn(
          "The job may not read {}, so it cannot tell whether its last output before this restore was committed. Look for a gap in the versions.",
          topic);
      return Fate.COMMITTED;
    }
  }

  @Override
  public AutoCloseable watch(HiddenInput edges, long everyMillis) {
    Thread thread = new Thread(() -> keepWatching(edges, everyMillis), "cuttree-open-transactions");
    thread.setDaemon(true);
    thread.start();
    return () -> {
      thread.interrupt();
      thread.join(WATCH_PATIENCE.toMillis());
    };
  }

  private void keepWatching(HiddenInput edges, long everyMillis) {
    try (TopicSurvey survey = new TopicSurvey(kafka)) {
      while (true) {
        long now = System.currentTimeMillis();
        try {
          List<TopicPartition> partitions =
              survey.describe(new Topics(prefix).edges(), WATCH_PATIENCE).partitions();
          // In this order, records that come between the two do not look uncommitted.
          Map<Integer, Long> ends = byNumber(survey.ends(partitions, WATCH_PATIENCE));
          edges.see(byNumber(survey.stableEnds(partitions, WATCH_PATIENCE)), ends, now);
        } catch (ExecutionException e) {
          edges.fail();
        }
        Thread.sleep(everyMillis);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Map<Integer, Long> byNumber(Map<TopicPartition, Long> offsets) {
    return offsets.entrySet().stream()
        .collect(Collectors.toMap(it -> it.getKey().partition(), Map.Entry::getValue));
  }

  /** The witness's offsets in a stretch of a partition. An aborted attempt may have left a copy. */
  private static List<Long> find(
      Witness witness,
      KafkaConsumer<byte[], byte[]> consumer,
      TopicPartition partition,
      long from,
      long to,
      long deadline)
      throws TimeoutException {
    consumer.assign(List.of(partition));
    consumer.seek(partition, from);
    List<Long> found = new ArrayList<>();
    while (consumer.position(partition) < to) {
      if (System.nanoTime() - deadline > 0) {
        throw new TimeoutException(
            "cannot tell whether the last output was committed, as "
                + partition
                + " has an open transaction or does not answer");
      }
      for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
        if (record.offset() < to && record.value() != null && witness.is(record.value())) {
          found.add(record.offset());
        }
      }
    }
    return found;
  }

  private KafkaConsumer<byte[], byte[]> consumer(String isolation) {
    return TopicSurvey.consumer(
        kafka, Map.of("isolation.level", isolation, "fetch.max.wait.ms", "100"));
  }
}
