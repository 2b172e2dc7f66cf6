package dev.cuttree.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The hierarchy of communities: each inner node is a maximal set of vertices whose pairs all have
 * at least its level of connectivity, and its children are the better-connected sets inside it.
 *
 * <p>Nodes are integers. The first n are the vertices themselves, and every node is numbered after
 * its children. The hierarchy can be as deep as the graph is large, so walk it without recursion.
 */
public final class Dendrogram {
  private final int leaves;
  private int nodes;

  // These are indexed by inner node, that is by node - leaves.
  private final long[] level;
  private final int[] size;
  private final int[] lowestLeaf;
  private final int[] firstChild;

  private final int[] children;

  /**
   * Builds the Cartesian tree of the gaps in the index's row, with equal neighbours as one node.
   */
  Dendrogram(ConnectivityIndex index) {
    leaves = index.vertexAt.length;
    nodes = leaves;
    int mostInner = Math.max(0, leaves - 1);
    level = new long[mostInner];
    size = new int[mostInner];
    lowestLeaf = new int[mostInner];
    firstChild = new int[mostInner + 1];
    children = new int[2 * mostInner];

    // An open node is known by where its first child waits, and by the gap that opened it.
    IntArrayList waiting = new IntArrayList();
    IntArrayList openStart = new IntArrayList();
    IntArrayList openGap = new IntArrayList();
    for (int i = 0; i < leaves; i++) {
      waiting.push(index.vertexAt[i]);
      long gap = i < mostInner ? index.gap[i] : -1;
      while (!openGap.isEmpty() && index.gap[openGap.topInt()] > gap) {
        close(waiting, openStart.popInt(), index.gap[openGap.popInt()]);
      }
      if (gap >= 0 && (openGap.isEmpty() || index.gap[openGap.topInt()] < gap)) {
        openStart.push(waiting.size() - 1);
        openGap.push(i);
      }
    }
  }

  /** Replaces the waiting nodes from {@code start} on by their new parent. */
  private void close(IntArrayList waiting, int start, long atLevel) {
    int inner = nodes - leaves;
    int from = firstChild[inner];
    int to = from + waiting.size() - start;
    firstChild[inner + 1] = to;
    level[inner] = atLevel;
    lowestLeaf[inner] = Integer.MAX_VALUE;
    // Most children are leaves. They go last, where a plain sort orders them.
    int innerEnd = from;
    int leafStart = to;
    for (int i = waiting.size() - 1; i >= start; i--) {
      int child = waiting.getInt(i);
      children[isLeaf(child) ? --leafStart : innerEnd++] = child;
      size[inner] += size(child);
      lowestLeaf[inner] = Math.min(lowestLeaf[inner], anyLeaf(child));
    }
    Arrays.sort(children, leafStart, to);
    IntArrays.quickSort(children, from, innerEnd, this::largestFirst);
    waiting.size(start);
    waiting.push(nodes++);
  }

  private int largestFirst(int a, int b) {
    return size(a) != size(b) ? size(b) - size(a) : anyLeaf(a) - anyLeaf(b);
  }

  /** Returns the number of nodes, leaves included. */
  public int nodeCount() {
    return nodes;
  }

  /** Returns the node that holds every vertex, or -1 if there is no vertex. */
  public int root() {
    return nodes - 1;
  }

  /** Returns whether a node is a vertex. */
  public boolean isLeaf(int node) {
    return node < leaves;
  }

  /**
   * Returns the connectivity between vertices under different children of an inner node.
   *
   * @throws IllegalArgumentException for a leaf, which has no level
   */
  public long level(int node) {
    if (isLeaf(node)) {
      throw new IllegalArgumentException("node " + node + " is a leaf and has no level");
    }
    return level[node - leaves];
  }

  /** Returns the number of vertices under a node. */
  public int size(int node) {
    return isLeaf(node) ? 1 : size[node - leaves];
  }

  /** Returns how many children a node has: none for a leaf, otherwise two or more. */
  public int childCount(int node) {
    return isLeaf(node) ? 0 : firstChild[node - leaves + 1] - firstChild[node - leaves];
  }

  /** Returns a node's child. The largest comes first; equals go by their lowest vertex. */
  public int child(int node, int index) {
    if (index < 0 || index >= childCount(node)) {
      throw new IndexOutOfBoundsException("node " + node + " has no child " + index);
    }
    return children[firstChild[node - leaves] + index];
  }

  /** Returns the lowest-numbered vertex under a node. */
  public int anyLeaf(int node) {
    return isLeaf(node) ? node : lowestLeaf[node - leaves];
  }
}
