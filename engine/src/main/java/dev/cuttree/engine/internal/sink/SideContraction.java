package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Applies the cuts that were found in a piece: the contraction step of Gomory and Hu, for many cuts
 * at once.
 *
 * <p>Sides are carved out in the order of their sources. Each becomes a new piece in which the
 * outside is one contracted vertex, and so is each earlier side within it. From then on it is a
 * contracted vertex itself, to the later side or the root that holds it.
 */
final class SideContraction {
  private static final int OUTSIDE = 0;

  private final Piece piece;
  private final Network network;
  private final TreeEdges tree;
  private final Consumer<Piece> unsolved;
  private final BuildTracker tracker;

  /** The vertex that each one has been contracted into: the source of its outermost side. */
  private final int[] leader;

  /** Each vertex's number in the piece being made, or {@link #OUTSIDE}. */
  private final int[] number;

  /** The leaders in the piece being made, by their number there less one. */
  private final IntArrayList members = new IntArrayList();

  private long work;

  SideContraction(Piece piece, TreeEdges tree, Consumer<Piece> unsolved, BuildTracker tracker) {
    this.piece = piece;
    this.network = piece.network;
    this.tree = tree;
    this.unsolved = unsolved;
    this.tracker = tracker;
    leader = new int[network.vertexCount];
    Arrays.setAll(leader, v -> v);
    number = new int[leader.length];
  }

  /**
   * Takes the real vertices in turn. One that no earlier side holds is the source of a side, or
   * else a minimum cut by itself.
   *
   * @param sides in the order of their sources
   */
  void apply(List<Side> sides) {
    int root = piece.firstReal();
    int next = 0;
    int cuts = 0;
    for (int v = root + 1; v < leader.length; v++) {
      Side side = next < sides.size() && sides.get(next).source() == v ? sides.get(next++) : null;
      if (leader[v] != v) {
        continue;
      }
      int edge = tree.open(side == null ? network.degree(v) : side.value());
      cuts++;
      if (side == null) {
        tree.attach(TreeEdges.sourceEnd(edge), piece.label[v]);
      } else {
        cutOut(side.vertices(), TreeEdges.sourceEnd(edge));
        for (int u : side.vertices()) {
          leader[u] = v;
        }
      }
      piece.label[v] = TreeEdges.sinkEnd(edge);
    }
    for (int v = 0; v < leader.length; v++) {
      if (leader[v] == v && v != root) {
        tree.attach(piece.label[v], piece.label[root]);
      }
    }
    tracker.found(cuts);
    tracker.worked(work);
  }

  /**
   * Hands on a side as a piece, with its source as the root, or settles it if only that is real.
   *
   * @param outside the label for everything else
   */
  private void cutOut(int[] vertices, int outside) {
    tracker.checkStop();
    members.clear();
    addMembers(vertices, false);
    int firstReal = members.size() + 1;
    addMembers(vertices, true);
    int[] label = new int[members.size() + 1];
    label[OUTSIDE] = outside;
    for (int i = 1; i < label.length; i++) {
      label[i] = piece.label[members.getInt(i - 1)];
    }
    if (firstReal == label.length - 1) {
      for (int c = 0; c < firstReal; c++) {
        tree.attach(label[c], label[firstReal]);
      }
      return;
    }
    Network inside = contract(vertices);
    // Each contracted vertex is a minimum cut towards the old root, and no heavier than this side.
    long[] level = new long[firstReal];
    Arrays.setAll(level, inside::degree);
    unsolved.accept(new Piece(inside, label, level));
  }

  private void addMembers(int[] vertices, boolean real) {
    for (int v : vertices) {
      if (leader[v] == v && TreeEdges.isReal(piece.label[v]) == real) {
        members.add(v);
      }
    }
  }

  /** Returns the network of the members, with all other vertices as one. */
  private Network contract(int[] vertices) {
    int[] head = network.head;
    for (int i = 0; i < members.size(); i++) {
      number[members.getInt(i)] = i + 1;
    }
    for (int v : vertices) {
      number[v] = number[leader[v]];
    }
    int[] room = new int[members.size() + 1];
    for (int v : vertices) {
      int from = number[v];
      for (int arc = network.firstArc[v]; arc < network.endArc[v]; arc++) {
        int to = number[head[arc]];
        room[from] += to == from ? 0 : 1;
        room[OUTSIDE] += to == OUTSIDE ? 1 : 0;
      }
      work += network.endArc[v] - network.firstArc[v];
    }
    Network inside = new Network(room, network.capacity.isWide);
    for (int v : vertices) {
      int from = number[v];
      for (int arc = network.firstArc[v]; arc < network.endArc[v]; arc++) {
        int to = number[head[arc]];
        if (to > from || to == OUTSIDE) {
          inside.add(from, to, network.capacity.get(arc));
        }
      }
    }
    inside.link();
    for (int v : vertices) {
      number[v] = OUTSIDE;
    }
    return inside;
  }
}
