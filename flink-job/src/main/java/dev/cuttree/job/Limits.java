package dev.cuttree.job;

import dev.cuttree.kafka.EdgeProducer;

/** The most that the job takes of each thing: fixed for a record, and by option for a graph. */
record Limits(int vertices, int edges, int windowEvents, int watches) {
  static final int RECORD_BYTES = 16 << 20;
  static final int NESTING = 32;
  static final int NAME_BYTES = EdgeProducer.MAX_NAME_BYTES;
  static final int WATCH_VERTICES = 10_000;
  static final int BAD_EDGES = 100_000;

  /** The most that an output record takes up, which leaves room under Kafka's 1 MiB. */
  static final int OUTPUT_BYTES = 900_000;

  /** The options' limits, and where they state none, what fits into this JVM's heap. */
  static Limits of(JobOptions options) {
    return new Limits(
        orByHeap(options.maxVertices, 1000),
        orByHeap(options.maxEdges, 300),
        orByHeap(options.maxWindowEvents, 150),
        options.maxWatches);
  }

  private static int orByHeap(int stated, int bytesEach) {
    return stated > 0
        ? stated
        : (int) Math.min(Runtime.getRuntime().maxMemory() / bytesEach, 500_000_000);
  }
}
