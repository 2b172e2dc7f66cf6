package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.FlowLog;
import dev.cuttree.engine.internal.network.Network;

/**
 * The growing sink's flows for a caller that keeps them: each runs from a vertex into all that are
 * numbered below it. Every vertex of the network must have an edge.
 */
public final class OrderedFlows {
  private final Network network;
  private final long[] level;
  private final SinkFlow flow;
  private int sinkSize;

  public OrderedFlows(Network network, BuildTracker tracker) {
    this.network = network;
    level = new long[network.vertexCount];
    flow =
        new SinkFlow(network, network.capacity.copy(), level, network.lowestNeighbours(), tracker);
  }

  /** Hands over a flow of a value that is known to fit. Sources must come in ascending order. */
  public void trace(int source, long value, FlowLog.ArcVisitor visitor) {
    while (sinkSize < source) {
      level[sinkSize++] = 1;
    }
    if (flow.trace(source, value, 1, network.capacity, visitor) != value) {
      throw new IllegalStateException("the tree has a cut that is not a minimum one");
    }
  }

  /** Returns the arcs scanned so far. */
  public long work() {
    return flow.work();
  }
}
