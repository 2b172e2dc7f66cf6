package dev.cuttree.engine.internal.network;

/** A graph as the stages read it: each edge once, in the row of its lower vertex. */
public final class EdgeRows {
  /** The most edges, repeats included, of which an array holds both directions. */
  public static final int MAX_EDGES = 1_050_000_000;

  /** Receives edges. */
  @FunctionalInterface
  public interface Visitor {
    void accept(int u, int v, long capacity);
  }

  /**
   * The edges from u to higher vertices are {@code firstEdge[u]} up to {@code firstEdge[u + 1]}.
   */
  public final int[] firstEdge;

  /** The higher vertex of each edge. */
  public final int[] higher;

  /** Empty if every capacity is 1. */
  private final long[] capacity;

  /** Takes over the arrays. */
  public EdgeRows(int[] firstEdge, int[] higher, long[] capacity) {
    this.firstEdge = firstEdge;
    this.higher = higher;
    this.capacity = capacity;
  }

  public int vertexCount() {
    return firstEdge.length - 1;
  }

  public int edgeCount() {
    return firstEdge[vertexCount()];
  }

  public long capacity(int edge) {
    return capacity.length == 0 ? 1 : capacity[edge];
  }

  /** Returns the highest capacity, or 1 if there are no edges. It reads them all. */
  public long highestCapacity() {
    long highest = 1;
    for (int edge = Math.min(capacity.length, edgeCount()) - 1; edge >= 0; edge--) {
      highest = Math.max(highest, capacity[edge]);
    }
    return highest;
  }

  /** Hands over each edge once, in ascending order of its lower vertex. */
  public void forEachEdge(Visitor visitor) {
    for (int u = 0; u < vertexCount(); u++) {
      for (int edge = firstEdge[u]; edge < firstEdge[u + 1]; edge++) {
        visitor.accept(u, higher[edge], capacity(edge));
      }
    }
  }
}
