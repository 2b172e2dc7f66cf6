package dev.cuttree.engine.internal.thin;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Tries the methods for thin pieces in turn, for any number of threads. */
public final class ThinPieces {
  /** Takes over the parts that a piece was broken into. */
  @FunctionalInterface
  public interface PartSolver {
    /** Any thread may make a part from its number. */
    void solve(int count, IntFunction<Piece> parts);
  }

  private final Function<EdgeRows, Forest> innerSolver;
  private final TreeEdges tree;
  private final BuildTracker tracker;

  /**
   * Sets up a build.
   *
   * @param innerSolver gives the cut trees of the small graphs that show where to break a piece
   */
  public ThinPieces(Function<EdgeRows, Forest> innerSolver, TreeEdges tree, BuildTracker tracker) {
    this.innerSolver = innerSolver;
    this.tree = tree;
    this.tracker = tracker;
  }

  /** Returns whether a piece was thin, and has been solved or broken up as such. */
  public boolean solve(Piece piece, PartSolver partSolver) {
    int[] order = ThinOrder.of(piece);
    return order.length > 0
        && (splitAtLightCuts(piece, partSolver)
            || splitAcross(piece, order, partSolver)
            || ThinPieceSolver.solve(piece, order, tree, tracker));
  }

  private boolean splitAtLightCuts(Piece piece, PartSolver partSolver) {
    List<Piece> parts = LightCuts.split(piece, innerSolver, tree, tracker);
    if (parts.isEmpty()) {
      return false;
    }
    partSolver.solve(parts.size(), parts::get);
    return true;
  }

  private boolean splitAcross(Piece piece, int[] order, PartSolver partSolver) {
    if (piece.network.arcCount() < 2 * CrossCuts.SEGMENT_ARCS) {
      return false;
    }
    tracker.worked(piece.network.arcCount());
    CrossCuts cuts = new CrossCuts(piece, order, innerSolver);
    if (cuts.values.isEmpty()) {
      return false;
    }
    Segments segments = new Segments(piece, cuts, tree, tracker);
    partSolver.solve(segments.count, segments::copy);
    return true;
  }
}
