package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.Origin;
import dev.cuttree.job.internal.event.Rejects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.flink.metrics.Gauge;
import org.apache.flink.metrics.MetricGroup;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Says in a reject, a metric and the log that input has gone before it was read. */
final class InputLosses {
  private static final Logger LOG = LoggerFactory.getLogger(InputLosses.class);

  private final AtomicLong count = new AtomicLong();
  private final Consumer<Envelope> out;

  InputLosses(MetricGroup metrics, Consumer<Envelope> out) {
    this.out = out;
    metrics.<Long, Gauge<Long>>gauge("inputGaps", count::get);
  }

  void recreated(TopicPartition partition, long offset) {
    report(
        partition,
        offset,
        "the topic was deleted and created again, so whatever the old one had from this offset on is gone; the new one is read from its start");
  }

  /** Returns the offset from which to go on, and reports it if that is not {@code offset}. */
  long check(TopicPartition partition, long offset, long start, long end) {
    if (offset < start) {
      report(
          partition,
          offset,
          "offsets "
              + offset
              + " to "
              + (start - 1)
              + " were deleted before the job had read them; raise the topic's retention");
    } else if (offset > end) {
      report(
          partition,
          offset,
          "the partition now ends at offset "
              + end
              + ", before this one, so the broker has lost records; the job goes on from its end");
    }
    return Math.min(Math.max(offset, start), end);
  }

  private void report(TopicPartition partition, long offset, String what) {
    count.incrementAndGet();
    LOG.warn("Lost input in {} at offset {}: {}.", partition, offset, what);
    Origin origin = new Origin(partition.partition(), Math.max(offset, 0));
    out.accept(new Rejects(partition.topic(), "").of(origin, null, "lost input: " + what, ""));
  }
}
