package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.merge.Lane;
import dev.cuttree.job.internal.merge.PartitionMerger;
import dev.cuttree.job.internal.row.EventTimes;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.flink.metrics.Gauge;
import org.apache.flink.metrics.MetricGroup;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Says in metrics and in the log which partition holds the source topics' clock. */
final class ClockReport {
  private static final Logger LOG = LoggerFactory.getLogger(ClockReport.class);

  /** A wait is worth a warning once it is this much longer than {@code --idle}. */
  private static final long PATIENCE_MILLIS = 5000;

  private static final long REPEAT_MILLIS = 600_000;

  private final MetricGroup metrics;
  private final long idle;
  private final Set<String> registered = new HashSet<>();
  private final AtomicLong heldMillis = new AtomicLong();
  private final AtomicLong time = new AtomicLong();
  private final AtomicLong pending = new AtomicLong();
  private volatile String holder = "";
  private long heldSince;
  private long warnAt;
  private long seenTime;

  ClockReport(MetricGroup metrics, long idle) {
    this.metrics = metrics;
    this.idle = idle;
    metrics.<String, Gauge<String>>gauge("clockHolder", () -> holder);
    metrics.<Long, Gauge<Long>>gauge("clockHeldMillis", heldMillis::get);
    metrics.<Long, Gauge<Long>>gauge("sourceTime", time::get);
  }

  long pendingRecords() {
    return pending.get();
  }

  void update(PartitionMerger merger, long now) {
    merger.lanes().forEach(this::register);
    pending.set(merger.lanes().stream().mapToLong(Lane::pending).sum());
    Lane slowest = merger.holder();
    String name = slowest == null ? "" : slowest.toString();
    long reached = merger.position().time();
    if (!merger.isHeldUp() || !name.equals(holder) || reached != seenTime) {
      heldSince = now;
      warnAt = Math.max(now + idle + PATIENCE_MILLIS, name.equals(holder) ? warnAt : 0);
    }
    if (slowest != null && now >= warnAt) {
      warnAt = now + REPEAT_MILLIS;
      LOG.warn(
          "The clock is held by partition {} of {}, which {}, and the other partitions' records wait.{}",
          slowest.partition,
          slowest.topic,
          slowest.pending() > 0
              ? "has an open transaction or is slow to fetch"
              : slowest.isBlank() ? "is empty" : "has nothing newer",
          idle == 0 ? " With --idle, a partition that stays silent stops counting." : "");
    }
    holder = name;
    seenTime = reached;
    heldMillis.set(now - heldSince);
    time.set(reached < EventTimes.FIRST ? 0 : reached);
  }

  /** Numeric too, since Prometheus takes no text. */
  private void register(Lane lane) {
    String name = lane.toString();
    if (registered.add(name)) {
      metrics
          .addGroup("topic", lane.topic)
          .addGroup("partition", String.valueOf(lane.partition))
          .<Integer, Gauge<Integer>>gauge("holdsClock", () -> holder.equals(name) ? 1 : 0);
    }
  }
}
