package dev.cuttree.engine;

/**
 * How a tree is built. All are exact.
 *
 * <p>{@code A0} to {@code A5} are the variants that Akiba et al. measure in "Cut Tree Construction
 * from Massive Graphs" (ICDM 2016). Each adds to the one before, and uses one thread.
 */
public enum Algorithm {
  /** The graph reductions and the growing sink, on several threads. The fastest. */
  AUTO,
  /** Gomory-Hu separation with Dinitz's maximum flow. */
  A0,
  /** Adds bidirectional search to Dinitz's maximum flow. */
  A1,
  /** Adds the graph reductions and high-degree pairs. */
  A2,
  /** Adds adjacent pairs. */
  A3,
  /** Adds greedy tree packing. */
  A4,
  /** Adds goal-oriented search: the paper's whole algorithm. */
  A5
}
