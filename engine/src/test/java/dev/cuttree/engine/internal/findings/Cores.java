package dev.cuttree.engine.internal.findings;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.internal.network.UnionFind;
import java.util.Arrays;

/** The size of the largest k-community for k = 1, 2, 4 and so on, to hold the tally against. */
public final class Cores {
  private Cores() {}

  /** The sizes by the exponent of k, up to the last k that has a community. */
  public static int[] of(CutTree tree) {
    // Each tree edge, known by its child, is listed under the highest k that its weight reaches.
    int[] first = new int[Long.SIZE];
    Arrays.fill(first, -1);
    int[] next = new int[tree.vertexCount()];
    int levels = 0;
    for (int v = 0; v < next.length; v++) {
      if (tree.weight(v) > 0) {
        int exponent = Long.SIZE - 1 - Long.numberOfLeadingZeros(tree.weight(v));
        next[v] = first[exponent];
        first[exponent] = v;
        levels = Math.max(levels, exponent + 1);
      }
    }
    int[] cores = new int[levels];
    UnionFind communities = new UnionFind(next.length);
    for (int exponent = levels - 1, largest = 0; exponent >= 0; exponent--) {
      for (int v = first[exponent]; v >= 0; v = next[v]) {
        int leader = communities.union(communities.find(v), communities.find(tree.parent(v)));
        largest = Math.max(largest, communities.size(leader));
      }
      cores[exponent] = largest;
    }
    return cores;
  }
}
