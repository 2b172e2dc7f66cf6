package dev.cuttree.engine.internal.sink;

import static dev.cuttree.engine.internal.network.Piece.OUTSIDE;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Applies the cuts that were found in a piece: the contraction step of Gomory and Hu, for many cuts
 * at once.
 *
 * <p>Sides are carved out in the order of their sources. Each becomes a new piece in which the
 * outside is one contracted vertex, and so is each earlier side within it. From then on it is a
 * contracted vertex itself, to the later side or the root that holds it.
 */
final class SideContraction {
  private final Piece piece;
  private final int[] label;
  private final Levels levels;
  private final TreeEdges tree;
  private final List<CutOut> cutOuts = new ArrayList<>();

  /** One more than the vertex that each has been contracted into, or 0 if it stands for itself. */
  private final int[] leader;

  /** Each leader's number in the piece being made. */
  private final int[] number;

  private SideContraction(Piece piece, Levels levels, TreeEdges tree) {
    this.piece = piece;
    this.levels = levels;
    this.tree = tree;
    label = piece.label;
    leader = new int[label.length];
    number = new int[levels.hasSides() ? label.length : 0];
  }

  /**
   * Adds a pass's cuts to the tree, and returns the pieces that need a pass of their own.
   *
   * @param end where its sources ended; if that was early, the last one has a side
   */
  static List<CutOut> apply(
      Piece piece, Levels levels, int end, TreeEdges tree, BuildTracker tracker) {
    SideContraction contraction = new SideContraction(piece, levels, tree);
    int cuts = 0;
    for (int v = piece.firstReal() + 1; v < end; v++) {
      cuts += levels.waits(v) ? 0 : 1;
    }
    int firstEdge = tree.reserve(cuts);
    contraction.separate(end, firstEdge);
    if (end < piece.label.length) {
      Side last = Objects.requireNonNull(levels.sideOf(end - 1));
      int[] rest = complement(last.vertices(), piece.label.length);
      contraction.cutOut(rest, levels.root(), TreeEdges.sinkEnd(firstEdge + cuts - 1));
    } else {
      contraction.attachToRoot();
    }
    tracker.found(cuts);
    return contraction.cutOuts;
  }

  private static int[] complement(int[] ascending, int count) {
    int[] others = new int[count - ascending.length];
    for (int v = 0, skipped = 0; v < count; v++) {
      if (skipped < ascending.length && ascending[skipped] == v) {
        skipped++;
      } else {
        others[v - skipped] = v;
      }
    }
    return others;
  }

  /** A real vertex that no earlier side holds is the source of a side, or a cut by itself. */
  private void separate(int end, int firstEdge) {
    int root = piece.firstReal();
    int edge = firstEdge;
    for (int v = root + 1; v < end; v++) {
      if (levels.waits(v)) {
        continue;
      }
      Side side = levels.sideOf(v);
      int inner = v;
      if (side == null) {
        tree.weigh(edge, piece.network.degree(v));
        tree.attach(TreeEdges.sourceEnd(edge), label[v]);
      } else {
        if (side.holdsRoot()) {
          inner = root;
          root = v;
        }
        tree.weigh(edge, side.value());
        cutOut(side.vertices(), inner, TreeEdges.sourceEnd(edge));
      }
      label[inner] = TreeEdges.sinkEnd(edge++);
    }
  }

  private void attachToRoot() {
    int root = levels.root();
    for (int v = 0; v < label.length; v++) {
      if (leader[v] == 0 && v != root) {
        tree.attach(label[v], label[root]);
      }
    }
  }

  /**
   * Plans a side's piece, or settles it if only its root is real.
   *
   * @param outside the label for everything else
   */
  private void cutOut(int[] vertices, int root, int outside) {
    int contracted = 1;
    int real = 0;
    for (int v : vertices) {
      if (leader[v] == 0 && TreeEdges.isReal(label[v])) {
        real++;
      } else if (leader[v] == 0) {
        number[v] = contracted++;
      }
    }
    int[] inner = new int[contracted + real];
    inner[OUTSIDE] = outside;
    int nextReal = contracted;
    for (int v : vertices) {
      if (leader[v] == 0) {
        number[v] = TreeEdges.isReal(label[v]) ? nextReal++ : number[v];
        inner[number[v]] = label[v];
      }
    }
    int[] numbers = new int[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      int v = vertices[i];
      numbers[i] = number[leader[v] == 0 ? v : leader[v] - 1];
      leader[v] = v == root ? 0 : root + 1;
    }
    if (real > 1) {
      cutOuts.add(new CutOut(vertices, numbers, inner, contracted));
      return;
    }
    for (int c = 0; c < contracted; c++) {
      tree.attach(inner[c], label[root]);
    }
  }
}
