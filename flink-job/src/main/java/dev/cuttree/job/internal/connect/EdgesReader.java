package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.SourceClock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.connector.source.ReaderOutput;
import org.apache.flink.api.connector.source.SourceReader;
import org.apache.flink.connector.kafka.source.split.KafkaPartitionSplit;
import org.apache.flink.core.io.InputStatus;
import org.apache.flink.metrics.MetricGroup;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;

/**
 * Holds each partition's offset against the broker before the connector's reader gets it. While
 * running, a deleted offset fails that reader, and a new topic fails the next checkpoint. Either
 * way the job restarts and comes back here, where the loss is reported.
 */
@SuppressWarnings("try") // Flink's interface declares that closing may be interrupted.
final class EdgesReader implements SourceReader<Envelope, KafkaPartitionSplit> {
  private static final Duration AT_START = Duration.ofMinutes(1);
  private static final Duration AT_CHECKPOINT = Duration.ofMillis(500);

  private final SourceReader<Envelope, KafkaPartitionSplit> plain;
  private final EdgesSource source;
  private final String topic;
  private final Map<Integer, LastRecords.Mark> restoredMarks = new HashMap<>();
  private final TopicSurvey survey;
  private final Queue<Envelope> reports = new ArrayDeque<>();
  private final Map<String, KafkaPartitionSplit> unreported = new HashMap<>();
  private final InputLosses losses;
  private CompletableFuture<Void> available = CompletableFuture.completedFuture(null);
  private boolean owesWatermark;
  private String topicId = "";

  EdgesReader(
      SourceReader<Envelope, KafkaPartitionSplit> plain, EdgesSource source, MetricGroup metrics) {
    this.plain = plain;
    this.source = source;
    topic = source.topic();
    survey = new TopicSurvey(source.kafka());
    losses = new InputLosses(metrics, reports::add);
    owesWatermark = source.besideSources();
  }

  @Override
  public void start() {
    plain.start();
  }

  @Override
  public void addSplits(List<KafkaPartitionSplit> splits) {
    try {
      plain.addSplits(checked(splits));
    } catch (ExecutionException e) {
      throw new KafkaException("cannot read " + topic + ": " + e.getMessage(), e);
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    }
    available.complete(null);
  }

  @Override
  public InputStatus pollNext(ReaderOutput<Envelope> output) throws Exception {
    if (owesWatermark) {
      owesWatermark = false;
      output.emitWatermark(new Watermark(SourceClock.UNRESTRAINED));
    }
    while (!reports.isEmpty()) {
      output.collect(reports.remove());
      unreported.clear();
    }
    return plain.pollNext(output);
  }

  @Override
  public CompletableFuture<Void> isAvailable() {
    if (owesWatermark || !reports.isEmpty()) {
      return CompletableFuture.completedFuture(null);
    } else if (available.isDone()) {
      available = plain.isAvailable().thenRun(() -> {});
    }
    return available;
  }

  @Override
  public List<KafkaPartitionSplit> snapshotState(long checkpoint) {
    List<KafkaPartitionSplit> splits = new ArrayList<>();
    for (KafkaPartitionSplit split : plain.snapshotState(checkpoint)) {
      LastRecords.Mark last =
          source
              .last()
              .markOf(
                  split.getPartition(),
                  restoredMarks.getOrDefault(split.getPartition(), LastRecords.Mark.NONE));
      // Until a loss is reported, a restore must find it again.
      splits.add(
          unreported.getOrDefault(
              split.splitId(), new EdgesSplit(split, split.getStartingOffset(), topicId, last)));
    }
    if (!splits.isEmpty() && isAnotherTopic()) {
      throw new KafkaException("the topic " + topic + " was deleted and created again");
    }
    return splits;
  }

  @Override
  public void notifyCheckpointComplete(long checkpoint) throws Exception {
    plain.notifyCheckpointComplete(checkpoint);
  }

  @Override
  public void notifyNoMoreSplits() {
    plain.notifyNoMoreSplits();
  }

  @Override
  public void close() throws Exception {
    try (survey) {
      plain.close();
    }
  }

  private List<KafkaPartitionSplit> checked(List<KafkaPartitionSplit> splits)
      throws ExecutionException, InterruptedException {
    TopicSurvey.Topic now = survey.describe(topic, AT_START);
    Map<TopicPartition, Long> starts = survey.starts(now.partitions(), AT_START);
    Map<TopicPartition, Long> ends = survey.ends(now.partitions(), AT_START);
    topicId = topicId.isEmpty() ? now.id() : topicId;
    List<KafkaPartitionSplit> checked = new ArrayList<>();
    for (KafkaPartitionSplit split : splits) {
      TopicPartition partition = split.getTopicPartition();
      long offset = split.getStartingOffset();
      long start = starts.getOrDefault(partition, 0L);
      long end = ends.getOrDefault(partition, 0L);
      String id = EdgesSplit.topicIdOf(split);
      LastRecords.Mark last = EdgesSplit.lastOf(split);
      boolean mayBeThere = last.offset() >= start && last.offset() < end;
      if (id.isEmpty()
          ? offset > end
          : !id.equals(now.id()) && !(mayBeThere && holds(partition, last))) {
        losses.recreated(partition, offset);
        offset = start;
      } else {
        restoredMarks.put(partition.partition(), last);
        offset = offset < 0 ? start : losses.check(partition, offset, start, end);
      }
      if (!reports.isEmpty()) {
        unreported.put(split.splitId(), split);
      }
      checked.add(new EdgesSplit(split, offset, now.id(), last));
    }
    return checked;
  }

  private boolean holds(TopicPartition partition, LastRecords.Mark mark) {
    try (KafkaConsumer<byte[], byte[]> consumer =
        TopicSurvey.consumer(source.kafka(), Map.of("isolation.level", "read_uncommitted"))) {
      consumer.assign(List.of(partition));
      consumer.seek(partition, mark.offset());
      return consumer.poll(AT_START).records(partition).stream()
          .limit(1)
          .map(LastRecords.Mark::of)
          .anyMatch(mark::equals);
    }
  }

  private boolean isAnotherTopic() {
    try {
      return !survey.describe(topic, AT_CHECKPOINT).id().equals(topicId);
    } catch (ExecutionException e) {
      // A broker that does not answer gives no records either, and the next checkpoint asks again.
      return false;
    } catch (InterruptedException e) {
      throw new InterruptException(e);
    }
  }
}
