package dev.cuttree.engine.internal.batch;

import dev.cuttree.engine.internal.network.EdgeRows;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A graph as a build takes it, with its vertices numbered from 0 in the order of the caller's
 * numbers. It never changes.
 */
public final class PackedGraph implements EdgeSource {
  public static final PackedGraph EMPTY =
      new PackedGraph(new int[0], new EdgeRows(new int[1], new int[0], new long[0]), new BitSet());

  /** The caller's number of each vertex, ascending. */
  public final int[] vertices;

  public final EdgeRows rows;

  /** The vertices, as packed, that have a loop. */
  public final BitSet loops;

  PackedGraph(int[] vertices, EdgeRows rows, BitSet loops) {
    this.vertices = vertices;
    this.rows = rows;
    this.loops = loops;
  }

  /** Returns the same graph under other numbers, which must ascend as well. */
  public PackedGraph renumbered(int[] numbers) {
    return new PackedGraph(numbers, rows, loops);
  }

  /** Hands over the edges that leave some vertices, each with its end among them first. */
  public void forEachEdgeLeaving(int[] side, EdgeRows.Visitor visitor) {
    BitSet inside = new BitSet();
    Arrays.stream(side).forEach(inside::set);
    forEachEdge(
        (u, v, capacity) -> {
          if (inside.get(u) != inside.get(v)) {
            visitor.accept(inside.get(u) ? u : v, inside.get(u) ? v : u, capacity);
          }
        });
  }

  @Override
  public int vertexBound() {
    return vertices.length == 0 ? 0 : vertices[vertices.length - 1] + 1;
  }

  @Override
  public int edgeCount() {
    return rows.edgeCount();
  }

  @Override
  public void forEachEdge(EdgeRows.Visitor visitor) {
    for (int u = 0; u < vertices.length; u++) {
      if (loops.get(u)) {
        visitor.accept(vertices[u], vertices[u], 1);
      }
      for (int edge = rows.firstEdge[u]; edge < rows.firstEdge[u + 1]; edge++) {
        visitor.accept(vertices[u], vertices[rows.higher[edge]], rows.capacity(edge));
      }
    }
  }
}
