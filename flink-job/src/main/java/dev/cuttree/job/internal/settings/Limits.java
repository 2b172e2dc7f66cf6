package dev.cuttree.job.internal.settings;

import dev.cuttree.kafka.internal.input.NameRule;

/** The most that the job takes of each thing: fixed for a record, and by option for a graph. */
public record Limits(int vertices, int edges, int windowEvents, int watches, int nameMegabytes) {
  public static final Limits NONE =
      new Limits(
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE);

  public static final int RECORD_BYTES = 16 << 20;
  public static final int NESTING = 32;
  public static final int NAME_BYTES = NameRule.MAX_BYTES;
  public static final int WATCH_VERTICES = 10_000;
  public static final int BAD_EDGES = 100_000;

  /** The most that an output record takes up, which leaves room under Kafka's 1 MiB. */
  public static final int OUTPUT_BYTES = 900_000;

  /** For a graph's vertices, and again for its watches. A build holds several copies of a name. */
  public long nameBytes() {
    return (long) nameMegabytes << 20;
  }

  /** A window's events repeat names, but are in memory only once. */
  public long windowBytes() {
    return 6 * nameBytes();
  }
}
