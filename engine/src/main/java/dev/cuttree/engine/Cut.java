package dev.cuttree.engine;

import java.util.BitSet;

/** A minimum cut between two vertices. Its side is the one that holds the first of them. */
public final class Cut {
  private final long value;
  private final BitSet side;
  private final int vertexCount;

  Cut(long value, BitSet side, int vertexCount) {
    this.value = value;
    this.side = side;
    this.vertexCount = vertexCount;
  }

  /** Returns the total capacity of the edges that cross the cut. */
  public long value() {
    return value;
  }

  /** Returns whether a vertex is on the first vertex's side. */
  public boolean contains(int vertex) {
    return side.get(vertex);
  }

  /** Returns the first vertex's side, ascending. */
  public int[] side() {
    return side.stream().toArray();
  }

  /** Returns the second vertex's side, ascending. */
  public int[] otherSide() {
    BitSet other = (BitSet) side.clone();
    other.flip(0, vertexCount);
    return other.stream().toArray();
  }
}
