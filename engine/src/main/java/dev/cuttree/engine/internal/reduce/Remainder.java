package dev.cuttree.engine.internal.reduce;

import static dev.cuttree.engine.internal.network.TwoEnds.VERTICES;

import dev.cuttree.engine.internal.network.DegreeClass;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.NetworkBuilder;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.RadixOrder;
import dev.cuttree.engine.internal.network.TwoEnds;
import java.util.Arrays;

/** Numbers the vertices that the reductions have left, and makes the network of their edges. */
final class Remainder {
  /** Hands over the edges that stand for contracted vertices. */
  @FunctionalInterface
  interface Shortcuts {
    void forEach(EdgeRows.Visitor visitor);
  }

  private Remainder() {}

  /** Returns them as one piece, in the growing sink's order. */
  static Piece asPiece(EdgeRows graph, Degrees degrees, Shortcuts shortcuts, TwoEnds ends) {
    int[] vertexAt = orderByDegree(graph.vertexCount(), degrees, true);
    return new Piece(link(graph, degrees, shortcuts, vertexAt, ends), vertexAt);
  }

  /**
   * Returns the vertices that still have edges, by descending degree.
   *
   * <p>When scattered, within a {@link DegreeClass} a sparse sample comes first, then a denser one,
   * and so on. On a grid or a ring the sink thus appears everywhere at once and flows stay short,
   * where ascending order would send each the long way round. Within a sample the order ascends,
   * which keeps the input's locality.
   */
  static int[] orderByDegree(int n, Degrees degrees, boolean scattered) {
    int[] kept = new int[n];
    long[] key = new long[n];
    int count = 0;
    for (int v = 0; v < n; v++) {
      kept[count] = v;
      count += degrees.edges(v) > 0 ? 1 : 0;
    }
    for (int i = 0; i < count; i++) {
      int v = kept[i];
      long degree = degrees.degree(v);
      key[v] = scattered ? DegreeClass.index(degree) << 5 | DegreeClass.sparseness(v) : degree;
    }
    return RadixOrder.descending(Arrays.copyOf(kept, count), key);
  }

  /** Collects the edges that are left, with their vertices numbered as they are listed. */
  static Network link(
      EdgeRows graph, Degrees degrees, Shortcuts shortcuts, int[] vertexAt, TwoEnds ends) {
    int[] number = new int[graph.vertexCount()];
    Arrays.fill(number, -1);
    int[] arcs = new int[vertexAt.length];
    for (int i = 0; i < vertexAt.length; i++) {
      number[vertexAt[i]] = i;
      arcs[i] = degrees.edges(vertexAt[i]);
    }
    NetworkBuilder builder = new NetworkBuilder(arcs, degrees.highestCapacity, ends);
    ends.pass(
        number.length, VERTICES, (end, from, to) -> builder.addRows(end, graph, from, to, number));
    shortcuts.forEach((u, v, capacity) -> builder.add(number[u], number[v], capacity));
    return builder.build();
  }
}
