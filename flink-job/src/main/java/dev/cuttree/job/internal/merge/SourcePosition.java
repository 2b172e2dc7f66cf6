package dev.cuttree.job.internal.merge;

import dev.cuttree.job.internal.event.ByteReader;
import dev.cuttree.job.internal.event.ByteWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * How far the source topics have been passed on. This is their stored state.
 *
 * @param time the newest time that every partition has passed, with what it gained while idle
 */
public record SourcePosition(long time, List<InPartition> partitions) {
  /** Before any time that an event may have, and far from overflowing. */
  public static final SourcePosition START = new SourcePosition(-(1L << 47), List.of());

  /**
   * One partition's part.
   *
   * @param topicId tells a topic from a later one of the same name
   * @param offset the next record, or -1 for the first that there is
   * @param skip how many items of that record are through already
   * @param time the newest of its events
   */
  public record InPartition(
      String topic, String topicId, int partition, long offset, int skip, long time) {}

  public static SourcePosition decode(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    long time = in.signed();
    List<InPartition> partitions = new ArrayList<>();
    while (in.hasMore()) {
      partitions.add(
          new InPartition(
              in.string(), in.string(), in.count(), in.signed(), in.count(), in.signed()));
    }
    return new SourcePosition(time, partitions);
  }

  public byte[] encode() {
    ByteWriter out = new ByteWriter().signed(time);
    for (InPartition it : partitions) {
      out.string(it.topic)
          .string(it.topicId)
          .unsigned(it.partition)
          .signed(it.offset)
          .unsigned(it.skip)
          .signed(it.time);
    }
    return out.toArray();
  }
}
