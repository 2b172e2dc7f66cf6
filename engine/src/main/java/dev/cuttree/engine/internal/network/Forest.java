package dev.cuttree.engine.internal.network;

/**
 * Turns the edges of a forest into parent pointers without building adjacency lists.
 *
 * <p>Each vertex keeps its degree and the exclusive-or of its neighbours and of its edges' weights.
 * At degree 1 these are its one neighbour and weight, so leaves can be peeled off until only the
 * roots are left.
 */
public final class Forest {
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
   * Roots every tree, and returns all vertices with children before their parents.
   *
   * @param root becomes the root of its own tree
   */
  public int[] peel(int root) {
    int n = parent.length;
    int[] order = new int[n];
    int peeled = 0;
    for (int start = 0; start < n; start++) {
      for (int v = start; degree[v] == 1 && v != root; v = parent[v]) {
        degree[v] = -1;
        order[peeled++] = v;
        degree[parent[v]]--;
        parent[parent[v]] ^= v;
        weight[parent[v]] ^= weight[v];
      }
    }
    for (int v = 0; v < n; v++) {
      if (degree[v] == 0) {
        parent[v] = -1;
        order[peeled++] = v;
      }
    }
    if (peeled < n) {
      throw new IllegalStateException("the edges hold a cycle");
    }
    return order;
  }

  /** Makes a vertex the root of its peeled tree, and gives it a new parent, or -1. */
  public void hang(int vertex, int newParent, long newWeight) {
    hang(parent, weight, vertex, newParent, newWeight);
  }

  /** The same for any forest of parents and weights. */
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
