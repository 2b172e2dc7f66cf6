package dev.cuttree.job.internal.merge;

import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.source.SourceItem;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** One partition of a source topic: the records that wait their turn, and how far it has come. */
public final class Lane {
  /** Enough to bridge a fetch. What a partition is ahead beyond this stays in Kafka. */
  private static final int FULL_RECORDS = 10_000;

  private static final long FULL_BYTES = 1 << 20;

  /** An event so far ahead of its Kafka timestamp has a fast clock, if earlier ones follow it. */
  private static final long AHEAD_MILLIS = 60_000;

  /**
   * Ties in time go by the database's order and then by name, so that the merged order does not
   * depend on timing.
   */
  static final Comparator<Lane> EARLIEST = Lane::compare;

  public final String topic;
  public final String topicId;
  public final int partition;
  final int topicIndex;

  /** Whether it holds the clock while it has nothing to give. */
  boolean counts = true;

  /** The wall time since which nothing has been written to it, as far as is known. */
  long stillSince;

  private final Deque<ConsumerRecord<byte[], byte[]>> records = new ArrayDeque<>();
  private long bytes;
  private long fetched;
  private long end = -1;
  private long time;
  private long sequence;

  /** The Kafka timestamp of the next event, and whether its own time is a fast clock's. */
  private long timestamp;

  private boolean stray;

  /** The items of the record at {@link #offset}, of which {@link #taken} are through. */
  private List<SourceItem> items = List.of();

  private long offset;
  private int taken;

  Lane(SourcePosition.InPartition from, int topicIndex, long now) {
    topic = from.topic();
    topicId = from.topicId();
    partition = from.partition();
    this.topicIndex = topicIndex;
    fetched = from.offset();
    offset = from.offset();
    taken = from.skip();
    time = from.time();
    stillSince = now;
  }

  /** The offset from which to fetch, or -1 for the first that there is. */
  public long fetched() {
    return fetched;
  }

  /** Notes the consumer's position, which also steps over markers and aborted transactions. */
  public void fetchedTo(long position) {
    fetched = position;
  }

  public void add(ConsumerRecord<byte[], byte[]> record) {
    records.add(record);
    bytes += size(record);
    fetched = record.offset() + 1;
  }

  public boolean isFull() {
    return records.size() >= FULL_RECORDS || bytes >= FULL_BYTES;
  }

  /** The first offset that has not been passed on whole. */
  public long offset() {
    return position().offset();
  }

  /** How many records are written and not yet passed on. */
  public long pending() {
    return Math.max(0, end - offset());
  }

  /** Whether it has never had an event. */
  public boolean isBlank() {
    return reached() == Windows.NONE;
  }

  /** Notes the offset behind the last record, committed or not, and tells whether that is news. */
  boolean endsAt(long offsetBehind, long now) {
    boolean moved = offsetBehind != end;
    end = offsetBehind;
    stillSince = moved ? now : stillSince;
    return moved;
  }

  /** An open transaction keeps the consumer short of the end. */
  boolean isReadToItsEnd() {
    return head() == null && records.isEmpty() && end >= 0 && fetched >= end;
  }

  /**
   * Decodes as far as the next event, if one has been fetched, and passes on the rejects before it.
   */
  void prepare(PartitionMerger.Decoder decoder, Consumer<Envelope> rejects)
      throws InterruptedException {
    while (head() == null) {
      if (taken < items.size()) {
        rejects.accept(((SourceItem.Flaw) items.get(taken++)).reject());
      } else if (records.isEmpty()) {
        return;
      } else {
        ConsumerRecord<byte[], byte[]> record = records.remove();
        bytes -= size(record);
        taken = record.offset() == offset && items.isEmpty() ? taken : 0;
        offset = record.offset();
        timestamp = record.timestamp();
        items = decoder.decode(record);
      }
    }
    // Such an event would hold up all that follows it until the other partitions had come as far.
    long stated = Objects.requireNonNull(head()).edge().time();
    if (!stray && stated > timestamp + AHEAD_MILLIS && !records.isEmpty()) {
      stray =
          decoder.decode(records.getLast()).stream()
              .anyMatch(it -> it instanceof SourceItem.Event later && later.edge().time() < stated);
    }
  }

  SourceItem.@Nullable Event head() {
    return taken < items.size() && items.get(taken) instanceof SourceItem.Event event
        ? event
        : null;
  }

  long headOffset() {
    return offset;
  }

  /** The newest time that it is known to have, the next event's included. */
  long reached() {
    SourceItem.Event head = head();
    return head == null || stray ? time : Math.max(time, head.edge().time());
  }

  void takeHead() {
    time = reached();
    sequence = sequence();
    stray = false;
    taken++;
  }

  private long sequence() {
    SourceItem.Event head = head();
    return head == null ? sequence : head.sequence();
  }

  public SourcePosition.InPartition position() {
    long next = records.isEmpty() ? fetched : records.element().offset();
    // A restored lane has yet to fetch the record that it was in the middle of.
    boolean within = taken < items.size() || (items.isEmpty() && next == offset);
    return new SourcePosition.InPartition(
        topic, topicId, partition, within ? offset : next, within ? taken : 0, time);
  }

  private static int compare(Lane a, Lane b) {
    int order = Long.compare(a.reached(), b.reached());
    order = order != 0 ? order : Long.compare(a.sequence(), b.sequence());
    order = order != 0 ? order : Integer.compare(a.topicIndex, b.topicIndex);
    return order != 0 ? order : Integer.compare(a.partition, b.partition);
  }

  private static int size(ConsumerRecord<byte[], byte[]> record) {
    return record.value() == null ? 0 : record.value().length;
  }

  @Override
  public String toString() {
    return topic + "-" + partition;
  }
}
