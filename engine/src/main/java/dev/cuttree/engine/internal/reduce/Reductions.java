package dev.cuttree.engine.internal.reduce;

import static dev.cuttree.engine.internal.network.TwoEnds.VERTICES;

import dev.cuttree.engine.internal.network.BuildThreads;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.DegreeClass;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.NetworkBuilder;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.RadixOrder;
import dev.cuttree.engine.internal.network.Rotation;
import dev.cuttree.engine.internal.network.TreeEdges;
import dev.cuttree.engine.internal.network.TwoEnds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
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
  private final DegreeTwoContraction chains;
  private final JoiningEdges joins;

  private Reductions(
      int vertexCount, int left, int root, DegreeTwoContraction chains, JoiningEdges joins) {
    this.vertexCount = vertexCount;
    this.root = root;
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
    int[] vertexAt = orderByDegree(n, degrees, true);
    Network network = link(graph, degrees, chains, vertexAt, ends);
    int first = FirstRoot.of(network);
    if (first > 0) {
      Rotation.moveToFront(network, first);
      Collections.rotate(IntArrayList.wrap(vertexAt, first + 1), 1);
    }
    Reductions reductions = new Reductions(n, vertexAt.length, root, chains, joins);
    if (vertexAt.length > 0) {
      reductions.pieces.add(new Piece(network, vertexAt));
    }
    // The vertices without edges, each the last of its component.
    tracker.found(n - joins.size() - chains.size() - Math.max(1, vertexAt.length));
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
    int[] vertexAt = bridges.groupByComponent(orderByDegree(n, degrees, false), ends);
    Network all = link(inner, degrees, chains, vertexAt, TwoEnds.ONE);
    Reductions reductions = new Reductions(n, vertexAt.length, root, chains, joins);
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
    chains.restore(forest.parent, forest.weight);
    joins.applyTo(forest);
    forest.joinAt(root);
    return forest;
  }

  /**
   * Returns the vertices that still have edges, by descending degree.
   *
   * <p>When scattered, within a {@link DegreeClass} a sparse sample comes first, then a denser one,
   * and so on. On a grid or a ring the sink thus appears everywhere at once and flows stay short,
   * where ascending order would send each the long way round. Within a sample the order ascends,
   * which keeps the input's locality.
   */
  private static int[] orderByDegree(int n, Degrees degrees, boolean scattered) {
    int[] kept = new int[n];
    long[] key = new long[n];
    int count = 0;
    for (int v = 0; v < n; v++) {
      kept[count] = v;
      count += degrees.edges(v) > 0 ? 1 : 0;
    }
    for (int i = 0; i < count; i++) {
      int v = kept[i];
      long degree = degrees.degree(v);
      key[v] = scattered ? DegreeClass.index(degree) << 5 | DegreeClass.sparseness(v) : degree;
    }
    return RadixOrder.descending(Arrays.copyOf(kept, count), key);
  }

  /** Collects the edges that are left, with their vertices numbered as they are listed. */
  private static Network link(
      EdgeRows graph, Degrees degrees, DegreeTwoContraction chains, int[] vertexAt, TwoEnds ends) {
    int[] number = new int[graph.vertexCount()];
    Arrays.fill(number, -1);
    int[] arcs = new int[vertexAt.length];
    for (int i = 0; i < vertexAt.length; i++) {
      number[vertexAt[i]] = i;
      arcs[i] = degrees.edges(vertexAt[i]);
    }
    NetworkBuilder builder = new NetworkBuilder(arcs, degrees.highestCapacity, ends);
    ends.pass(
        number.length, VERTICES, (end, from, to) -> builder.addRows(end, graph, from, to, number));
    chains.forEachShortcut((u, v, capacity) -> builder.add(number[u], number[v], capacity));
    return builder.build();
  }
}
