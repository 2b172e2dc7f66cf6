package dev.cuttree.engine.internal.sink;

import static dev.cuttree.engine.internal.network.Piece.OUTSIDE;

import dev.cuttree.engine.internal.flow.CutFinder;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.NetworkBuilder;
import dev.cuttree.engine.internal.network.TwoEnds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Finds the lightest cut around a source within a region, for one thread, on a copy in which all
 * the rest is the sink. If the region holds any minimum cut between the source and the root, by
 * submodularity that gives the source's side.
 */
final class LocalCuts {
  private final Network network;
  private final BuildTracker tracker;

  /** The region's vertices, and each one's number in the copy. */
  private final IntArrayList members = new IntArrayList();

  private final int[] number;

  LocalCuts(Network network, BuildTracker tracker) {
    this.network = network;
    this.tracker = tracker;
    number = new int[network.vertexCount];
  }

  /** Returns the smallest such side within one that holds the source. */
  Side within(Side around, int source) {
    for (int v : around.vertices()) {
      admit(v);
    }
    return solve(source);
  }

  /** Returns the same among the source's nearest vertices but the root, with so many arcs. */
  Side near(int source, int root, long mostArcs) {
    admit(source);
    long arcsLeft = mostArcs - network.arcCount(source);
    for (int i = 0; i < members.size(); i++) {
      int u = members.getInt(i);
      for (int arc = network.firstArc[u]; arc < network.firstArc[u + 1]; arc++) {
        int w = network.head[arc];
        if (number[w] == OUTSIDE && w != root && network.arcCount(w) <= arcsLeft) {
          arcsLeft -= network.arcCount(w);
          admit(w);
        }
      }
    }
    return solve(source);
  }

  private void admit(int v) {
    members.add(v);
    number[v] = members.size();
  }

  /** Also empties the region. A side that is the source alone is given without vertices. */
  private Side solve(int source) {
    Network copy = copy();
    long[] level = new long[copy.vertexCount];
    level[OUTSIDE] = Long.MAX_VALUE;
    CutFinder finder =
        new CutFinder(copy, level, copy.lowestNeighbours(), CutFinder.PERSIST, tracker);
    long degree = network.degree(source);
    long value = finder.run(number[source], degree, OUTSIDE, degree, false);
    int[] vertices = finder.side();
    Arrays.setAll(vertices, i -> members.getInt(vertices[i] - 1));
    Arrays.sort(vertices);
    while (!members.isEmpty()) {
      number[members.popInt()] = OUTSIDE;
    }
    long work = copy.arcCount() + finder.work();
    tracker.worked(work);
    return new Side(source, value, vertices, network.arcCount(vertices), false, work);
  }

  private Network copy() {
    int[] arcs = new int[1 + members.size()];
    for (int u = 1; u < arcs.length; u++) {
      int v = members.getInt(u - 1);
      arcs[u] = network.arcCount(v);
      for (int arc = network.firstArc[v]; arc < network.firstArc[v + 1]; arc++) {
        arcs[OUTSIDE] += number[network.head[arc]] == OUTSIDE ? 1 : 0;
      }
    }
    NetworkBuilder builder = new NetworkBuilder(arcs, network.highestCapacity, TwoEnds.ONE);
    for (int u = 1; u <= members.size(); u++) {
      int v = members.getInt(u - 1);
      for (int arc = network.firstArc[v]; arc < network.firstArc[v + 1]; arc++) {
        if (number[network.head[arc]] < u) {
          builder.add(number[network.head[arc]], u, network.capacity(arc));
        }
      }
    }
    return builder.build();
  }
}
