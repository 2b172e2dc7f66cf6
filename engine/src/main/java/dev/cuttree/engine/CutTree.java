package dev.cuttree.engine;

import dev.cuttree.engine.internal.batch.PackedTree;
import dev.cuttree.engine.internal.network.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Gomory-Hu tree: the connectivity of two vertices is the lightest weight on the path between
 * them, and removing that edge leaves the two sides of a minimum cut. Edges of weight 0 join the
 * graph's components.
 *
 * <p>Immutable, and safe to share between threads. It takes 12 bytes per vertex, and about 20 more
 * once the first query has built its index, in linear time.
 */
public final class CutTree {
  private final int[] parent;
  private final long[] weight;
  private final int root;
  private volatile @Nullable ConnectivityIndex index;

  /** Takes over arrays that are known to form a tree. */
  CutTree(int[] parent, long[] weight, int root) {
    this.parent = parent;
    this.weight = weight;
    this.root = root;
  }

  /**
   * Restores a tree from each vertex's parent and the weight of the edge to it. The arrays are
   * copied.
   *
   * @param parent -1 for the root
   * @throws IllegalArgumentException unless they form one tree with no negative weight
   */
  public static CutTree of(int[] parent, long[] weight) {
    int n = parent.length;
    if (weight.length != n) {
      throw new IllegalArgumentException(n + " parents but " + weight.length + " weights");
    }
    int[] parents = parent.clone();
    long[] weights = weight.clone();
    UnionFind sets = new UnionFind(n);
    int root = -1;
    for (int v = 0; v < n; v++) {
      if (parents[v] == -1) {
        if (root >= 0) {
          throw new IllegalArgumentException("vertices " + root + " and " + v + " are both roots");
        }
        root = v;
        weights[v] = 0;
      } else if (parents[v] < 0 || parents[v] >= n) {
        throw new IllegalArgumentException("the parent of vertex " + v + " does not exist");
      } else if (weights[v] < 0) {
        throw new IllegalArgumentException("the weight of vertex " + v + " is negative");
      } else if (sets.find(v) == sets.find(parents[v])) {
        throw new IllegalArgumentException("vertex " + v + " is its own ancestor");
      } else {
        sets.union(sets.find(parents[v]), sets.find(v));
      }
    }
    return new CutTree(parents, weights, root);
  }

  /** Returns this tree's own arrays, under other numbers. */
  PackedTree packed(int[] vertices) {
    return new PackedTree(vertices, parent, weight, root);
  }

  /** Returns the number of vertices. They are numbered from 0. */
  public int vertexCount() {
    return parent.length;
  }

  /** Returns the vertex without a parent, or -1 if the tree is empty. */
  public int root() {
    return root;
  }

  /** Returns a vertex's parent, or -1 for the root. */
  public int parent(int vertex) {
    return parent[vertex];
  }

  /** Returns the connectivity of a vertex and its parent, or 0 for the root. */
  public long weight(int vertex) {
    return weight[vertex];
  }

  /**
   * Returns the least capacity whose removal separates two vertices, in constant time.
   *
   * @throws IllegalArgumentException if they are the same vertex
   */
  public long connectivity(int u, int v) {
    requirePair(u, v);
    return index().connectivity(u, v);
  }

  /**
   * Returns a minimum cut between two vertices, in linear time. Of equally light edges on their
   * path it removes the one nearest to {@code u}.
   *
   * @throws IllegalArgumentException if they are the same vertex
   */
  public Cut minimumCut(int u, int v) {
    requirePair(u, v);
    int n = parent.length;
    BitSet aboveV = new BitSet(n);
    for (int at = v; at >= 0; at = parent[at]) {
      aboveV.set(at);
    }
    int nearU = -1;
    int meeting = u;
    for (; !aboveV.get(meeting); meeting = parent[meeting]) {
      if (nearU < 0 || weight[meeting] < weight[nearU]) {
        nearU = meeting;
      }
    }
    int nearV = -1;
    for (int at = v; at != meeting; at = parent[at]) {
      if (nearV < 0 || weight[at] <= weight[nearV]) {
        nearV = at;
      }
    }
    if (nearV < 0 || (nearU >= 0 && weight[nearU] <= weight[nearV])) {
      return new Cut(weight[nearU], subtree(nearU), n);
    }
    BitSet side = subtree(nearV);
    side.flip(0, n);
    return new Cut(weight[nearV], side, n);
  }

  /** Returns how many pairs have each connectivity. */
  public Distribution distribution() {
    return index().distribution;
  }

  /**
   * Returns the maximal sets of two or more vertices whose pairs all have connectivity {@code k} or
   * more. Each set ascends. The largest comes first; equals go by their lowest vertex.
   */
  public int[][] communities(long k) {
    ConnectivityIndex row = index();
    List<int[]> found = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < row.vertexAt.length; i++) {
      if (i == row.gap.length || row.gap[i] < k) {
        if (i > start) {
          int[] members = Arrays.copyOfRange(row.vertexAt, start, i + 1);
          Arrays.sort(members);
          found.add(members);
        }
        start = i + 1;
      }
    }
    found.sort(Comparator.<int[]>comparingInt(set -> -set.length).thenComparingInt(set -> set[0]));
    return found.toArray(new int[0][]);
  }

  /** Builds the hierarchy of the communities at every level. */
  public Dendrogram dendrogram() {
    return new Dendrogram(index());
  }

  private BitSet subtree(int top) {
    BitSet inside = new BitSet(parent.length);
    BitSet decided = new BitSet(parent.length);
    inside.set(top);
    decided.set(top);
    decided.set(root);
    for (int v = 0; v < parent.length; v++) {
      int known = v;
      while (!decided.get(known)) {
        known = parent[known];
      }
      for (int at = v; at != known; at = parent[at]) {
        decided.set(at);
        if (inside.get(known)) {
          inside.set(at);
        }
      }
    }
    return inside;
  }

  private void requirePair(int u, int v) {
    Objects.checkIndex(u, parent.length);
    Objects.checkIndex(v, parent.length);
    if (u == v) {
      throw new IllegalArgumentException("no cut separates vertex " + u + " from itself");
    }
  }

  /** Threads that race here build equal indexes, and either serves. */
  private ConnectivityIndex index() {
    ConnectivityIndex built = index;
    if (built == null) {
      built = new ConnectivityIndex(parent, weight);
      index = built;
    }
    return built;
  }
}
