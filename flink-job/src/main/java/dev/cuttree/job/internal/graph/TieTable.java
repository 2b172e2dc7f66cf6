package dev.cuttree.job.internal.graph;

import dev.cuttree.engine.Weights;
import dev.cuttree.job.internal.settings.Ties;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The ties that events add and remove, and the edges that they make. Where directions matter, an
 * edge in slot s has two ties: 2s from its lower vertex, and 2s + 1 towards it. Otherwise it is its
 * own only tie. A loop has one in any case. A tie is live while its weight is above 0.
 */
final class TieTable {
  private final EdgeTable edges;
  private final Ties ties;
  private final boolean weighted;

  /** Empty if ties are undirected, as a weight is then the edge's capacity. */
  private final LongArrayList weights = new LongArrayList();

  private final LongArrayList newest = new LongArrayList();
  private int live;
  private long totalWeight;

  TieTable(EdgeTable edges, Ties ties, Weights weights) {
    this.edges = edges;
    this.ties = ties;
    weighted = weights != Weights.UNIT;
  }

  int perEdge() {
    return ties == Ties.UNDIRECTED ? 1 : 2;
  }

  /** Live ties, loops included. */
  int live() {
    return live;
  }

  /** Of the ties that are not loops. The edges' total capacity is never more. */
  long totalWeight() {
    return totalWeight;
  }

  /** The tie from u to v, or -1. Either vertex may be -1. */
  int find(int u, int v) {
    int slot = edges.find(u, v);
    return slot < 0 ? -1 : tie(slot, u, v);
  }

  /** Gives a slot to an edge that has none, and returns its tie from u to v, as yet dead. */
  int add(int u, int v) {
    int slot = edges.add(u, v);
    for (int i = 0; i < perEdge(); i++) {
      newest.add(0);
      if (ties != Ties.UNDIRECTED) {
        weights.add(0);
      }
    }
    return tie(slot, u, v);
  }

  /** Whether the edge would exist if this tie, which may be -1, were live. */
  boolean wouldMakeEdge(int tie, boolean loop) {
    return ties != Ties.MUTUAL || loop || (tie >= 0 && weight(tie ^ 1) > 0);
  }

  long weight(int tie) {
    return ties == Ties.UNDIRECTED ? edges.capacity(tie) : weights.getLong(tie);
  }

  void setWeight(int tie, long weight) {
    int slot = tie / perEdge();
    boolean loop = edges.u(slot) == edges.v(slot);
    long before = weight(tie);
    live += Long.signum(weight) - Long.signum(before);
    totalWeight += loop ? 0 : weight - before;
    if (ties == Ties.UNDIRECTED) {
      edges.setCapacity(slot, weight);
      return;
    }
    weights.set(tie, weight);
    long back = weights.getLong(tie ^ 1);
    long capacity = ties == Ties.MUTUAL && !loop ? Math.min(weight, back) : weight + back;
    edges.setCapacity(slot, weighted ? capacity : Math.min(capacity, 1));
  }

  /** The time of a live tie's newest addition. */
  long newest(int tie) {
    return newest.getLong(tie);
  }

  void setNewest(int tie, long time) {
    newest.set(tie, time);
  }

  private int tie(int slot, int u, int v) {
    return ties == Ties.UNDIRECTED ? slot : 2 * slot + (u > v ? 1 : 0);
  }
}
