package dev.cuttree.engine.internal.reduce;

import dev.cuttree.engine.internal.network.Forest;

/** The tree edges that are known without a flow: bridges, and those between components. */
final class JoiningEdges {
  private final int[] lower;
  private final int[] upper;

  /** Empty if every weight is 1. */
  private final long[] weight;

  private int size;

  JoiningEdges(int most, boolean weighted) {
    lower = new int[most];
    upper = new int[most];
    weight = new long[weighted ? most : 0];
  }

  /** Asks for the tree that will hold {@code v} by then to be hung by it under {@code parent}. */
  void add(int v, int parent, long edgeWeight) {
    if (weight.length > 0) {
      weight[size] = edgeWeight;
    }
    lower[size] = v;
    upper[size++] = parent;
  }

  int size() {
    return size;
  }

  void applyTo(Forest forest) {
    for (int i = 0; i < size; i++) {
      Forest.hang(
          forest.parent, forest.weight, lower[i], upper[i], weight.length > 0 ? weight[i] : 1);
    }
  }
}
