package dev.cuttree.engine.internal.mend;

/**
 * Decides when mending is tried, so that it can never cost much more than rebuilding every time.
 *
 * <p>It keeps an account, in rebuilds. A mended batch pays in the rebuild that it saved, and all
 * work on proofs is paid out. Proofs are made only when the account covers them and one failed
 * attempt. While it does not, each rebuild pays in a small share, which halves with every failure
 * in a row: that is the growing pause.
 */
public final class Pacing {
  /** No rebuild counts as less: the fixed costs of a version outweigh it. */
  private static final long LEAST_REBUILD = 20_000;

  /** A rebuild counts for less than its work, which it can share between threads. */
  private static final double REBUILD_DISCOUNT = 2.0 / 3;

  /** A batch with more than one change per so many edges is not worth trying. */
  private static final int EDGES_PER_CHANGE = 40;

  private static final int ALWAYS_FEW = 16;
  private static final double OPENING_BALANCE = 6;
  private static final double HIGHEST_BALANCE = 12;
  private static final int MOST_REBUILDS_FOR_PROOFS = 6;
  private static final int MOST_HALVINGS = 4;
  private static final double MOST_WEAR = 1.04;
  private static final int LEAST_BATCHES_PER_RENEWAL = 500;

  private long rebuildWork = LEAST_REBUILD;
  private double workPerLinear = 1;
  private double balance = OPENING_BALANCE;
  private double lastProofs = 3;
  private int failures;
  private double freshFlowsPerEdge;
  private long batchesSinceProofs;

  /** Returns whether a batch is small enough to try. */
  public static boolean isFew(int changes, int edges) {
    return changes <= ALWAYS_FEW + edges / EDGES_PER_CHANGE;
  }

  public boolean mayProve() {
    return balance >= lastProofs + 1;
  }

  public long workForProofs() {
    return MOST_REBUILDS_FOR_PROOFS * rebuildWork;
  }

  public long workForBatch() {
    return rebuildWork;
  }

  /**
   * Returns whether to make the proofs anew. Mending lengthens a flow more often than it shortens
   * one, so they wear.
   */
  public boolean isRenewalDue(double flowsPerEdge) {
    return flowsPerEdge > MOST_WEAR * freshFlowsPerEdge
        && batchesSinceProofs >= LEAST_BATCHES_PER_RENEWAL
        && mayProve();
  }

  /** Books the work on a tree's first proofs. */
  public void proved(long work, double flowsPerEdge) {
    freshFlowsPerEdge = flowsPerEdge;
    batchesSinceProofs = 0;
    lastProofs = inRebuilds(work);
    balance -= lastProofs;
  }

  /** Books a mended batch, which left the graph at this size. */
  public void mended(long work, int vertices, int edges) {
    batchesSinceProofs++;
    balance += 1 - inRebuilds(work);
    resize(vertices, edges);
    if (balance >= HIGHEST_BALANCE) {
      balance = HIGHEST_BALANCE;
      failures = 0;
    }
  }

  /** Books work that was lost, as the batch is rebuilt after all. */
  public void failed(long work) {
    balance -= inRebuilds(work);
    failures = Math.min(failures + 1, MOST_HALVINGS);
  }

  /** Books a rebuild, whose flows took so much work. */
  public void rebuilt(long flowWork, int vertices, int edges) {
    workPerLinear = 1 + (double) flowWork / (double) (1 + Allowance.linearWork(vertices, edges));
    resize(vertices, edges);
    if (!mayProve()) {
      balance += 1.0 / (4 << failures);
    }
  }

  private void resize(int vertices, int edges) {
    double estimate =
        REBUILD_DISCOUNT * workPerLinear * (double) Allowance.linearWork(vertices, edges);
    rebuildWork = Math.max(LEAST_REBUILD, (long) estimate);
  }

  private double inRebuilds(long work) {
    return (double) work / (double) rebuildWork;
  }
}
