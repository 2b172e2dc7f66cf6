package dev.cuttree.formats.drawing;

import dev.cuttree.engine.Dendrogram;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The part of a dendrogram that is shown. Each shown node shows its first few children, which are
 * the largest; the rest of them are folded together.
 */
public final class Folding {
  /** Is told of each shown node before and after its shown children. */
  interface Visitor {
    void enter(int node, int parent) throws IOException;

    void leave(int node, int parent) throws IOException;
  }

  static final int NO_PARENT = -1;

  private final Dendrogram dendrogram;
  private final int top;
  private final int from;

  /** Per node the index of its first folded child, or null if nothing is folded. */
  private final @Nullable Int2IntOpenHashMap firstFolded;

  private Folding(
      Dendrogram dendrogram, int top, int from, @Nullable Int2IntOpenHashMap firstFolded) {
    this.dendrogram = dendrogram;
    this.top = top;
    this.from = from;
    this.firstFolded = firstFolded;
  }

  /** Shows everything. */
  public static Folding none(Dendrogram dendrogram) {
    return new Folding(dendrogram, dendrogram.root(), 0, null);
  }

  /**
   * Shows the largest branches under {@code top}, from its child {@code from} on, in about {@code
   * rows} rows. A vertex takes a row, and so does each node's fold.
   */
  public static Folding toRows(Dendrogram dendrogram, int top, int from, int rows) {
    Int2IntOpenHashMap firstFolded = new Int2IntOpenHashMap();
    firstFolded.put(top, from);
    PriorityQueue<Integer> byNextChild =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(
                    node -> -dendrogram.size(dendrogram.child(node, firstFolded.get((int) node))))
                .thenComparingInt(node -> dendrogram.size(node)));
    if (!dendrogram.isLeaf(top) && from < dendrogram.childCount(top)) {
      byNextChild.add(top);
    }

    for (int used = 1; !byNextChild.isEmpty(); ) {
      int node = byNextChild.remove();
      int next = firstFolded.get(node);
      // A fold of one vertex would take the same row as the vertex.
      boolean free =
          next == dendrogram.childCount(node) - 1
              && dendrogram.isLeaf(dendrogram.child(node, next));
      if (used >= rows && !free) {
        continue;
      }
      int child = dendrogram.child(node, firstFolded.addTo(node, 1));
      if (firstFolded.get(node) < dendrogram.childCount(node)) {
        byNextChild.add(node);
        used++;
      }
      if (!dendrogram.isLeaf(child)) {
        byNextChild.add(child);
      }
    }
    return new Folding(dendrogram, top, from, firstFolded);
  }

  Dendrogram dendrogram() {
    return dendrogram;
  }

  int firstFolded(int node) {
    return firstFolded == null ? dendrogram.childCount(node) : firstFolded.get(node);
  }

  int foldedBranches(int node) {
    return dendrogram.childCount(node) - firstFolded(node);
  }

  int foldedVertices(int node) {
    int vertices = dendrogram.size(node);
    for (int i = 0; i < firstFolded(node); i++) {
      vertices -= dendrogram.size(dendrogram.child(node, i));
    }
    return vertices;
  }

  /** Walks depth first, with a stack of its own: a dendrogram can be as deep as it is large. */
  void walk(Visitor visitor) throws IOException {
    IntArrayList path = IntArrayList.of(NO_PARENT, top);
    IntArrayList nextChild = IntArrayList.of(from);
    visitor.enter(top, NO_PARENT);
    while (!nextChild.isEmpty()) {
      int node = path.topInt();
      int index = nextChild.popInt();
      if (!dendrogram.isLeaf(node) && index < firstFolded(node)) {
        nextChild.push(index + 1);
        path.push(dendrogram.child(node, index));
        nextChild.push(0);
        visitor.enter(path.topInt(), node);
      } else {
        path.popInt();
        visitor.leave(node, path.topInt());
      }
    }
  }
}
