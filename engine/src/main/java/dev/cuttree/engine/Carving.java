package dev.cuttree.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Applies the cuts that a pass found to its piece: the contraction step of Gomory and Hu, for many
 * cuts at once.
 *
 * <p>Sides are carved out in the order of their sources. Each becomes a new piece in which the
 * outside is one contracted vertex, and so is each earlier side within it. From then on it is a
 * contracted vertex itself, to the later side or the root that holds it.
 */
final class Carving {
  private static final int OUTSIDE = 0;

  private final Piece piece;
  private final Network network;
  private final TreeEdges tree;
  private final Monitor monitor;

  /** The vertex that each one has been contracted into: the source of its outermost side. */
  private final int[] leader;

  /** Whether a vertex is in a side that has been carved. */
  private final boolean[] carved;

  /** Each vertex's number in the piece being made, or {@link #OUTSIDE}. */
  private final int[] number;

  private final IntArrayList members = new IntArrayList();

  Carving(Piece piece, TreeEdges tree, Monitor monitor) {
    this.piece = piece;
    this.network = piece.network;
    this.tree = tree;
    this.monitor = monitor;
    leader = new int[network.vertexCount];
    Arrays.setAll(leader, v -> v);
    carved = new boolean[leader.length];
    number = new int[leader.length];
  }

  /** Carves out a side, unless an earlier one holds its source, and hands on what is unsolved. */
  void carve(Side side, Consumer<Piece> unsolved) {
    int source = side.source();
    if (carved[source]) {
      return;
    }
    int edge = tree.open(side.value());
    monitor.found(1);
    members.clear();
    int firstReal = 0;
    for (boolean real : new boolean[] {false, true}) {
      firstReal = members.size() + 1;
      for (int v : side.vertices()) {
        if (leader[v] == v && TreeEdges.isReal(piece.label[v]) == real) {
          members.add(v);
        }
      }
    }
    if (firstReal == members.size()) {
      tree.attach(TreeEdges.sourceEnd(edge), piece.label[source]);
      for (int i = 0; i < firstReal - 1; i++) {
        tree.attach(piece.label[members.getInt(i)], piece.label[source]);
      }
    } else {
      unsolved.accept(contractOutside(side, edge, firstReal));
    }
    for (int v : side.vertices()) {
      leader[v] = source;
      carved[v] = true;
    }
    piece.label[source] = TreeEdges.sinkEnd(edge);
  }

  private Piece contractOutside(Side side, int edge, int firstReal) {
    int size = members.size() + 1;
    int[] label = new int[size];
    long[] level = new long[size];
    label[OUTSIDE] = TreeEdges.sourceEnd(edge);
    for (int i = 1; i < size; i++) {
      label[i] = piece.label[members.getInt(i - 1)];
      number[members.getInt(i - 1)] = i;
    }
    for (int v : side.vertices()) {
      number[v] = number[leader[v]];
    }
    int[] room = new int[size];
    for (int v : side.vertices()) {
      int from = number[v];
      for (int arc = network.firstArc[v]; arc < network.endArc[v]; arc++) {
        int to = number[network.head[arc]];
        if (to != from) {
          room[from]++;
        }
        if (to == OUTSIDE) {
          room[OUTSIDE]++;
        }
      }
    }
    Network inside = new Network(room);
    long scanned = 0;
    for (int v : side.vertices()) {
      int from = number[v];
      scanned += network.endArc[v] - network.firstArc[v];
      for (int arc = network.firstArc[v]; arc < network.endArc[v]; arc++) {
        int to = number[network.head[arc]];
        if (to > from || to == OUTSIDE) {
          inside.add(from, to, network.capacity[arc]);
        }
      }
    }
    inside.link();
    monitor.worked(scanned);
    for (int v : side.vertices()) {
      number[v] = OUTSIDE;
    }
    for (int c = 0; c < firstReal; c++) {
      level[c] = inside.degree(c);
    }
    return new Piece(inside, label, firstReal, level, 0);
  }

  /** Hangs under the root whatever no side holds. */
  void finish() {
    int root = piece.label[piece.firstReal];
    int leaves = 0;
    for (int v = 0; v < leader.length; v++) {
      if (leader[v] != v || v == piece.firstReal) {
        continue;
      }
      if (TreeEdges.isReal(piece.label[v])) {
        tree.add(piece.label[v], root, piece.level[v]);
        leaves++;
      } else {
        tree.attach(piece.label[v], root);
      }
    }
    monitor.found(leaves);
  }
}
