package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildThreads;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * A task of the algorithm {@code auto}: solves its pieces, and the pieces that they break into.
 * Most are tiny, so they are passed to other threads only in batches.
 */
public final class PieceSolver implements Runnable, Consumer<Piece> {
  private static final int BATCH_ARCS = 1 << 14;

  private final BuildThreads threads;
  private final TreeEdges tree;
  private final BuildTracker tracker;
  private Deque<Piece> pieces;

  /** The arcs of the pieces that were added since the current one was begun. */
  private long freshArcs;

  private PieceSolver(
      Deque<Piece> pieces, BuildThreads threads, TreeEdges tree, BuildTracker tracker) {
    this.pieces = pieces;
    this.threads = threads;
    this.tree = tree;
    this.tracker = tracker;
  }

  /** Solves pieces, which it takes out of their queue. */
  public static void solveAll(
      Deque<Piece> pieces, int mostThreads, TreeEdges tree, BuildTracker tracker) {
    BuildThreads.run(
        mostThreads,
        tracker,
        threads -> {
          PieceSolver first = new PieceSolver(new ArrayDeque<>(), threads, tree, tracker);
          while (!pieces.isEmpty()) {
            first.accept(pieces.pop());
          }
          first.run();
          threads.finishTasks();
          return tree;
        });
  }

  @Override
  public void run() {
    while (!pieces.isEmpty()) {
      freshArcs = 0;
      solve(pieces.pop());
    }
  }

  private void solve(Piece piece) {
    if (!ThinPieceSolver.solve(piece, tree, tracker)) {
      GrowingSink pass = new GrowingSink(piece, tracker);
      SharedPass.run(pass, piece.network, threads, tracker);
      new SideContraction(piece, tree, this, tracker).apply(pass.finish());
    }
  }

  @Override
  public void accept(Piece piece) {
    pieces.push(piece);
    freshArcs += piece.network.arcCount();
    if (freshArcs >= BATCH_ARCS) {
      threads.submit(new PieceSolver(pieces, threads, tree, tracker));
      pieces = new ArrayDeque<>();
      freshArcs = 0;
    }
  }
}
