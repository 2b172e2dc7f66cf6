package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildThreads;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import dev.cuttree.engine.internal.reduce.Reductions;
import dev.cuttree.engine.internal.thin.ThinPieces;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The algorithm {@code auto}: solves a piece, and the pieces that it breaks into. */
public final class PieceSolver {
  /** A piece with fewer arcs is solved by the thread that made it, while it is in the cache. */
  private static final int FEWEST_ARCS_TO_HAND_ON = 1 << 13;

  private final BuildThreads threads;
  private final TreeEdges tree;
  private final BuildTracker tracker;
  private final ThinPieces thinPieces;

  private PieceSolver(BuildThreads threads, TreeEdges tree, BuildTracker tracker) {
    this.threads = threads;
    this.tree = tree;
    this.tracker = tracker;
    thinPieces = new ThinPieces(graph -> solve(graph, tracker.inner()), tree, tracker);
  }

  /** Returns the cut tree of a graph that has a vertex, on the calling thread alone. */
  public static Forest solve(EdgeRows graph, BuildTracker tracker) {
    return BuildThreads.run(
        1,
        tracker,
        threads -> solve(Reductions.forSink(graph, threads, tracker), threads, tracker));
  }

  /** Returns the cut tree of a reduced graph. */
  public static Forest solve(Reductions reductions, BuildThreads threads, BuildTracker tracker) {
    new PieceSolver(threads, reductions.tree, tracker).solveAll(reductions.pieces);
    threads.finishTasks();
    tracker.endStage("growing-sink");
    return reductions.finish();
  }

  /** Takes each piece out of the queue first, so that it can be collected before its parts. */
  private void solveAll(Deque<Piece> pieces) {
    while (!pieces.isEmpty()) {
      solve(pieces.pop(), pieces);
    }
  }

  private void solve(Piece piece, Deque<Piece> unsolved) {
    if (!thinPieces.solve(
        piece,
        (count, parts) ->
            solveParts(Sweep.threadsFor(piece.network, threads), count, () -> parts))) {
      pass(piece, unsolved);
    }
  }

  private void pass(Piece piece, Deque<Piece> unsolved) {
    Network network = piece.network;
    List<CutOut> plans = separate(piece);
    List<CutOut> small = new ArrayList<>();
    List<CutOut> others = new ArrayList<>();
    for (CutOut plan : plans) {
      (SmallPieces.isSmall(plan) ? small : others).add(plan);
    }
    int threadCount = Sweep.threadsFor(network, threads);
    if (network.arcCount() >= FEWEST_ARCS_TO_HAND_ON && !others.isEmpty()) {
      solveParts(threadCount, others.size(), () -> copier(piece, others));
    } else if (!others.isEmpty()) {
      PieceCopier copier = new PieceCopier(piece, tracker);
      for (CutOut plan : others) {
        unsolved.push(copier.copy(plan));
      }
    }
    if (!small.isEmpty()) {
      threads.forEach(threadCount, small.size(), () -> smallSolver(network, small));
    }
  }

  private IntConsumer smallSolver(Network network, List<CutOut> plans) {
    SmallPieces solver = new SmallPieces(network, tree, tracker);
    return i -> solver.solve(plans.get(i));
  }

  private List<CutOut> separate(Piece piece) {
    Layout layout = Layout.of(piece.network);
    Levels levels = new Levels(piece, layout);
    Sweep sweep = new Sweep(layout, threads, tracker);
    int end = new GrowingSink(piece, levels, sweep, tracker).run();
    return SideContraction.apply(piece, levels, end, tree, tracker);
  }

  private IntFunction<Piece> copier(Piece piece, List<CutOut> plans) {
    PieceCopier copier = new PieceCopier(piece, tracker);
    return i -> copier.copy(plans.get(i));
  }

  /**
   * Solves the small parts of a piece, and queues the large ones.
   *
   * @param makers gives each thread its own way to make a part
   */
  private void solveParts(int threadCount, int count, Supplier<IntFunction<Piece>> makers) {
    threads.forEach(threadCount, count, () -> partSolver(makers.get()));
  }

  private IntConsumer partSolver(IntFunction<Piece> parts) {
    return i -> {
      Deque<Piece> part = new ArrayDeque<>(1);
      part.push(parts.apply(i));
      if (part.element().network.arcCount() < FEWEST_ARCS_TO_HAND_ON) {
        solveAll(part);
      } else {
        threads.submit(() -> solveAll(part));
      }
    };
  }
}
