package dev.cuttree.job.internal.settings;

/** What the direction of an event means. */
public enum Ties {
  /** Nothing: both directions are the same edge. */
  UNDIRECTED,
  /** Each direction stands alone, and the edge exists while one does. Weights add up. */
  EITHER,
  /** Each direction stands alone, and the edge exists while both do. The lower weight counts. */
  MUTUAL
}
