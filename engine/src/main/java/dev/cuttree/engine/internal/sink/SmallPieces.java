package dev.cuttree.engine.internal.sink;

import static dev.cuttree.engine.internal.network.Piece.OUTSIDE;

import dev.cuttree.engine.internal.flow.SmallCutTree;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.TreeEdges;

/**
 * Solves the small sides of a network where they lie, for one thread. Most sides are small, and
 * setting up a piece and a pass for one would cost more than its flows.
 */
final class SmallPieces {
  /** A matrix could take more, but its flows go path by path, which on a chain is quartic. */
  private static final int MOST_VERTICES = 16;

  private final Network network;
  private final TreeEdges tree;
  private final BuildTracker tracker;
  private final SmallCutTree small = new SmallCutTree();

  /** Each vertex's number in the side being solved. */
  private final byte[] number;

  SmallPieces(Network network, TreeEdges tree, BuildTracker tracker) {
    this.network = network;
    this.tree = tree;
    this.tracker = tracker;
    number = new byte[network.vertexCount];
  }

  static boolean isSmall(CutOut plan) {
    return plan.label().length <= MOST_VERTICES;
  }

  void solve(CutOut plan) {
    int[] vertices = plan.vertices();
    int[] label = plan.label();
    for (int i = 0; i < vertices.length; i++) {
      number[vertices[i]] = (byte) plan.numbers()[i];
    }
    small.start(label.length);
    long work = 0;
    for (int v : vertices) {
      work += addArcs(v);
    }
    for (int v : vertices) {
      number[v] = OUTSIDE;
    }
    small.solve(plan.firstReal());
    int cuts = label.length - plan.firstReal() - 1;
    for (int v = 0, edge = tree.reserve(cuts); v < label.length; v++) {
      if (v < plan.firstReal()) {
        tree.attach(label[v], label[small.parent[v]]);
      } else if (small.parent[v] >= 0) {
        tree.set(edge++, label[v], label[small.parent[v]], small.weight[v]);
      }
    }
    tracker.worked(work + small.work);
    tracker.found(cuts);
  }

  /** Returns how many arcs it read. */
  private int addArcs(int v) {
    int[] head = network.head;
    int u = number[v];
    int first = network.firstArc[v];
    int end = network.firstArc[v + 1];
    long outwards = 0;
    for (int arc = first; arc < end; arc++) {
      int w = number[head[arc]];
      if (w == OUTSIDE) {
        outwards += network.capacity(arc);
      } else if (w > u) {
        small.addEdge(u, w, network.capacity(arc));
      }
    }
    if (outwards > 0) {
      small.addEdge(u, OUTSIDE, outwards);
    }
    return end - first;
  }
}
