package dev.cuttree.job.internal.connect;

import dev.cuttree.job.internal.audit.Digest;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** The newest record that one reader has taken from each partition of the edges topic. */
public final class LastRecords implements Serializable {
  private static final long serialVersionUID = 1;

  private transient @Nullable Map<Integer, ConsumerRecord<byte[], byte[]>> byPartition;

  /** Where a record lies, and what it holds. */
  record Mark(long offset, long digest) {
    static final Mark NONE = new Mark(-1, 0);

    static Mark of(ConsumerRecord<byte[], byte[]> record) {
      return new Mark(record.offset(), record.value() == null ? 0 : Digest.of(record.value()));
    }
  }

  public void note(ConsumerRecord<byte[], byte[]> record) {
    if (byPartition == null) {
      byPartition = new HashMap<>();
    }
    byPartition.put(record.partition(), record);
  }

  Mark markOf(int partition, Mark otherwise) {
    ConsumerRecord<byte[], byte[]> last = byPartition == null ? null : byPartition.get(partition);
    return last == null ? otherwise : Mark.of(last);
  }
}
