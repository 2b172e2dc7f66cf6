package dev.cuttree.engine.internal.mend;

import dev.cuttree.engine.internal.batch.PackedTree;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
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

  /** A vertex's place in the journal plus 1, or 0. */
  private int[] place = {};

  private int count;

  private final IntArrayList written = new IntArrayList();
  private final IntArrayList oldParent = new IntArrayList();
  private final LongArrayList oldWeight = new LongArrayList();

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
    place = Arrays.copyOf(place, vertexBound);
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
    if (place[v] == 0) {
      written.add(v);
      place[v] = written.size();
      oldParent.add(parent[v]);
      oldWeight.add(weight[v]);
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
    touch(root);
    int[] touched = written.toIntArray();
    IntArrays.unstableSort(touched);
    int[] parents = new int[touched.length];
    long[] weights = new long[touched.length];
    for (int i = 0; i < touched.length; i++) {
      parents[i] = parent[written.getInt(i)];
      weights[i] = weight[written.getInt(i)];
    }
    PackedTree before = packJournal(touched, oldParent.elements(), oldWeight.elements());
    PackedTree after = packJournal(touched, parents, weights);
    forgetJournal();
    return new Mender.Touched(before, after);
  }

  /** Goes back to the rows from before the batch. */
  void rollBack() {
    for (int i = 0; i < written.size(); i++) {
      put(written.getInt(i), oldParent.getInt(i), oldWeight.getLong(i));
    }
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

  /** Returns the tree of the journal's vertices, given ascending, with rows in its own order. */
  private PackedTree packJournal(int[] touched, int[] parents, long[] weights) {
    int[] number = new int[touched.length];
    int size = 0;
    for (int v : touched) {
      number[place[v] - 1] = parents[place[v] - 1] == ABSENT ? ABSENT : size++;
    }
    PackedTree tree =
        new PackedTree(new int[size], new int[size], new long[size], number[place[root] - 1]);
    for (int i = 0; i < number.length; i++) {
      if (number[i] != ABSENT) {
        tree.vertices()[number[i]] = written.getInt(i);
        tree.parent()[number[i]] = parents[i] < 0 ? -1 : number[place[parents[i]] - 1];
        tree.weight()[number[i]] = weights[i];
      }
    }
    return tree;
  }

  private void forgetJournal() {
    for (int i = 0; i < written.size(); i++) {
      place[written.getInt(i)] = 0;
    }
    written.clear();
    oldParent.clear();
    oldWeight.clear();
  }
}
