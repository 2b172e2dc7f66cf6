package dev.cuttree.engine.internal.sink;

import static dev.cuttree.engine.internal.network.Piece.OUTSIDE;

import dev.cuttree.engine.internal.flow.CutFinder;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.NetworkBuilder;
import dev.cuttree.engine.internal.network.TwoEnds;
import java.util.Arrays;

/**
 * Finds the side of a source within another side that holds it.
 *
 * <p>By submodularity its own smallest side lies in there, so all the rest can be the sink. In the
 * piece itself only vertices of a higher level than that side's would do, and those may be far.
 */
final class InnerSide {
  private InnerSide() {}

  /** Returns the source's side, which has no vertices if it is a minimum cut by itself. */
  static Side find(Network network, int source, Side around, BuildTracker tracker) {
    int[] members = around.vertices();
    Network copy = copy(network, members);
    long[] level = new long[copy.vertexCount];
    level[OUTSIDE] = Long.MAX_VALUE;
    CutFinder finder =
        new CutFinder(copy, level, copy.lowestNeighbours(), CutFinder.PERSIST, tracker);
    long degree = network.degree(source);
    long value = finder.run(number(members, source), degree, OUTSIDE, degree, false);
    int[] vertices = finder.side();
    Arrays.setAll(vertices, i -> members[vertices[i] - 1]);
    long work = copy.arcCount() + finder.work();
    tracker.worked(work);
    return new Side(source, value, vertices, network.arcCount(vertices), false, work);
  }

  private static Network copy(Network network, int[] members) {
    int[] arcs = new int[1 + members.length];
    for (int i = 0; i < members.length; i++) {
      int v = members[i];
      arcs[1 + i] = network.arcCount(v);
      for (int arc = network.firstArc[v]; arc < network.firstArc[v + 1]; arc++) {
        arcs[OUTSIDE] += number(members, network.head[arc]) == OUTSIDE ? 1 : 0;
      }
    }
    NetworkBuilder builder = new NetworkBuilder(arcs, network.highestCapacity, TwoEnds.ONE);
    for (int i = 0; i < members.length; i++) {
      int v = members[i];
      for (int arc = network.firstArc[v]; arc < network.firstArc[v + 1]; arc++) {
        int other = number(members, network.head[arc]);
        if (other <= i) {
          builder.add(other, 1 + i, network.capacity(arc));
        }
      }
    }
    return builder.build();
  }

  /** Returns a vertex's number in the copy. */
  private static int number(int[] members, int v) {
    return Math.max(OUTSIDE, 1 + Arrays.binarySearch(members, v));
  }
}
