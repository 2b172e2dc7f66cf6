package dev.cuttree.engine.internal.mend;

import dev.cuttree.engine.internal.batch.PackedGraph;
import dev.cuttree.engine.internal.batch.PackedTree;
import dev.cuttree.engine.internal.flow.OrderedFlows;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.NetworkBuilder;
import dev.cuttree.engine.internal.network.RadixOrder;
import dev.cuttree.engine.internal.network.TwoEnds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Finds the blocks of a built tree, and a flow for each. With the vertices numbered by rank that is
 * one pass of the growing sink in which every value is known, so it costs about as much as a build,
 * whichever algorithm made the tree.
 */
final class FirstProofs {
  /** Laying out the network and the lists costs as much as so many builds' linear passes. */
  private static final int LINEAR_PASSES = 2;

  private static final int WORK_PER_ENTRY = 12;

  /** The tree, rooted at its centre. */
  final PackedTree tree;

  final Proofs proofs;

  private final PackedGraph packed;
  private final Allowance allowance;

  // These go by packed numbers.
  private final int[] degree;
  private final int[] source;
  private long totalCapacity;
  private long highestCapacity;

  FirstProofs(PackedGraph packed, PackedTree built, Allowance allowance) {
    this.packed = packed;
    this.allowance = allowance;
    int n = packed.vertices.length;
    int bound = packed.vertexBound();
    degree = new int[n];
    packed.rows.forEachEdge(this::count);
    if (totalCapacity > Mender.MOST_CAPACITY) {
      throw new Allowance.Exceeded(false);
    }
    allowance.spend(LINEAR_PASSES * Allowance.linearWork(n, packed.edgeCount()));
    int[] parent = built.parent().clone();
    long[] weight = built.weight().clone();
    int root =
        Subtrees.centre(parent, weight, Arrays.stream(degree).mapToLong(d -> d + 1L).toArray());
    source = Subtrees.hang(parent, weight, root);
    tree = new PackedTree(packed.vertices, parent, weight, root);
    // Capacities that have room to double can grow for a while before they need a new start.
    Flows flows = new Flows(bound, packed.edgeCount(), highestCapacity > Integer.MAX_VALUE / 2);
    proofs =
        new Proofs(new DynamicGraph(bound, packed.edgeCount()), blocks(bound), flows, allowance);
    packed.loops.stream().forEach(v -> proofs.graph.setLoop(packed.vertices[v], true));
    int[] byRank = orderByRank();
    Network network = network(byRank);
    findFlows(network, byRank, copyLists(network, byRank));
  }

  private void count(int u, int v, long capacity) {
    degree[u]++;
    degree[v]++;
    totalCapacity += capacity;
    highestCapacity = Math.max(highestCapacity, capacity);
  }

  /** Each block takes the number of its source. */
  private Blocks blocks(int bound) {
    int[] vertices = packed.vertices;
    Blocks blocks = new Blocks(bound, vertices[tree.root()]);
    for (int v = 0; v < source.length; v++) {
      if (source[v] != v) {
        blocks.move(vertices[v], vertices[source[v]]);
      } else if (v != tree.root()) {
        blocks.setLevel(vertices[v], tree.weight()[v]);
      }
    }
    return blocks;
  }

  /** Returns the vertices that have edges: block after block, each with its source first. */
  private int[] orderByRank() {
    IntArrayList sources = new IntArrayList();
    long[] sparseness = new long[source.length];
    int[] next = new int[source.length];
    for (int v = 0; v < source.length; v++) {
      next[source[v]]++;
      if (source[v] == v && v != tree.root() && degree[v] > 0) {
        sources.add(v);
        sparseness[v] = Blocks.sparseness(packed.vertices[v]);
      }
    }
    int[] ranked =
        RadixOrder.descending(
            RadixOrder.descending(sources.toIntArray(), sparseness), tree.weight());
    int[] order = new int[source.length];
    int placed = 0;
    if (degree[tree.root()] > 0) {
      order[placed++] = tree.root();
    }
    for (int v : ranked) {
      int size = next[v];
      order[placed] = v;
      next[v] = placed + 1;
      placed += size;
    }
    for (int v = 0; v < source.length; v++) {
      if (source[v] != v) {
        order[next[source[v]]++] = v;
      }
    }
    return Arrays.copyOf(order, placed);
  }

  private Network network(int[] byRank) {
    int[] place = new int[source.length];
    int[] room = new int[byRank.length];
    for (int i = 0; i < byRank.length; i++) {
      place[byRank[i]] = i;
      room[i] = degree[byRank[i]];
    }
    NetworkBuilder network = new NetworkBuilder(room, highestCapacity, TwoEnds.ONE);
    EdgeRows rows = packed.rows;
    for (int u = 0; u < place.length; u++) {
      for (int edge = rows.firstEdge[u]; edge < rows.firstEdge[u + 1]; edge++) {
        network.add(place[u], place[rows.higher[edge]], rows.capacity(edge));
      }
    }
    allowance.check();
    return network.build();
  }

  /** Fills the graph's lists in the network's order, and returns each arc's number in the graph. */
  private int[] copyLists(Network network, int[] byRank) {
    int[] vertexAt = new int[byRank.length];
    Arrays.setAll(vertexAt, i -> packed.vertices[byRank[i]]);
    int[] arcInGraph = new int[network.arcCount()];
    int[] nextToLower = network.firstArc.clone();
    for (int u = 0; u < byRank.length; u++) {
      int[] list = new int[2 * degree[byRank[u]]];
      for (int arc = network.firstArc[u], i = 0; arc < network.firstArc[u + 1]; arc++) {
        int w = network.head[arc];
        if (w > u) {
          arcInGraph[arc] = proofs.graph.newEdge(vertexAt[u], vertexAt[w], network.capacity(arc));
          arcInGraph[nextToLower[w]++] = arcInGraph[arc] ^ 1;
        }
        list[i++] = vertexAt[w];
        list[i++] = arcInGraph[arc];
      }
      proofs.graph.setList(vertexAt[u], list);
    }
    return arcInGraph;
  }

  private void findFlows(Network network, int[] byRank, int[] arcInGraph) {
    OrderedFlows finder = new OrderedFlows(network, BuildTracker.silent());
    IntArrayList arcs = new IntArrayList();
    LongArrayList amounts = new LongArrayList();
    for (int from = 1, to = 1; from < byRank.length; from = to) {
      int v = byRank[from];
      while (to < byRank.length && source[byRank[to]] == v) {
        to++;
      }
      if (tree.weight()[v] == 0) {
        continue;
      }
      // The block's own arcs come first in the network, after those of sinks, which carry nothing.
      int firstOutside = network.firstArc[to];
      long before = finder.work();
      finder.trace(
          from,
          tree.weight()[v],
          (arc, amount) -> {
            if (arc >= firstOutside) {
              arcs.add(arcInGraph[arc]);
              amounts.add(amount);
            }
          });
      proofs.flows.reserve(packed.vertices[v], arcs.size());
      for (int i = 0; i < arcs.size(); i++) {
        proofs.flows.push(packed.vertices[v], arcs.getInt(i), amounts.getLong(i));
      }
      allowance.spend(finder.work() - before + (long) WORK_PER_ENTRY * arcs.size());
      allowance.check();
      allowance.hold(proofs.bytes());
      arcs.clear();
      amounts.clear();
    }
  }
}
