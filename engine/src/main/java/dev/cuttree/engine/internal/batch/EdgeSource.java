package dev.cuttree.engine.internal.batch;

import dev.cuttree.engine.internal.network.EdgeRows;

/** A graph in the caller's numbers, in either of the forms in which it is held. */
public interface EdgeSource {
  /** Returns a number above every vertex. */
  int vertexBound();

  /** Returns the number of edges, without the loops. */
  int edgeCount();

  /** Hands over each edge and loop once, with the lower end first and in the order of those. */
  void forEachEdge(EdgeRows.Visitor visitor);
}
