package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildThreads;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import dev.cuttree.engine.internal.reduce.Reductions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The algorithm {@code auto}: solves a piece, and the pieces that it breaks into. */
public final class PieceSolver {
  /** A piece with fewer arcs is solved by the thread that made it, while it is in the cache. */
  private static final int FEWEST_ARCS_TO_HAND_ON = 1 << 13;

  private final BuildThreads threads;
  private final TreeEdges tree;
  private final BuildTracker tracker;

  private PieceSolver(BuildThreads threads, TreeEdges tree, BuildTracker tracker) {
    this.threads = threads;
    this.tree = tree;
    this.tracker = tracker;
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
    List<Piece> parts = LightCuts.split(piece, rows -> solve(rows, tracker.inner()), tree, tracker);
    if (!parts.isEmpty()) {
      solveParts(Sweep.threadsFor(piece.network, threads), parts.size(), () -> parts::get);
    } else if (!ThinPieceSolver.solve(piece, tree, tracker)) {
      pass(piece, unsolved);
    }
  }

  private void pass(Piece piece, Deque<Piece> unsolved) {
    Network network = piece.network;
    List<CutOut> plans = separate(piece);
    if (plans.isEmpty()) {
      return;
    }
    if (network.arcCount() < FEWEST_ARCS_TO_HAND_ON) {
      PieceCopier copier = new PieceCopier(network, tracker);
      for (CutOut plan : plans) {
        unsolved.push(copier.copy(plan));
      }
    } else {
      solveParts(Sweep.threadsFor(network, threads), plans.size(), () -> copier(network, plans));
    }
  }

  private List<CutOut> separate(Piece piece) {
    Levels levels = new Levels(piece);
    Sweep sweep = new Sweep(piece.network, threads, tracker);
    int end = new GrowingSink(piece, levels, sweep, tracker).run();
    return SideContraction.apply(piece, levels, end, tree, tracker);
  }

  private IntFunction<Piece> copier(Network network, List<CutOut> plans) {
    PieceCopier copier = new PieceCopier(network, tracker);
    return i -> copier.copy(plans.get(i));
  }

  /**
   * Solves the small parts of a piece, and queues the large ones.
   *
   * @param makers gives each thread its own way to make a part
   */
  private void solveParts(int threadCount, int count, Supplier<IntFunction<Piece>> makers) {
    AtomicInteger next = new AtomicInteger();
    threads.share(threadCount, thread -> takeParts(count, next, makers.get()));
  }

  private void takeParts(int count, AtomicInteger next, IntFunction<Piece> parts) {
    Deque<Piece> small = new ArrayDeque<>();
    for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
      tracker.checkStop();
      Piece part = parts.apply(i);
      if (part.network.arcCount() < FEWEST_ARCS_TO_HAND_ON) {
        small.push(part);
        solveAll(small);
      } else {
        Deque<Piece> large = new ArrayDeque<>(List.of(part));
        threads.submit(() -> solveAll(large));
      }
    }
  }
}
