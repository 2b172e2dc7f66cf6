package dev.cuttree.engine.internal.paper;

import dev.cuttree.engine.internal.network.Capacities;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.NetworkTooLargeException;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongComparators;
import java.util.Arrays;

/**
 * The state that the paper's stages refine (section II-D): the nodes of the unfinished tree, each
 * with its contracted graph.
 *
 * <p>All those graphs share one set of arrays, with no arc from one to another. A separation
 * contracts in place: it touches only the side that it was given, cuts the edges that leave it, and
 * appends two contracted vertices for their loose ends. A side of one vertex needs none: that
 * vertex simply becomes a contracted one.
 */
public final class Partition {
  private static final int NONE = -1;

  public int[] firstArc;
  public int[] endArc;
  public int[] head;
  int[] twin;

  /** Each arc's capacity, except while a flow is in it. */
  Capacities residual;

  /** The vertices below this came with the piece; the others were made by contraction. */
  final int givenCount;

  final long[] degree;
  public int vertexCount;

  private int arcCount;
  private final int[] label;
  private boolean[] real;

  /** The tree node whose graph holds each vertex. */
  private int[] node;

  /** Scratch for {@link #contract}: a vertex's arc to the new contracted vertex, or NONE. */
  private int[] merged;

  private int nodeCount = 1;
  private int cutsLeft;
  private final IntArrayList crossing = new IntArrayList();

  /** The arcs that were merged into others, each with its tail in the low half. */
  private final LongArrayList holes = new LongArrayList();

  /** For each cut, the vertex that stands for its side in the other graph, and its value. */
  private final IntArrayList cutAt = new IntArrayList();

  private final LongArrayList cutValue = new LongArrayList();
  private final Runnable onCut;

  public Partition(Piece piece, Runnable onCut) {
    this.onCut = onCut;
    Network network = piece.network;
    givenCount = network.vertexCount;
    vertexCount = givenCount;
    cutsLeft = piece.realCount() - 1;
    arcCount = network.arcCount();
    firstArc = Arrays.copyOf(network.firstArc, givenCount);
    endArc = firstArc.clone();
    head = new int[arcCount];
    twin = new int[arcCount];
    label = piece.label;
    real = new boolean[givenCount];
    Arrays.fill(real, piece.firstReal(), givenCount, true);
    node = new int[givenCount];
    merged = new int[givenCount];
    Arrays.fill(merged, NONE);
    degree = new long[givenCount];
    Arrays.setAll(degree, network::degree);
    // No arc outgrows the highest degree, even when merged.
    residual = new Capacities(arcCount, Capacities.needWide(Arrays.stream(degree).max().orElse(0)));
    copyMerged(network);
  }

  /** Each list ascends and has no parallel arcs, so it does not follow the order of the input. */
  private void copyMerged(Network network) {
    for (int u = 0; u < givenCount; u++) {
      for (int arc = network.firstArc[u]; arc < network.firstArc[u + 1]; arc++) {
        int w = network.head[arc];
        if (w < u) {
          continue;
        }
        if (endArc[u] == firstArc[u] || head[endArc[u] - 1] != w) {
          int out = endArc[u]++;
          int back = endArc[w]++;
          head[out] = w;
          head[back] = u;
          twin[out] = back;
          twin[back] = out;
        }
        residual.add(endArc[u] - 1, network.capacity(arc));
        residual.add(endArc[w] - 1, network.capacity(arc));
      }
    }
  }

  /** Returns whether two vertices are real, different and still in one node. */
  boolean together(int u, int v) {
    return u != v && node[u] == node[v] && isReal(u) && isReal(v);
  }

  boolean isReal(int v) {
    return real[v];
  }

  int nodeOf(int v) {
    return node[v];
  }

  boolean isFinished() {
    return cutsLeft == 0;
  }

  /** Swaps two arcs of one vertex. */
  void swapArcs(int a, int b) {
    int headOfA = head[a];
    int twinOfA = twin[a];
    long residualOfA = residual.get(a);
    moveArc(b, a);
    head[b] = headOfA;
    twin[b] = twinOfA;
    residual.set(b, residualOfA);
    twin[twinOfA] = b;
  }

  private void moveArc(int from, int to) {
    head[to] = head[from];
    twin[to] = twin[from];
    residual.set(to, residual.get(from));
    twin[twin[to]] = to;
  }

  /** Records that {@code {v}} is a minimum cut between v and another vertex of its node. */
  void separateAlone(int v) {
    real[v] = false;
    record(v, degree[v]);
  }

