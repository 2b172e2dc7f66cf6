package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.merge.BatchFolder;
import dev.cuttree.job.internal.merge.Lane;
import dev.cuttree.job.internal.merge.PartitionMerger;
import dev.cuttree.job.internal.merge.SourcePosition;
import dev.cuttree.job.internal.registry.SchemaRegistry;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.SourceSettings;
import dev.cuttree.job.internal.source.SourceDecoder;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.flink.metrics.MetricGroup;
import org.apache.flink.metrics.groups.SourceReaderMetricGroup;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a {@link PartitionMerger} supplied with records, partitions and their ends. For one thread.
 */
final class SourceFetcher implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SourceFetcher.class);
  private static final Duration POLL = Duration.ofMillis(50);
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final long SURVEY_MILLIS = 250;

  /** How long events are held for more to join their batch. */
  private static final long LINGER_MILLIS = 200;

  /** A fetch for partitions that have nothing would otherwise keep the others waiting. */
  private static final Map<String, String> CONSUMER =
      Map.of(
          "isolation.level",
          "read_committed",
          "max.poll.records",
          "10000",
          "fetch.max.wait.ms",
          "50");

  /** What goes downstream, and how far the topics have then been read. */
  record Handover(List<BatchFolder.Output> outputs, SourcePosition position) {}

  private final List<String> topics;
  private final PartitionMerger merger;
  private final ClockReport report;
  private final InputLosses losses;
  private final KafkaConsumer<byte[], byte[]> consumer;
  private final TopicSurvey survey;
  private final Map<TopicPartition, Lane> lanes = new HashMap<>();
  private Map<TopicPartition, Long> lastEnds = Map.of();

  /** The ends before the last survey, which found every partition older than their records. */
  private Map<TopicPartition, Long> earlierEnds = Map.of();

  private boolean surveyed;
  private boolean warned;
  private long surveyedAt;

  SourceFetcher(
      JobSettings settings,
      Properties kafka,
      SourcePosition from,
      SourceReaderMetricGroup metrics) {
    SourceSettings sources = settings.sources();
    topics = sources.topics();
    SchemaRegistry registry =
        sources.registry() == null ? null : new SchemaRegistry(sources.registry(), sources.login());
    merger =
        new PartitionMerger(settings, new SourceDecoder(settings, registry)::decode, from, now());
    merger.lanes().forEach(lane -> lanes.put(new TopicPartition(lane.topic, lane.partition), lane));
    MetricGroup own = metrics.addGroup("cuttree");
    report = new ClockReport(own, settings.time().idle());
    metrics.setPendingRecordsGauge(report::pendingRecords);
    losses = new InputLosses(own, merger.folder::reject);
    consumer = TopicSurvey.consumer(kafka, CONSUMER);
    survey = new TopicSurvey(kafka);
  }

  Handover next() throws InterruptedException {
    long start = now();
    // What is left over from a full handover goes first, and needs no waiting for more.
    boolean leftOver = surveyed;
    do {
      boolean fetched = surveyed && !leftOver && poll();
      if (now() - surveyedAt >= SURVEY_MILLIS || (fetched && mayPassOverPartition())) {
        survey();
      }
      if (surveyed) {
        merger.drain();
      } else {
        Thread.sleep(POLL.toMillis());
      }
      leftOver = false;
    } while (!merger.folder.isUrgent() && now() - start < LINGER_MILLIS);
    report.update(merger, now());
    return new Handover(merger.folder.take(), merger.position());
  }

  @Override
  public void close() {
    Thread.interrupted(); // Kafka's clients do not close on an interrupted thread.
    try (survey) {
      consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
  }

  /**
   * Records may go only if, after they came, an idle partition was still empty and no partition had
   * been added.
   */
  private boolean mayPassOverPartition() {
    return merger.hasIdleLane()
        || lanes.entrySet().stream()
            .anyMatch(it -> it.getValue().fetched() > earlierEnds.getOrDefault(it.getKey(), 0L));
  }

  private boolean poll() throws InterruptedException {
    Map<Boolean, List<TopicPartition>> full =
        lanes.entrySet().stream()
            .collect(
                Collectors.partitioningBy(
                    it -> it.getValue().isFull(),
                    Collectors.mapping(Map.Entry::getKey, Collectors.toList())));
    consumer.pause(Objects.requireNonNull(full.get(true)));
    consumer.resume(Objects.requireNonNull(full.get(false)));
    try {
      ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
      lanes.forEach(
          (partition, lane) -> {
            records.records(partition).forEach(lane::add);
            lane.fetchedTo(consumer.position(partition));
          });
      return !records.isEmpty();
    } catch (OffsetOutOfRangeException e) {
      // The next survey starts each partition anew, and reports what is gone.
      surveyed = false;
      return false;
    }
  }

  /** Until one succeeds nothing is merged, since a partition might be missing. */
  private void survey() throws InterruptedException {
    surveyedAt = now();
    try {
      for (String topic : topics) {
        adopt(topic, survey.describe(topic, PATIENCE));
      }
      Map<TopicPartition, Long> ends = survey.ends(lanes.keySet(), PATIENCE);
      if (!surveyed) {
        assign(survey.starts(lanes.keySet(), PATIENCE), ends);
      }
      merger.survey(
          lane -> ends.getOrDefault(new TopicPartition(lane.topic, lane.partition), -1L),
          surveyedAt);
      earlierEnds = surveyed ? lastEnds : Map.of();
      lastEnds = ends;
      surveyed = true;
      warned = false;
    } catch (ExecutionException e) {
      merger.distrustSilence(now());
      surveyed = false;
      if (!warned) {
        warned = true;
        LOG.warn(
            "The source topics {} cannot be read, so their clock waits: {}",
            topics,
            e.getMessage());
      }
    }
  }

  /** Takes in new partitions, and replaces those of a topic that has been created again. */
  private void adopt(String topic, TopicSurvey.Topic found) {
    for (Lane lane : List.copyOf(merger.lanes())) {
      if (lane.topic.equals(topic) && !lane.topicId.equals(found.id())) {
        TopicPartition partition = new TopicPartition(topic, lane.partition);
        losses.recreated(partition, lane.offset());
        merger.remove(lane);
        lanes.remove(partition);
      }
    }
    for (TopicPartition partition : found.partitions()) {
      if (!lanes.containsKey(partition)) {
        lanes.put(partition, merger.add(topic, found.id(), partition.partition(), now()));
        surveyed = false;
      }
    }
  }

  private void assign(Map<TopicPartition, Long> starts, Map<TopicPartition, Long> ends) {
    consumer.assign(List.copyOf(lanes.keySet()));
    lanes.forEach(
        (partition, lane) -> {
          long start = starts.getOrDefault(partition, 0L);
          long end = Math.max(start, ends.getOrDefault(partition, 0L));
          lane.fetchedTo(
              lane.fetched() < 0 ? start : losses.check(partition, lane.fetched(), start, end));
          consumer.seek(partition, lane.fetched());
        });
  }

  private static long now() {
    return System.currentTimeMillis();
  }
}
