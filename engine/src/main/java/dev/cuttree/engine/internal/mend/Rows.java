package dev.cuttree.engine.internal.mend;

import dev.cuttree.engine.internal.batch.PackedTree;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Each vertex's parent and weight, and a journal of what they were when the batch began. */
public final class Rows {
  /** The parent of a vertex that the graph does not have. */
  static final int ABSENT = -2;

  public final int root;

  private int[] parent = {};
  private long[] weight = {};
  private boolean[] isJournalled = {};
  private int count;

  private final IntArrayList written = new IntArrayList();
  private final IntArrayList otherParent = new IntArrayList();
  private final LongArrayList otherWeight = new LongArrayList();

  Rows(int vertexBound, PackedTree tree) {
    growTo(vertexBound);
    int[] vertices = tree.vertices();
    root = vertices[tree.root()];
    count = vertices.length;
    for (int i = 0; i < count; i++) {
      parent[vertices[i]] = i == tree.root() ? -1 : vertices[tree.parent()[i]];
      weight[vertices[i]] = tree.weight()[i];
    }
  }

  void growTo(int vertexBound) {
    int before = parent.length;
    parent = Arrays.copyOf(parent, vertexBound);
    Arrays.fill(parent, before, vertexBound, ABSENT);
    weight = Arrays.copyOf(weight, vertexBound);
    isJournalled = Arrays.copyOf(isJournalled, vertexBound);
  }

  public int count() {
    return count;
  }

  public boolean contains(int v) {
    return v >= 0 && v < parent.length && parent[v] != ABSENT;
  }

  /** Returns the number of edges between a vertex and the root, and takes as many steps. */
  public int depth(int v) {
    int depth = 0;
    for (int at = v; at != root; at = parent[at]) {
      depth++;
    }
    return depth;
  }

  /** Returns the lightest weight on the path between two vertices of known depths. */
  public long connectivity(int u, int depthOfU, int v, int depthOfV) {
    long lightest = Long.MAX_VALUE;
    for (int a = u, b = v, deeper = depthOfU - depthOfV; a != b; ) {
      lightest = Math.min(lightest, weight[deeper > 0 ? a : b]);
      if (deeper > 0) {
        a = parent[a];
        deeper--;
      } else {
        b = parent[b];
        deeper++;
      }
    }
    return lightest;
  }

  boolean isSource(int v) {
    return parent[v] == root;
  }

  long weight(int v) {
    return weight[v];
  }

  boolean has(int v, int itsParent, long itsWeight) {
    return parent[v] == itsParent && weight[v] == itsWeight;
  }

  /** Puts a row into the journal as it is. */
  void touch(int v) {
    write(v, parent[v], weight[v]);
  }

  void write(int v, int newParent, long newWeight) {
    if (!isJournalled[v]) {
      isJournalled[v] = true;
      written.add(v);
      otherParent.add(parent[v]);
      otherWeight.add(weight[v]);
    }
    put(v, newParent, newWeight);
  }

  /** Returns the whole tree, in linear time. */
  public PackedTree whole() {
    int[] vertices = new int[count];
    int[] number = new int[parent.length];
    for (int v = 0, i = 0; i < count; v++) {
      if (contains(v)) {
        number[v] = i;
        vertices[i++] = v;
      }
    }
    return pack(vertices, v -> number[v]);
  }

  /**
   * Ends a batch. No row is written without those above it, so the journal forms a tree with the
   * root, both as it was and as it is.
   */
  Mender.Touched commit() {
    int[] touched = Arrays.copyOf(written.elements(), written.size() + 1);
    touched[written.size()] = root;
    Arrays.sort(touched);
    swapWithJournal();
    PackedTree before = excerpt(touched);
    swapWithJournal();
    forgetJournal();
    return new Mender.Touched(before, excerpt(touched));
  }

  /** Goes back to the rows from before the batch. */
  void rollBack() {
    swapWithJournal();
    forgetJournal();
  }

  /** Returns the tree of those that exist among some ascending vertices, parents included. */
  PackedTree excerpt(int[] candidates) {
    IntArrayList vertices = new IntArrayList(candidates.length);
    Int2IntOpenHashMap number = new Int2IntOpenHashMap(candidates.length);
    for (int v : candidates) {
      if (contains(v)) {
        number.put(v, vertices.size());
        vertices.add(v);
      }
    }
    return pack(vertices.toIntArray(), number);
  }

  private PackedTree pack(int[] vertices, IntUnaryOperator number) {
    int[] parents = new int[vertices.length];
    long[] weights = new long[vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      parents[i] = vertices[i] == root ? -1 : number.applyAsInt(parent[vertices[i]]);
      weights[i] = weight[vertices[i]];
    }
    return new PackedTree(vertices, parents, weights, number.applyAsInt(root));
  }

  private void put(int v, int newParent, long newWeight) {
    count += (newParent == ABSENT ? 0 : 1) - (parent[v] == ABSENT ? 0 : 1);
    parent[v] = newParent;
    weight[v] = newWeight;
  }

  private void swapWithJournal() {
    for (int i = 0; i < written.size(); i++) {
      int v = written.getInt(i);
      put(v, otherParent.set(i, parent[v]), otherWeight.set(i, weight[v]));
    }
  }

  private void forgetJournal() {
    for (int i = 0; i < written.size(); i++) {
      isJournalled[written.getInt(i)] = false;
    }
    written.clear();
    otherParent.clear();
    otherWeight.clear();
  }
}
