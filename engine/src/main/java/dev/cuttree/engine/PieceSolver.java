package dev.cuttree.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * A task of {@link Algorithm#AUTO}: solves its pieces, and the pieces that they break into. Most
 * are tiny, so they are passed to other threads only in batches.
 */
final class PieceSolver implements Runnable, Consumer<Piece> {
  private static final int BATCH_ARCS = 1 << 14;

  private final Crew crew;
  private final TreeEdges tree;
  private final Monitor monitor;
  private Deque<Piece> pieces;

  /** The arcs of the pieces that were added since the current one was begun. */
  private long freshArcs;

  private PieceSolver(Deque<Piece> pieces, Crew crew, TreeEdges tree, Monitor monitor) {
    this.pieces = pieces;
    this.crew = crew;
    this.tree = tree;
    this.monitor = monitor;
  }

  /** Solves pieces, which it takes out of their queue. */
  static void solveAll(Deque<Piece> pieces, int threads, TreeEdges tree, Monitor monitor) {
    Crew crew = new Crew(threads, monitor);
    PieceSolver first = new PieceSolver(new ArrayDeque<>(), crew, tree, monitor);
    crew.run(
        () -> {
          while (!pieces.isEmpty()) {
            first.accept(pieces.pop());
          }
          first.run();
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
    if (!Sweep.solve(piece, tree, monitor)) {
      GrowingSink pass = new GrowingSink(piece, monitor);
      SharedPass.run(pass, piece.network, crew, monitor);
      new Carving(piece, tree, this, monitor).apply(pass.finish());
    }
  }

  @Override
  public void accept(Piece piece) {
    pieces.push(piece);
    freshArcs += piece.network.arcCount();
    if (freshArcs >= BATCH_ARCS) {
      crew.submit(new PieceSolver(pieces, crew, tree, monitor));
      pieces = new ArrayDeque<>();
      freshArcs = 0;
    }
  }
}
