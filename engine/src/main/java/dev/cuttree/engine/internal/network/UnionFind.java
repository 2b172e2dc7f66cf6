package dev.cuttree.engine.internal.network;

import java.util.Arrays;

/** Disjoint sets, with union by size and path halving. */
public final class UnionFind {
  /** The next element towards the set's leader, or minus the set's size at the leader. */
  private final int[] link;

  public UnionFind(int elements) {
    link = new int[elements];
    Arrays.fill(link, -1);
  }

  public int find(int element) {
    int at = element;
    while (link[at] >= 0) {
      int up = link[at];
      if (link[up] < 0) {
        return up;
      }
      link[at] = link[up];
      at = link[up];
    }
    return at;
  }

  public int size(int leader) {
    return -link[leader];
  }

  /** Joins the sets of two different leaders, and returns the one that leads them both. */
  public int union(int a, int b) {
    int larger = link[a] <= link[b] ? a : b;
    int smaller = a ^ b ^ larger;
    link[larger] += link[smaller];
    link[smaller] = larger;
    return larger;
  }
}
