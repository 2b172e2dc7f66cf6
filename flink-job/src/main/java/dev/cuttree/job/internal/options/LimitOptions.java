package dev.cuttree.job.internal.options;

import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.Windows;
import java.io.Serializable;
import picocli.CommandLine.Option;

/** The options for a graph's size limits. A 0 stands for what the heap holds. */
public final class LimitOptions implements Serializable {
  private static final long serialVersionUID = 1;

  /** The heap that Flink and Kafka's clients are left. */
  private static final long FRAMEWORK_BYTES = 300L << 20;

  @Option(
      names = "--max-vertices",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "The most vertices in a graph. Default: what the heap holds.")
  private int maxVertices;

  @Option(
      names = "--max-edges",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "The most edges in a graph. Default: what the heap holds.")
  private int maxEdges;

  @Option(
      names = "--max-window-events",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "The most events in one window of a graph. Default: what the heap holds.")
  private int maxWindowEvents;

  @Option(
      names = "--max-name-mb",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "The most megabytes of names in a graph. Default: what the heap holds.")
  private int maxNameMegabytes;

  @Option(
      names = "--max-watches",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "The most watches on a graph. Default: 10000.")
  private int maxWatches = 10_000;

  /** The options' limits, and where they state none, what fits into this JVM's heap. */
  public Limits settings(Windows windows) {
    long room = heapForGraphs();
    long edges = room / (windows.retain() == 0 ? 300 : 450);
    return new Limits(
        statedOr(maxVertices, room / 1000),
        statedOr(maxEdges, edges),
        statedOr(maxWindowEvents, 2 * edges),
        maxWatches,
        statedOr(maxNameMegabytes, Math.max(1, (room / 20) >> 20)));
  }

  static long heapForGraphs() {
    long heap = Runtime.getRuntime().maxMemory();
    return heap - Math.min(heap / 3, FRAMEWORK_BYTES);
  }

  private static int statedOr(int stated, long fitting) {
    return stated > 0 ? stated : (int) Math.min(fitting, 500_000_000);
  }
}
