package dev.cuttree.engine.internal.flow;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;

/**
 * One thread's flow from a source into the sink: the vertices whose level reaches a threshold. The
 * methods that raise it share this state.
 */
final class Flow {
  final Network network;
  final Residual residual;
  final BuildTracker tracker;

  /** May be raised by other threads at any time. */
  final long[] level;

  /** Room for the two sides of a cut, which each search empties first. */
  final VertexSet sourceSide;

  final VertexSet sinkSide;

  int source;
  long threshold;

  /** How much more would saturate the source. */
  long missing;

  /** The arcs scanned or followed by all flows so far. */
  long work;

  /** The work that is not the current flow's own. */
  private long otherWork;

  Flow(Network network, long[] level, BuildTracker tracker) {
    this.network = network;
    this.level = level;
    this.tracker = tracker;
    residual = new Residual(network);
    sourceSide = new VertexSet(network.vertexCount);
    sinkSide = new VertexSet(network.vertexCount);
  }

  void start(int vertex, long most, long sinkLevel) {
    source = vertex;
    missing = most;
    threshold = sinkLevel;
    otherWork = work;
  }

  /** Books work that serves the later flows as well. */
  void addUpkeep(long arcs) {
    work += arcs;
    otherWork += arcs;
  }

  /** Returns what the current flow has cost, without upkeep. */
  long ownWork() {
    return work - otherWork;
  }

  boolean isSink(int v) {
    return level[v] >= threshold;
  }

  /**
   * Returns the residual of the twin of an arc that leaves u. Arcs out of the source and into the
   * sink may have been filled without their twins showing it, so those are looked up.
   */
  long back(int u, int arc) {
    return network.head[arc] == source || isSink(u)
        ? residual.get(network.twin(u, arc))
        : residual.ofTwin(arc);
  }
}
