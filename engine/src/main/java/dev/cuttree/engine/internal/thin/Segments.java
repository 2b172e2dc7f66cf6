package dev.cuttree.engine.internal.thin;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.NetworkBuilder;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import dev.cuttree.engine.internal.network.TwoEnds;

/**
 * Separates a piece along its {@link CrossCuts}, and copies the segments out when they are wanted.
 *
 * <p>A segment's first vertex stands for all that is behind it, and its last contracted one for all
 * that is ahead. Those are minimum cuts, but not towards its root, so it is not {@link
 * Piece#isAnchored anchored}.
 */
final class Segments {
  final int count;

  private final Piece piece;
  private final Network network;
  private final BuildTracker tracker;
  private final int[] segmentOf;

  /** The tree's edge after the first segment. The others follow it. */
  private final int firstEdge;

  /** The vertices by segment and then by number, and where each segment's start. */
  private final int[] members;

  private final int[] start;

  /** Each vertex's number in its segment, which only the thread that copies that one uses. */
  private final int[] number;

  Segments(Piece piece, CrossCuts cuts, TreeEdges tree, BuildTracker tracker) {
    this.piece = piece;
    this.tracker = tracker;
    network = piece.network;
    segmentOf = cuts.segmentOf;
    count = cuts.values.size() + 1;
    firstEdge = tree.reserve(count - 1);
    for (int i = 0; i < count - 1; i++) {
      tree.weigh(firstEdge + i, cuts.values.getLong(i));
    }
    tracker.found(count - 1);
    start = new int[count + 1];
    for (int segment : segmentOf) {
      start[segment]++;
    }
    for (int i = 1; i <= count; i++) {
      start[i] += start[i - 1];
    }
    members = new int[segmentOf.length];
    for (int v = members.length - 1; v >= 0; v--) {
      members[--start[segmentOf[v]]] = v;
    }
    number = new int[members.length];
  }

  Piece copy(int segment) {
    int from = start[segment];
    int to = start[segment + 1];
    int behind = segment > 0 ? 1 : 0;
    int ahead = segment < count - 1 ? 1 : 0;
    int[] label = new int[behind + to - from + ahead];
    int[] arcs = new int[label.length];
    int front = behind;
    for (int i = from; i < to; i++) {
      int v = members[i];
      boolean isReal = v >= piece.firstReal();
      front += isReal ? 0 : 1;
      number[v] = behind + i - from + (isReal ? ahead : 0);
      label[number[v]] = piece.label[v];
      arcs[number[v]] = network.arcCount(v);
    }
    if (behind > 0) {
      label[0] = TreeEdges.sinkEnd(firstEdge + segment - 1);
    }
    if (ahead > 0) {
      label[front] = TreeEdges.sourceEnd(firstEdge + segment);
    }
    return new Piece(link(segment, front, arcs), label, front + ahead, false);
  }

  /**
   * Returns a segment's network.
   *
   * @param arcs of each of its vertices, but for the two new ones
   */
  private Network link(int segment, int front, int[] arcs) {
    for (int i = start[segment]; i < start[segment + 1]; i++) {
      int v = members[i];
      for (int arc = network.firstArc[v]; arc < network.firstArc[v + 1]; arc++) {
        int other = segmentOf[network.head[arc]];
        if (other != segment) {
          arcs[other < segment ? 0 : front]++;
        }
      }
    }
    NetworkBuilder builder = new NetworkBuilder(arcs, network.highestCapacity, TwoEnds.ONE);
    for (int i = start[segment]; i < start[segment + 1]; i++) {
      int v = members[i];
      for (int arc = network.firstArc[v]; arc < network.firstArc[v + 1]; arc++) {
        int w = network.head[arc];
        if (segmentOf[w] != segment) {
          builder.add(number[v], segmentOf[w] < segment ? 0 : front, network.capacity(arc));
        } else if (w < v) {
          builder.add(number[v], number[w], network.capacity(arc));
        }
      }
    }
    Network part = builder.build();
    tracker.worked(part.arcCount());
    return part;
  }
}
