package dev.cuttree.engine.internal.reduce;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Capacities;
import dev.cuttree.engine.internal.network.DegreeClass;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.RadixOrder;
import dev.cuttree.engine.internal.network.TreeEdges;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The graph reductions (section VIII of the paper): what can be settled in linear time, and the
 * pieces that are left for flows.
 */
public final class Reductions {
  /** The pieces with two or more vertices. Take them out, so that each can be collected. */
  public final Deque<Piece> pieces = new ArrayDeque<>();

  /** Where the pieces' cuts go. */
  public final TreeEdges tree;

  /** The root of the finished tree. */
  public final int root;

  private final DegreeTwoContraction chains;
  private final JoiningEdges joins = new JoiningEdges();
  private final boolean scattered;

  /**
   * Reduces a graph.
   *
   * @param scattered whether to order vertices for the growing sink, rather than by exact degree
   */
  public Reductions(EdgeRows graph, boolean scattered, BuildTracker tracker) {
    this.scattered = scattered;
    Bridges bridges = new Bridges(graph, joins, tracker);
    int bridgeCount = joins.size();
    tracker.found(bridgeCount);
    tracker.endStage("bridges");
    chains = new DegreeTwoContraction(graph, bridges, tracker);
    tracker.endStage("degree-2");
    root = bridges.joinComponents(joins);
    tracker.found(joins.size() - bridgeCount);
    makePieces(graph, bridges, tracker);
    tree = new TreeEdges(pieces.stream().mapToInt(Piece::realCount).sum());
    tracker.endStage("components");
  }

  /** Returns the tree, once every piece has been solved. */
  public Forest finish() {
    Forest forest = tree.rootAt(root, chains.contracted.length);
    chains.restore(forest.parent, forest.weight);
    joins.applyTo(forest);
    forest.hang(root, -1, 0);
    return forest;
  }

  /** Builds one network in which each component is a range of vertices, and slices it. */
  private void makePieces(EdgeRows graph, Bridges bridges, BuildTracker tracker) {
    IntArrayList ends = new IntArrayList();
    int[] vertexAt = groupByComponent(orderByDegree(bridges), bridges, ends);
    int[] number = new int[graph.vertexCount()];
    Arrays.fill(number, -1);
    int[] room = new int[vertexAt.length];
    for (int i = 0; i < vertexAt.length; i++) {
      number[vertexAt[i]] = i;
      room[i] = bridges.neighbours[vertexAt[i]];
    }
    Network all = new Network(room, Capacities.needWide(bridges.degree[root]));
    int[] component = bridges.component;
    for (int u = 0; u < number.length; u++) {
      if (number[u] < 0) {
        continue;
      }
      for (int edge = graph.firstEdge[u]; edge < graph.firstEdge[u + 1]; edge++) {
        int v = graph.higher[edge];
        if (number[v] >= 0 && component[u] == component[v]) {
          all.add(number[u], number[v], graph.capacity(edge));
        }
      }
    }
    chains.forEachShortcut((u, v, capacity) -> all.add(number[u], number[v], capacity));
    tracker.checkStop();
    all.link();
    for (int i = 0, from = 0; i < ends.size(); from = ends.getInt(i++)) {
      int to = ends.getInt(i);
      if (to - from > 1) {
        pieces.add(new Piece(all.slice(from, to), Arrays.copyOfRange(vertexAt, from, to)));
      }
    }
  }

  /**
   * Returns the vertices that still have edges, by descending degree.
   *
   * <p>When scattered, within a {@link DegreeClass} a sparse sample comes first, then a denser one,
   * and so on. On a grid or a ring the sink thus appears everywhere at once and flows stay short,
   * where ascending order would send each the long way round. Within a sample the order ascends,
   * which keeps the input's locality.
   */
  private int[] orderByDegree(Bridges bridges) {
    IntArrayList kept = new IntArrayList();
    long[] key = new long[bridges.degree.length];
    for (int v = 0; v < key.length; v++) {
      if (bridges.neighbours[v] > 0 && !chains.contracted[v]) {
        kept.add(v);
        int sparseness = Integer.numberOfLeadingZeros(HashCommon.murmurHash3(v) | 1);
        key[v] =
            scattered ? DegreeClass.index(bridges.degree[v]) << 5 | sparseness : bridges.degree[v];
      }
    }
    return RadixOrder.descending(kept.toIntArray(), key);
  }

  /** Makes each component a run, the largest first, and lists where the runs end. */
  private static int[] groupByComponent(int[] vertices, Bridges bridges, IntArrayList ends) {
    int[] component = bridges.component;
    int[] next = new int[component.length];
    int largest = 0;
    for (int v : vertices) {
      if (++next[component[v]] > next[largest]) {
        largest = component[v];
      }
    }
    int placed = next[largest];
    next[largest] = 0;
    ends.add(placed);
    for (int c = 0; c < next.length; c++) {
      if (next[c] > 0) {
        int size = next[c];
        next[c] = placed;
        placed += size;
        ends.add(placed);
      }
    }
    int[] grouped = new int[vertices.length];
    for (int v : vertices) {
      grouped[next[component[v]]++] = v;
    }
    return grouped;
  }
}
