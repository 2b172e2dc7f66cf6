package dev.cuttree.engine;

/** What the repeats of an edge, in either direction, mean. */
public enum Weights {
  /** Every edge has capacity 1, and weights are not looked at. */
  UNIT,
  /** An edge has the weight that it was last given. */
  LATEST,
  /** The weights of an edge's repeats add up. */
  SUM
}
