package dev.cuttree.engine.internal.network;

/**
 * Turns the edges of a forest into parent pointers without building adjacency lists.
 *
 * <p>Each vertex keeps its degree and the exclusive-or of its neighbours and of its edges' weights.
 * At degree 1 these are its one neighbour and weight, so leaves can be peeled off until only the
 * roots are left.
 */
public final class Forest {
  /**
   * The degree of a vertex that has its parent. Its complement is 0, and that of a root's is -1.
   */
  private static final int PEELED = -1;

  /** After {@link #peel}: each vertex's parent, or -1 for a root. */
  public final int[] parent;

  /** After {@link #peel}: the weight of the edge to the parent. */
  public final long[] weight;

  private final int[] degree;

  public Forest(int vertices) {
    parent = new int[vertices];
    weight = new long[vertices];
    degree = new int[vertices];
  }

  public void add(int u, int v, long edgeWeight) {
    degree[u]++;
    degree[v]++;
    parent[u] ^= v;
    parent[v] ^= u;
    weight[u] ^= edgeWeight;
    weight[v] ^= edgeWeight;
  }

  /**
   * Roots every tree. The result does not depend on the order in which the edges were added.
   *
   * @param root becomes the root of its own tree, unless it is -1
   */
  public void peel(int root) {
    int n = parent.length;
    int[] leaves = new int[n];
    int count = 0;
    // No branch on being a leaf could be foretold, so the counts are kept by arithmetic.
    for (int v = 0; v < n; v++) {
      leaves[count] = v;
      count += oneIfLeaf(v);
    }
    for (int i = 0; i < count; i++) {
      int v = leaves[i];
      if (degree[v] == 1 && v != root) {
        int above = parent[v];
        degree[v] = PEELED;
        degree[above]--;
        parent[above] ^= v;
        weight[above] ^= weight[v];
        if (degree[above] == 1) {
          leaves[count++] = above;
        }
      }
    }
    for (int v = 0; v < n; v++) {
      if (degree[v] > 0) {
        throw new IllegalStateException("the edges hold a cycle");
      }
      parent[v] |= ~degree[v];
    }
  }

  private int oneIfLeaf(int v) {
    return ((degree[v] ^ 1) - 1) >>> 31;
  }

  /** Returns the vertices of a peeled forest, each after its parent. */
  public int[] parentsFirst() {
    int[] order = new int[parent.length];
    boolean[] listed = new boolean[parent.length];
    int size = 0;
    for (int start = 0; start < parent.length; start++) {
      for (int v = start; v >= 0 && !listed[v]; v = parent[v]) {
        size++;
      }
      for (int v = start, at = size; v >= 0 && !listed[v]; v = parent[v]) {
        listed[v] = true;
        order[--at] = v;
      }
    }
    return order;
  }

  /** Returns the root of vertex 0's peeled tree. */
  public int root() {
    int root = 0;
    while (parent[root] >= 0) {
      root = parent[root];
    }
    return root;
  }

  /** Makes a vertex the root, and hangs all other trees under it by edges of weight 0. */
  public void joinAt(int root) {
    hang(parent, weight, root, -1, 0);
    for (int v = 0; v < parent.length; v++) {
      parent[v] = parent[v] < 0 && v != root ? root : parent[v];
    }
  }

  /** Makes a vertex the root of its tree in any forest, and gives it a new parent, or -1. */
  public static void hang(int[] parent, long[] weight, int vertex, int newParent, long newWeight) {
    int above = newParent;
    long between = newWeight;
    for (int v = vertex; v >= 0; ) {
      int next = parent[v];
      long nextWeight = weight[v];
      parent[v] = above;
      weight[v] = between;
      above = v;
      between = nextWeight;
      v = next;
    }
  }
}
