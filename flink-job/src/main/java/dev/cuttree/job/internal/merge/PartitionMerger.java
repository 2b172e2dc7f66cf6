package dev.cuttree.job.internal.merge;

import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.SourceClock;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.source.SourceItem;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the events of all partitions in the order of their times. An event goes only once every
 * partition that counts is known to have come as far, so the clock is that of the slowest, and the
 * order does not depend on how the records were fetched. For one thread.
 */
public final class PartitionMerger {
  /** Gives a record's items. */
  public interface Decoder {
    List<SourceItem> decode(ConsumerRecord<byte[], byte[]> record) throws InterruptedException;
  }

  public final BatchFolder folder;
  private final List<String> topics;
  private final long lateness;
  private final long idle;
  private final Decoder decoder;
  private final Consumer<Envelope> rejects;
  private final List<Lane> lanes = new ArrayList<>();

  /** Of topics that the job no longer reads, which must not be read twice if they come back. */
  private final List<SourcePosition.InPartition> shelved;

  private long time;
  private boolean quiet;

  /**
   * The wall time at which the partitions' ends were last seen, and up to which the clock has run.
   */
  private long surveyedAt;

  private long ranUntil;

  public PartitionMerger(JobSettings settings, Decoder decoder, SourcePosition from, long now) {
    topics = settings.sources().topics();
    lateness = settings.time().lateness();
    idle = settings.time().idle();
    this.decoder = decoder;
    time = from.time();
    surveyedAt = now;
    ranUntil = now;
    folder =
        new BatchFolder(topics, settings.time().windows(), new SourceClock(time - lateness, false));
    rejects = folder::reject;
    shelved = from.partitions().stream().filter(it -> !topics.contains(it.topic())).toList();
    from.partitions().stream()
        .filter(it -> topics.contains(it.topic()))
        .forEach(it -> add(it, now));
  }

  /** Callers only read it. */
  public List<Lane> lanes() {
    return lanes;
  }

  /** Adds a partition, to be read from its start. */
  public Lane add(String topic, String topicId, int partition, long now) {
    return add(new SourcePosition.InPartition(topic, topicId, partition, -1, 0, Windows.NONE), now);
  }

  public void remove(Lane lane) {
    lanes.remove(lane);
  }

  /** Whether some partition has stopped counting, and would be passed over. */
  public boolean hasIdleLane() {
    return lanes.stream().anyMatch(lane -> !lane.counts);
  }

  /** Notes where each partition ends now, with the records of open transactions. */
  public void survey(ToLongFunction<Lane> ends, long now) {
    boolean written = false;
    for (Lane lane : lanes) {
      written |= lane.endsAt(ends.applyAsLong(lane), now);
    }
    surveyedAt = now;
    if (written && quiet) {
      // A producer that starts again reaches the partitions one after another.
      distrustSilence(now);
    }
  }

  /** Makes every partition count for another {@code --idle}, as when the broker does not answer. */
  public void distrustSilence(long now) {
    lanes.forEach(lane -> lane.stillSince = now);
    surveyedAt = now;
  }

  /** Passes on what may go, until a partition holds the rest up or the folder is full. */
  public void drain() throws InterruptedException {
    PriorityQueue<Lane> queue = new PriorityQueue<>(Lane.EARLIEST);
    for (Lane lane : lanes) {
      enqueue(lane, queue);
    }
    if (queue.isEmpty() && !lanes.isEmpty()) {
      runOn();
      return;
    }
    quiet = false;
    folder.moveTo(time - lateness, false);
    while (!queue.isEmpty() && !folder.isFull()) {
      Lane lane = queue.remove();
      SourceItem.Event event = lane.head();
      if (event == null) {
        return;
      }
      time = Math.max(time, lane.reached());
      lane.takeHead();
      folder.moveTo(time - lateness, false);
      folder.add(event, lane);
      enqueue(lane, queue);
    }
  }

  /** The slowest partition that counts, or null if none does. */
  public @Nullable Lane holder() {
    return lanes.stream().filter(lane -> lane.counts).min(Lane.EARLIEST).orElse(null);
  }

  /** Whether an event waits for a slower partition. */
  public boolean isHeldUp() {
    return lanes.stream().anyMatch(lane -> lane.head() != null);
  }

  /** Goes together with all that the folder has been given. */
  public SourcePosition position() {
    return new SourcePosition(
        time, Stream.concat(lanes.stream().map(Lane::position), shelved.stream()).toList());
  }

  private Lane add(SourcePosition.InPartition from, long now) {
    Lane lane = new Lane(from, topics.indexOf(from.topic()), now);
    lanes.add(lane);
    return lane;
  }

  private void enqueue(Lane lane, Queue<Lane> queue) throws InterruptedException {
    lane.prepare(decoder, rejects);
    lane.counts = idle == 0 || !lane.isReadToItsEnd() || surveyedAt - lane.stillSince < idle;
    if (lane.counts) {
      queue.add(lane);
    }
  }

  /** Gains the wall time since the last record was written. */
  private void runOn() {
    long since =
        Math.max(ranUntil, lanes.stream().mapToLong(lane -> lane.stillSince).max().orElseThrow());
    time += Math.max(quiet ? 0 : 1, surveyedAt - since);
    ranUntil = surveyedAt;
    quiet = true;
    folder.moveTo(time - lateness, true);
  }
}
