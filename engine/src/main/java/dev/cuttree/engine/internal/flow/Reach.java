package dev.cuttree.engine.internal.flow;

import dev.cuttree.engine.internal.network.Network;
import java.util.function.IntPredicate;

/**
 * The vertices that a flow's source can still reach, or those that can still reach its sink. After
 * a maximum flow each is the smallest side of a minimum cut. It is searched only as far as asked,
 * and holds until the flow's next one from the same end.
 */
final class Reach {
  private final Flow flow;
  private final Network network;
  private final boolean ofSource;
  private final VertexSet vertices;
  private int searched;
  private long arcs;

  /** The vertices below this have been added if they are in the sink. */
  private int sinksSeen;

  private Reach(Flow flow, boolean ofSource, int start) {
    this.flow = flow;
    this.ofSource = ofSource;
    network = flow.network;
    vertices = ofSource ? flow.sourceSide : flow.sinkSide;
    vertices.clear();
    sinksSeen = ofSource ? network.vertexCount : 0;
    add(start);
  }

  static Reach ofSource(Flow flow) {
    return new Reach(flow, true, flow.source);
  }

  static Reach ofSink(Flow flow, int root) {
    return new Reach(flow, false, root);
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
    int[] head = network.head;
    while (arcs <= mostArcs && (searched < vertices.size() || addSink())) {
      int u = vertices.get(searched++);
      flow.work += network.arcCount(u);
      for (int arc = network.firstArc[u], end = network.firstArc[u + 1]; arc < end; arc++) {
        int w = head[arc];
        if (!vertices.contains(w)
            && (ofSource ? flow.residual.hasRoom(arc) : flow.back(u, arc) != 0)) {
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
    return vertices.ascending();
  }

  /** Finding the rest of the sink takes a look at every vertex, so it waits until it is needed. */
  private boolean addSink() {
    for (; sinksSeen < network.vertexCount; sinksSeen++) {
      if (flow.isSink(sinksSeen) && !vertices.contains(sinksSeen)) {
        add(sinksSeen);
        return true;
      }
    }
    return false;
  }

  private void add(int v) {
    vertices.add(v);
    arcs += network.arcCount(v);
  }
}
