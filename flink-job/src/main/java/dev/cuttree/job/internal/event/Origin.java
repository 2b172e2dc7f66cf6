package dev.cuttree.job.internal.event;

/** Where a record lies in the edges topic. */
public record Origin(int partition, long offset) {
  public static Origin read(ByteReader in) {
    return new Origin(in.count(), in.unsigned());
  }

  public ByteWriter write(ByteWriter out) {
    return out.unsigned(partition).unsigned(offset);
  }
}
