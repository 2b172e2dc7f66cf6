package dev.cuttree.engine.internal.reduce;

import dev.cuttree.engine.internal.network.BuildThreads;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import dev.cuttree.engine.internal.network.TwoEnds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The graph reductions (section VIII of the paper): what can be settled in linear time, and the
 * pieces that are left for flows. They keep no hold on the graph.
 */
public final class Reductions {
  /** The pieces with two or more vertices. Take them out, so that each can be collected. */
  public final Deque<Piece> pieces = new ArrayDeque<>();

  /** Where the pieces' cuts go. */
  public final TreeEdges tree;

  /** The root of the finished tree. */
  private final int root;

  private final int vertexCount;
  private final Contractions more;
  private final DegreeTwoContraction chains;
  private final JoiningEdges joins;

  private Reductions(
      int vertexCount,
      int left,
      int root,
      Contractions more,
      DegreeTwoContraction chains,
      JoiningEdges joins) {
    this.vertexCount = vertexCount;
    this.root = root;
    this.more = more;
    this.chains = chains;
    this.joins = joins;
    tree = new TreeEdges(left);
  }

  /**
   * Leaves one piece for the growing sink. Of the bridges only those to leaves are taken out: it
   * finds the others, and the components, for less than a search for them would cost.
   */
  public static Reductions forSink(EdgeRows graph, BuildThreads threads, BuildTracker tracker) {
    int n = graph.vertexCount();
    TwoEnds ends = TwoEnds.of(threads, graph.edgeCount());
    Degrees degrees = new Degrees(graph, ends);
    JoiningEdges joins = degrees.peelLeaves();
    int root = degrees.hub();
    tracker.found(joins.size());
    tracker.endStage("bridges");
    DegreeTwoContraction chains = new DegreeTwoContraction(graph, degrees, ends);
    tracker.found(chains.size());
    tracker.endStage("degree-2");
    Piece piece = Remainder.asPiece(graph, degrees, chains::forEachShortcut, ends);
    Contractions more = new Contractions();
    if (piece.network.isSparse()) {
      SeriesParallel cascade = new SeriesParallel(piece);
      if (cascade.pays()) {
        more = cascade.contractions;
        EdgeRows rest = cascade.rest(n);
        piece = Remainder.asPiece(rest, new Degrees(rest, ends), shortcuts -> {}, ends);
      }
    }
    int left = piece.label.length;
    Reductions reductions = new Reductions(n, left, root, more, chains, joins);
    if (left > 0) {
      FirstRoot.putFirst(piece);
      reductions.pieces.add(piece);
    }
    // The later contractions, and the vertices without edges, each the last of its component.
    tracker.found(n - joins.size() - chains.size() - Math.max(1, left));
    tracker.endStage("components");
    return reductions;
  }

  /** Leaves a piece for each 2-edge-connected component, as the paper does. */
  public static Reductions forPaper(EdgeRows graph, BuildTracker tracker) {
    JoiningEdges joins = new JoiningEdges(graph.vertexCount(), true);
    Bridges bridges = new Bridges(graph, joins, tracker);
    int bridgeCount = joins.size();
    EdgeRows inner = bridges.otherEdges(graph);
    Degrees degrees = new Degrees(inner, TwoEnds.ONE);
    tracker.found(bridgeCount);
    tracker.endStage("bridges");
    int root = degrees.hub();
    bridges.joinComponents(degrees, root, joins);
    DegreeTwoContraction chains = new DegreeTwoContraction(inner, degrees, TwoEnds.ONE);
    tracker.found(chains.size());
    tracker.endStage("degree-2");
    int n = graph.vertexCount();
    IntArrayList ends = new IntArrayList();
    int[] vertexAt = bridges.groupByComponent(Remainder.orderByDegree(n, degrees, false), ends);
    Network all = Remainder.link(inner, degrees, chains::forEachShortcut, vertexAt, TwoEnds.ONE);
    Reductions reductions =
        new Reductions(n, vertexAt.length, root, new Contractions(), chains, joins);
    for (int i = 0, from = 0; i < ends.size(); from = ends.getInt(i++)) {
      int to = ends.getInt(i);
      if (to - from > 1) {
        reductions.pieces.add(
            new Piece(all.slice(from, to), Arrays.copyOfRange(vertexAt, from, to)));
      }
    }
    tracker.found(joins.size() - bridgeCount);
    tracker.endStage("components");
    return reductions;
  }

  /** Returns the tree, once every piece has been solved. */
  public Forest finish() {
    Forest forest = tree.rootAt(root, vertexCount);
    more.restore(forest);
    chains.restore(forest);
    joins.applyTo(forest);
    forest.joinAt(root);
    return forest;
  }
}
