package dev.cuttree.engine.internal.flow;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;

/**
 * Flows for a caller that keeps them: each runs from a vertex into all that are numbered below it.
 */
public final class OrderedFlows {
  /** Receives the arcs of a flow. */
  @FunctionalInterface
  public interface ArcVisitor {
    void accept(int arc, long amount);
  }

  private final Flow flow;
  private final NearFlow near;
  private int sinkSize;

  public OrderedFlows(Network network, BuildTracker tracker) {
    flow = new Flow(network, new long[network.vertexCount], tracker);
    near = new NearFlow(flow, network.lowestNeighbours());
  }

  /** Hands over a flow of a value that is known to fit. Sources must come in ascending order. */
  public void trace(int source, long value, ArcVisitor visitor) {
    while (sinkSize < source) {
      flow.level[sinkSize++] = 1;
    }
    flow.start(source, value, 1);
    near.start(Long.MAX_VALUE);
    near.search(Long.MAX_VALUE);
    if (flow.missing > 0) {
      throw new IllegalStateException("the tree has a cut that is not a minimum one");
    }
    flow.residual.restore(visitor);
  }

  /** Returns the arcs scanned so far. */
  public long work() {
    return flow.work;
  }
}
