package dev.cuttree.engine;

import dev.cuttree.engine.internal.network.BuildThreads;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.network.NetworkTooLargeException;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import dev.cuttree.engine.internal.paper.PaperPipeline;
import dev.cuttree.engine.internal.reduce.Reductions;
import dev.cuttree.engine.internal.sink.PieceSolver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/**
 * Builds exact cut trees.
 *
 * <pre>{@code
 * EdgeList edges = new EdgeList(Weights.UNIT).add(0, 1).add(1, 2).add(2, 0);
 * CutTree tree = new CutTreeBuilder().build(Graph.of(edges)).tree();
 * long value = tree.connectivity(0, 2); // 2
 * }</pre>
 *
 * <p>For a given algorithm and parameters, the tree depends only on the graph and the numbering of
 * its vertices: not on the order of its edges, the number of threads or their timing. Once it is
 * set up, a builder may run several builds at once.
 */
public final class CutTreeBuilder {
  private static final int MAX_DETOURS = 16;
  private static final Graph EMPTY = new Graph(new EdgeRows(new int[1], new int[0], new long[0]));

  private Algorithm algorithm = Algorithm.AUTO;
  private int threads = Runtime.getRuntime().availableProcessors();
  private int packingRoots = 1;
  private int packingBreadth = Integer.MAX_VALUE;
  private int detours = 2;
  private int highDegreePairs = 10;
  private Progress progress = (done, total) -> {};

  /** Starts with {@link Algorithm#AUTO} on all cores. */
  public CutTreeBuilder() {}

  /** Chooses the algorithm. */
  public CutTreeBuilder algorithm(Algorithm algorithm) {
    this.algorithm = Objects.requireNonNull(algorithm, "algorithm");
    return this;
  }

  /** Sets the most threads that {@link Algorithm#AUTO} uses, the calling one included. */
  public CutTreeBuilder threads(int threads) {
    this.threads = inRange("threads", threads, 1, Integer.MAX_VALUE);
    return this;
  }

  /** Sets the paper's &alpha;, the number of roots that trees are packed from. The default is 1. */
  public CutTreeBuilder packingRoots(int roots) {
    packingRoots = inRange("packing roots", roots, 0, Integer.MAX_VALUE);
    return this;
  }

  /** Sets the paper's &beta;, a vertex's most children in a packed tree. Unlimited by default. */
  public CutTreeBuilder packingBreadth(int breadth) {
    packingBreadth = inRange("packing breadth", breadth, 1, Integer.MAX_VALUE);
    return this;
  }

  /** Sets the paper's &gamma;, the detours on a goal-oriented path: 0 to 16, and 2 by default. */
  public CutTreeBuilder detours(int detours) {
    this.detours = inRange("detours", detours, 0, MAX_DETOURS);
    return this;
  }

  /** Sets the paper's k, how many top-degree vertices are separated early. The default is 10. */
  public CutTreeBuilder highDegreePairs(int vertices) {
    highDegreePairs = inRange("high-degree pairs", vertices, 0, Integer.MAX_VALUE);
    return this;
  }

  /** Sets who hears of a build's progress. */
  public CutTreeBuilder progress(Progress progress) {
    this.progress = Objects.requireNonNull(progress, "progress");
    return this;
  }

  /**
   * Builds a graph's cut tree.
   *
   * @throws InterruptedException soon after the calling thread is interrupted; the build's other
   *     threads have ended by then
   */
  @SuppressWarnings("UnusedVariable")
  public Build build(Graph graph) throws InterruptedException {
    int vertices = graph.vertexCount();
    Deque<EdgeRows> rows = new ArrayDeque<>(List.of(graph.rows));
    // Unless the caller keeps it, the graph can be collected before the flows start.
    graph = EMPTY;
    BuildTracker tracker = new BuildTracker(progress::report, Math.max(0, vertices - 1));
    try {
      tracker.checkStop();
      CutTree tree =
          vertices == 0 ? new CutTree(new int[0], new long[0], -1) : solve(rows, tracker);
      List<Stage> stages =
          tracker.finish().stream()
              .map(cost -> new Stage(cost.name(), cost.millis(), cost.cuts()))
              .toList();
      return new Build(tree, stages, tracker.work());
    } catch (NetworkTooLargeException e) {
      throw new GraphTooLargeException(String.valueOf(e.getMessage()));
    } catch (CancellationException e) {
      if (Thread.interrupted()) {
        throw new InterruptedException("the build was interrupted");
      }
      throw e;
    }
  }

  /** Takes the graph out of its queue, and keeps no hold on it. */
  private CutTree solve(Deque<EdgeRows> rows, BuildTracker tracker) {
    Forest forest =
        algorithm == Algorithm.AUTO
            ? BuildThreads.run(
                threads,
                tracker,
                helpers ->
                    PieceSolver.solve(
                        Reductions.forSink(rows.pop(), helpers, tracker), helpers, tracker))
            : solveAsInPaper(rows.pop(), tracker);
    tracker.endStage("assembly");
    return new CutTree(forest.parent, forest.weight, forest.root());
  }

  private Forest solveAsInPaper(EdgeRows graph, BuildTracker tracker) {
    int variant = algorithm.compareTo(Algorithm.A0);
    PaperPipeline paper =
        new PaperPipeline(variant, packingRoots, packingBreadth, detours, highDegreePairs);
    if (algorithm == Algorithm.A0 || algorithm == Algorithm.A1) {
      TreeEdges edges = new TreeEdges(graph.vertexCount());
      paper.solve(Piece.whole(graph), edges, tracker);
      return edges.rootAt(0, graph.vertexCount());
    }
    Reductions reductions = Reductions.forPaper(graph, tracker);
    while (!reductions.pieces.isEmpty()) {
      paper.solve(reductions.pieces.pop(), reductions.tree, tracker);
    }
    return reductions.finish();
  }

  private static int inRange(String name, int value, int lowest, int highest) {
    if (value < lowest) {
      throw new IllegalArgumentException(name + " must be at least " + lowest + ", not " + value);
    }
    if (value > highest) {
      throw new IllegalArgumentException(name + " must be at most " + highest + ", not " + value);
    }
    return value;
  }
}
