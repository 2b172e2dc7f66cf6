package dev.cuttree.engine.internal.mend;

import java.util.concurrent.CancellationException;

/**
 * Counts work, and stops what has used up its share. Work is counted and never timed, so that the
 * same input always takes the same course. A unit is about one arc scanned by a build.
 */
public final class Allowance {
  /** Why mending was given up. What it kept is of no use afterwards, except for graph and tree. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether memory ran short, rather than work. */
    public final boolean ofMemory;

    Exceeded(boolean ofMemory) {
      super(null, null, false, false);
      this.ofMemory = ofMemory;
    }
  }

  /** What a build spends on each edge and vertex outside its flows. */
  private static final int PER_EDGE = 8;

  private static final int PER_VERTEX = 30;

  /** An arc costs more where the lists are scattered over the heap and the flows are hashed. */
  private static final int PER_SCATTERED_ARC = 3;

  /** Within this, no array of the proofs can outgrow its index. */
  static final long MOST_BYTES = 20L << 30;

  private long spent;
  private long mostWork;
  private long mostBytes;

  /** Returns the work of the passes that a build makes over a graph, beside its flows. */
  public static long linearWork(long vertices, long edges) {
    return PER_VERTEX * vertices + PER_EDGE * edges;
  }

  /** Allows so much more work, and so much memory in all. */
  public void grant(long work, long bytes) {
    mostWork = spent + work;
    mostBytes = Math.min(bytes, MOST_BYTES);
  }

  /** Returns all work so far. */
  public long spent() {
    return spent;
  }

  void spend(long work) {
    spent += work;
  }

  void scanned(long arcs) {
    spent += PER_SCATTERED_ARC * arcs;
  }

  /** Throws if the work is used up, or the thread was interrupted. */
  void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    if (spent > mostWork) {
      throw new Exceeded(false);
    }
  }

  /** Throws unless that many bytes are allowed. */
  void hold(long bytes) {
    if (bytes > mostBytes) {
      throw new Exceeded(true);
    }
  }
}
