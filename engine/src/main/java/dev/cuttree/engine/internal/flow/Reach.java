package dev.cuttree.engine.internal.flow;

import dev.cuttree.engine.internal.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The vertices that a flow's source can still reach, or those that can still reach its sink. After
 * a maximum flow each is the smallest side of a minimum cut. It is searched only as far as asked.
 */
final class Reach {
  private final Flow flow;
  private final Network network;
  private final boolean ofSource;
  private final BitSet contains = new BitSet();
  private final IntArrayList vertices = new IntArrayList();
  private int searched;
  private long arcs;

  private Reach(Flow flow, boolean ofSource) {
    this.flow = flow;
    this.ofSource = ofSource;
    network = flow.network;
  }

  static Reach ofSource(Flow flow) {
    Reach reach = new Reach(flow, true);
    reach.add(flow.source);
    return reach;
  }

  static Reach ofSink(Flow flow) {
    Reach reach = new Reach(flow, false);
    for (int v = 0; v < flow.level.length; v++) {
      if (flow.isSink(v)) {
        reach.add(v);
      }
    }
    return reach;
  }

  /** Returns the arcs of the vertices found so far. */
  long arcs() {
    return arcs;
  }

  /** Searches on, and returns whether all that is in reach has at most so many arcs. */
  boolean isWithin(long mostArcs) {
    return isWithin(mostArcs, v -> false);
  }

  /** Does the same, but gives up at the first vertex that is {@code beyond}. */
  boolean isWithin(long mostArcs, IntPredicate beyond) {
    for (; searched < vertices.size() && arcs <= mostArcs; searched++) {
      int u = vertices.getInt(searched);
      flow.work += network.arcCount(u);
      for (int arc = network.firstArc[u]; arc < network.firstArc[u + 1]; arc++) {
        int w = network.head[arc];
        if (!contains.get(w) && (ofSource ? flow.residual.hasRoom(arc) : flow.back(u, arc) != 0)) {
          if (beyond.test(w)) {
            return false;
          }
          add(w);
        }
      }
    }
    return arcs <= mostArcs;
  }

  /** Returns the vertices found, ascending. */
  int[] sorted() {
    int[] sorted = new int[vertices.size()];
    for (int i = 0, v = -1; i < sorted.length; i++) {
      v = contains.nextSetBit(v + 1);
      sorted[i] = v;
    }
    return sorted;
  }

  private void add(int v) {
    if (!contains.get(v)) {
      contains.set(v);
      vertices.add(v);
      arcs += network.arcCount(v);
    }
  }
}
