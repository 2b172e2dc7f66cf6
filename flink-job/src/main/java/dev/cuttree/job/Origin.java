package dev.cuttree.job;

/** Where a record lies in the edges topic. */
record Origin(int partition, long offset) {
  static Origin read(ByteReader in) {
    return new Origin(in.count(), in.unsigned());
  }

  ByteWriter write(ByteWriter out) {
    return out.unsigned(partition).unsigned(offset);
  }
}
