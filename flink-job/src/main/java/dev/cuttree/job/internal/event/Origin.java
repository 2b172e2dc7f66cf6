package dev.cuttree.job.internal.event;

import org.jspecify.annotations.Nullable;

/**
 * Where a record lies.
 *
 * @param topic null for the edges topic
 */
public record Origin(@Nullable String topic, int partition, long offset) {
  /** In the edges topic. */
  public Origin(int partition, long offset) {
    this(null, partition, offset);
  }

  public static Origin read(ByteReader in) {
    return new Origin(in.count(), in.unsigned());
  }

  /** Leaves the topic out. */
  public ByteWriter write(ByteWriter out) {
    return out.unsigned(partition).unsigned(offset);
  }
}
