package dev.cuttree.job.internal.options;

import java.io.Serializable;
import picocli.CommandLine.Option;

/** The options for how the job uses its cluster and its broker. */
public final class OperatingOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private enum TransactionIds {
    POOLED,
    COUNTED
  }

  @Option(
      names = "--graph-metrics",
      paramLabel = "N",
      converter = OptionValues.CountOrOff.class,
      description = "How many graphs per subtask get metrics of their own, or off. Default: 20.")
  private int graphMetrics = 20;

  @Option(
      names = "--graph-memory-mb",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description =
          "Past this many megabytes of graphs in a TaskManager, drop the least recently used. Default: by the heap.")
  private int graphMemoryMegabytes;

  @Option(
      names = "--transaction-ids",
      paramLabel = "pooled|counted",
      description =
          "Reuse a few transactional ids, or take a new one each checkpoint. Default: pooled.")
  private TransactionIds transactionIds = TransactionIds.POOLED;

  public int graphMetrics() {
    return graphMetrics;
  }

  /** By default two fifths of the heap that graphs have. Builds need the rest. */
  public long graphMemoryBytes() {
    return graphMemoryMegabytes > 0
        ? (long) graphMemoryMegabytes << 20
        : LimitOptions.heapForGraphs() / 5 * 2;
  }

  public boolean poolsTransactionIds() {
    return transactionIds == TransactionIds.POOLED;
  }

  public void countTransactionIds() {
    transactionIds = TransactionIds.COUNTED;
  }
}
