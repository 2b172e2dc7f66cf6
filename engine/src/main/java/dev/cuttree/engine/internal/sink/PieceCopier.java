package dev.cuttree.engine.internal.sink;

import static dev.cuttree.engine.internal.sink.CutOut.OUTSIDE;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.NetworkBuilder;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TwoEnds;
import java.util.Arrays;

/** Copies sides out of a network as pieces, for one thread. Edges that become parallel merge. */
final class PieceCopier {
  private static final int NONE = -1;

  private final Network network;
  private final BuildTracker tracker;

  /** Each vertex's number in the piece being made. */
  private final int[] number;

  /** The new piece's edges, each under its higher vertex. */
  private int[] lower = new int[64];

  private long[] capacity = new long[64];
  private int edges;

  PieceCopier(Network network, BuildTracker tracker) {
    this.network = network;
    this.tracker = tracker;
    number = new int[network.vertexCount];
  }

  Piece copy(CutOut plan) {
    int[] vertices = plan.vertices();
    int count = plan.label().length;
    // For each new vertex, a list of the places in the plan of those that make it up.
    int[] firstPart = new int[count];
    int[] nextPart = new int[vertices.length];
    Arrays.fill(firstPart, NONE);
    for (int i = 0; i < vertices.length; i++) {
      int v = plan.numbers()[i];
      number[vertices[i]] = v;
      nextPart[i] = firstPart[v];
      firstPart[v] = i;
    }
    int[] endOfEdges = new int[count];
    int[] after = new int[count];
    long work = 0;
    edges = 0;
    for (int v = 1; v < count; v++) {
      for (int i = firstPart[v]; i != NONE; i = nextPart[i]) {
        gather(vertices[i], endOfEdges[v - 1], after);
        work += network.arcCount(vertices[i]);
      }
      endOfEdges[v] = edges;
    }
    for (int v : vertices) {
      number[v] = OUTSIDE;
    }
    tracker.worked(work);
    // Each contracted vertex is a minimum cut towards the old root, and no heavier than this side.
    return new Piece(link(endOfEdges), plan.label(), plan.firstReal());
  }

  /**
   * Adds u's edges to lower vertices of the new piece, to a row that begins at {@code start}.
   *
   * @param after one past the last edge to each vertex: within the row, that marks a repeat
   */
  private void gather(int u, int start, int[] after) {
    int needed = edges + Math.min(network.arcCount(u), number[u]);
    if (needed > lower.length) {
      lower = Arrays.copyOf(lower, needed + needed / 2);
      capacity = Arrays.copyOf(capacity, lower.length);
    }
    for (int arc = network.firstArc[u]; arc < network.firstArc[u + 1]; arc++) {
      int w = number[network.head[arc]];
      if (w >= number[u]) {
        continue;
      }
      if (after[w] > start) {
        capacity[after[w] - 1] += network.capacity(arc);
      } else {
        lower[edges] = w;
        capacity[edges++] = network.capacity(arc);
        after[w] = edges;
      }
    }
  }

  private Network link(int[] endOfEdges) {
    int[] arcs = new int[endOfEdges.length];
    long highest = 0;
    for (int edge = 0; edge < edges; edge++) {
      arcs[lower[edge]]++;
      highest = Math.max(highest, capacity[edge]);
    }
    for (int v = 1; v < arcs.length; v++) {
      arcs[v] += endOfEdges[v] - endOfEdges[v - 1];
    }
    NetworkBuilder builder = new NetworkBuilder(arcs, highest, TwoEnds.ONE);
    for (int v = 1, edge = 0; v < endOfEdges.length; v++) {
      for (; edge < endOfEdges[v]; edge++) {
        builder.add(TwoEnds.FRONT, lower[edge], v, capacity[edge]);
      }
    }
    return builder.build();
  }
}