  /**
   * Splits a node along a minimum cut. If the side has several vertices, the two that are appended
   * stand for the outside in the side's graph, and for the side in the other graph, in that order.
   */
  void separate(IntArrayList side, long value) {
    if (side.size() == 1) {
      separateAlone(side.getInt(0));
      return;
    }
    int outerNode = node[side.getInt(0)];
    int innerNode = nodeCount++;
    for (int i = 0; i < side.size(); i++) {
      node[side.getInt(i)] = innerNode;
    }
    crossing.clear();
    for (int i = 0; i < side.size(); i++) {
      int u = side.getInt(i);
      for (int arc = firstArc[u]; arc < endArc[u]; arc++) {
        if (node[head[arc]] != innerNode) {
          crossing.add(arc);
        }
      }
    }
    contract(innerNode, outerNode);
    record(vertexCount - 1, value);
  }

  private void contract(int innerNode, int outerNode) {
    int cut = crossing.size();
    reserve(2 * cut);
    int outside = append(innerNode, cut);
    int inside = append(outerNode, cut);
    for (int i = 0; i < cut; i++) {
      int out = crossing.getInt(i);
      int in = twin[out];
      int u = head[in];
      int w = head[out];
      reconnect(u, out, outside);
      reconnect(w, in, inside);
    }
    for (int back = firstArc[outside]; back < endArc[inside]; back++) {
      merged[head[back]] = NONE;
    }
    // From the back, so that the arc that fills a hole is never a hole itself.
    holes.sort(LongComparators.OPPOSITE_COMPARATOR);
    for (int i = 0; i < holes.size(); i++) {
      int hole = (int) (holes.getLong(i) >>> Integer.SIZE);
      int last = --endArc[(int) holes.getLong(i)];
      if (last != hole) {
        moveArc(last, hole);
      }
    }
    holes.clear();
  }

  /** Points an arc at a contracted vertex, or adds it to the arc that already goes there. */
  private void reconnect(int tail, int arc, int contracted) {
    int first = merged[tail];
    if (first == NONE) {
      int back = endArc[contracted]++;
      merged[tail] = arc;
      head[arc] = contracted;
      head[back] = tail;
      twin[arc] = back;
      twin[back] = arc;
      residual.set(back, residual.get(arc));
    } else {
      residual.add(first, residual.get(arc));
      residual.set(twin[first], residual.get(first));
      holes.add((long) arc << Integer.SIZE | tail);
    }
  }

  private int append(int intoNode, int arcs) {
    int v = vertexCount++;
    node[v] = intoNode;
    merged[v] = NONE;
    firstArc[v] = arcCount;
    endArc[v] = arcCount;
    arcCount += arcs;
    return v;
  }

  private void reserve(int arcs) {
    if (vertexCount + 2 > real.length) {
      int size = vertexCount + vertexCount / 2 + 2;
      firstArc = Arrays.copyOf(firstArc, size);
      endArc = Arrays.copyOf(endArc, size);
      real = Arrays.copyOf(real, size);
      node = Arrays.copyOf(node, size);
      merged = Arrays.copyOf(merged, size);
    }
    long needed = (long) arcCount + arcs;
    if (needed > head.length) {
      if (needed > 2L * EdgeRows.MAX_EDGES) {
        throw new NetworkTooLargeException(
            "contraction made more edges than the engine can hold; use the algorithm auto");
      }
      int size = (int) Math.min(2L * EdgeRows.MAX_EDGES, needed + needed / 4);
      head = Arrays.copyOf(head, size);
      twin = Arrays.copyOf(twin, size);
      residual = residual.copy(size);
    }
  }

  private void record(int side, long value) {
    cutAt.add(side);
    cutValue.add(value);
    cutsLeft--;
    onCut.run();
  }

  /** Adds the cuts to the tree, once every node has one real vertex left. */
  public void finish(TreeEdges tree) {
    int[] vertexOf = new int[nodeCount];
    for (int v = 0; v < givenCount; v++) {
      if (real[v]) {
        vertexOf[node[v]] = label[v];
      }
    }
    for (int v = 0; v < givenCount; v++) {
      if (!TreeEdges.isReal(label[v])) {
        tree.attach(label[v], vertexOf[node[v]]);
      }
    }
    for (int i = 0; i < cutAt.size(); i++) {
      int side = cutAt.getInt(i);
      int inner = side < givenCount ? label[side] : vertexOf[node[side - 1]];
      tree.add(inner, vertexOf[node[side]], cutValue.getLong(i));
    }
  }
}
