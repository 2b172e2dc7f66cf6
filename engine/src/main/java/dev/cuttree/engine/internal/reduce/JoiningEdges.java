package dev.cuttree.engine.internal.reduce;

import dev.cuttree.engine.internal.network.Forest;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** The tree edges that are known without a flow: bridges, and those between components. */
final class JoiningEdges {
  private final IntArrayList lower = new IntArrayList();
  private final IntArrayList upper = new IntArrayList();
  private final LongArrayList weight = new LongArrayList();

  /** Asks for the tree that will hold {@code v} by then to be hung by it under {@code parent}. */
  void add(int v, int parent, long edgeWeight) {
    lower.add(v);
    upper.add(parent);
    weight.add(edgeWeight);
  }

  int size() {
    return lower.size();
  }

  void applyTo(Forest forest) {
    for (int i = 0; i < lower.size(); i++) {
      forest.hang(lower.getInt(i), upper.getInt(i), weight.getLong(i));
    }
  }
}
