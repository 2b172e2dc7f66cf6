package dev.cuttree.engine;

import dev.cuttree.engine.internal.batch.PackedTree;
import dev.cuttree.engine.internal.network.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The tree of an {@link IncrementalCutTree} at one moment, or a connected part of it around the
 * root. The connectivities within an excerpt are the true ones. Immutable.
 */
public final class TreeExcerpt {
  /** Receives the rows of a tree. */
  @FunctionalInterface
  public interface RowConsumer {
    /** Takes a vertex with its parent and their connectivity, which are -1 and 0 for the root. */
    void accept(int vertex, int parent, long weight);
  }

  static final TreeExcerpt EMPTY =
      new TreeExcerpt(new int[0], new CutTree(new int[0], new long[0], -1));

  private final int[] vertices;
  private final CutTree tree;

  TreeExcerpt(int[] vertices, CutTree tree) {
    this.vertices = vertices;
    this.tree = tree;
  }

  TreeExcerpt(PackedTree packed) {
    this(packed.vertices(), new CutTree(packed.parent(), packed.weight(), packed.root()));
  }

  /** Returns the tree, in which the vertices are numbered from 0 in their own order. */
  public CutTree tree() {
    return tree;
  }

  /** Returns the vertex that has a number in {@link #tree}. */
  public int vertex(int index) {
    return vertices[index];
  }

  /** Returns a vertex's number in {@link #tree}, or a negative one if it is not there. */
  public int indexOf(int vertex) {
    return Arrays.binarySearch(vertices, vertex);
  }

  /** Returns, for each number in this excerpt's tree, the same vertex's in another's, or -1. */
  public int[] indexesIn(TreeExcerpt other) {
    int[] there = new int[vertices.length];
    for (int i = 0, j = 0; i < there.length; i++) {
      while (j < other.vertices.length && other.vertices[j] < vertices[i]) {
        j++;
      }
      there[i] = j < other.vertices.length && other.vertices[j] == vertices[i] ? j : -1;
    }
    return there;
  }

  /** Hands over the rows, by ascending vertex. */
  public void forEachRow(RowConsumer consumer) {
    for (int i = 0; i < vertices.length; i++) {
      consumer.accept(vertices[i], parentAt(i), tree.weight(i));
    }
  }

  int parentAt(int index) {
    return index == tree.root() ? -1 : vertices[tree.parent(index)];
  }

  PackedTree packed() {
    return tree.packed(vertices);
  }

  /** Returns the side of u and that of v in a minimum cut, without any other component. */
  int[][] sides(int u, int v) {
    int[] ends = {indexOf(u), indexOf(v)};
    Cut cut = tree.minimumCut(ends[0], ends[1]);
    UnionFind components = new UnionFind(vertices.length);
    for (int i = 0; i < vertices.length; i++) {
      if (tree.weight(i) > 0) {
        components.union(components.find(i), components.find(tree.parent(i)));
      }
    }
    IntArrayList[] sides = {new IntArrayList(), new IntArrayList()};
    for (int i = 0; i < vertices.length; i++) {
      int side = cut.contains(i) ? 0 : 1;
      if (components.find(i) == components.find(ends[side])) {
        sides[side].add(vertices[i]);
      }
    }
    return new int[][] {sides[0].toIntArray(), sides[1].toIntArray()};
  }
}
