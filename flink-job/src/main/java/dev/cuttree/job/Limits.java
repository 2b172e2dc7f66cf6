package dev.cuttree.job;

import dev.cuttree.kafka.EdgeProducer;

/** The most that the job takes of each thing: fixed for a record, and by option for a graph. */
record Limits(int vertices, int edges, int windowEvents, int watches, int nameMegabytes) {
  static final Limits NONE =
      new Limits(
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE);

  static final int RECORD_BYTES = 16 << 20;
  static final int NESTING = 32;
  static final int NAME_BYTES = EdgeProducer.MAX_NAME_BYTES;
  static final int WATCH_VERTICES = 10_000;
  static final int BAD_EDGES = 100_000;

  /** The most that an output record takes up, which leaves room under Kafka's 1 MiB. */
  static final int OUTPUT_BYTES = 900_000;

  /** The heap that Flink and Kafka's clients are left. */
  private static final long FRAMEWORK_BYTES = 300L << 20;

  /** The options' limits, and where they state none, what fits into this JVM's heap. */
  static Limits of(JobOptions options) {
    long heap = Runtime.getRuntime().maxMemory();
    long room = heap - Math.min(heap / 3, FRAMEWORK_BYTES);
    long edges = room / (options.retain == 0 ? 300 : 450);
    return new Limits(
        statedOr(options.maxVertices, room / 1000),
        statedOr(options.maxEdges, edges),
        statedOr(options.maxWindowEvents, 2 * edges),
        options.maxWatches,
        statedOr(options.maxNameMegabytes, Math.max(1, (room / 20) >> 20)));
  }

  /** For a graph's vertices, and again for its watches. A build holds several copies of a name. */
  long nameBytes() {
    return (long) nameMegabytes << 20;
  }

  /** A window's events repeat names, but are in memory only once. */
  long windowBytes() {
    return 6 * nameBytes();
  }

  private static int statedOr(int stated, long fitting) {
    return stated > 0 ? stated : (int) Math.min(fitting, 500_000_000);
  }
}
