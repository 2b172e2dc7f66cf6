package dev.cuttree.engine.internal.mend;

/**
 * Decides when mending is tried, so that it can never cost much more than rebuilding every time.
 *
 * <p>It keeps an account, in rebuilds. A mended batch pays in the rebuild that it saved, and all
 * work on proofs is paid out. Proofs are made only when the account covers them and one failed
 * attempt. While it does not, each rebuild pays in a small share, which halves with every failure
 * in a row: that is the growing pause. A bad {@link Forecast} brings a pause too, which doubles.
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

  /** Proofs are not made for a batch whose stale blocks alone cost more than this, in rebuilds. */
  private static final double MOST_FORECAST = 0.5;

  private static final int LONGEST_PAUSE = 32;

  private static final double MOST_WEAR = 1.04;
  private static final int LEAST_BATCHES_PER_RENEWAL = 500;

  private long rebuildWork = LEAST_REBUILD;
  private double workPerLinear = 1;
  private double balance = OPENING_BALANCE;
  private double lastProofs = 3;
  private int failures;
  private int pause = 1;
  private int pauseLeft;
  private double freshFlowsPerEdge;
  private long batchesSinceProofs;

  /** Returns whether a batch is small enough to try. */
  public static boolean isFew(int changes, int edges) {
    return changes <= ALWAYS_FEW + edges / EDGES_PER_CHANGE;
  }

  public boolean mayProve() {
    return coversProofs() && pauseLeft == 0;
  }

  /** Returns whether to go on to the proofs, and otherwise begins a pause. */
  public boolean accepts(Forecast forecast) {
    boolean good = forecast.work(workPerLinear) <= MOST_FORECAST * (double) rebuildWork;
    pauseLeft = good ? 0 : pause;
    pause = good ? 1 : Math.min(2 * pause, LONGEST_PAUSE);
    return good;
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
    pauseLeft = Math.max(0, pauseLeft - 1);
    if (!coversProofs()) {
      balance += 1.0 / (4 << failures);
    }
  }

  private boolean coversProofs() {
    return balance >= lastProofs + 1;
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
