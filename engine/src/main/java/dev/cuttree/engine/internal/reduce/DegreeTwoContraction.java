package dev.cuttree.engine.internal.reduce;

import static dev.cuttree.engine.internal.network.TwoEnds.VERTICES;

import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.network.TwoEnds;
import java.util.Arrays;

/**
 * Makes the {@link Contractions} of all vertices with two edges, straight from the graph's rows. It
 * merges no parallel edges, so capacities of 1 stay so.
 */
final class DegreeTwoContraction {
  private static final int NONE = -1;

  /** The vertices that had two neighbours, ascending, or {@link #NONE} for one that stays. */
  private final int[] vertex;

  /** Two entries for each. Once it is contracted they stay as they were, the heavier first. */
  private final int[] neighbour;

  /** Empty if every capacity is 1. */
  private final long[] capacity;

  /** Whether each left an edge between two vertices that both stay. */
  private final boolean[] shortcut;

  private int size;

  /** Contracts in ascending order, and lowers the degrees to match. No leaves may be left. */
  DegreeTwoContraction(EdgeRows graph, Degrees degrees, TwoEnds ends) {
    // Each vertex's place in the arrays above, counted from 1.
    int[] place = new int[graph.vertexCount()];
    int count = 0;
    for (int v = 0; v < place.length; v++) {
      int counted = degrees.edges(v) == 2 ? 1 : 0;
      count += counted;
      place[v] = count * counted;
    }
    vertex = new int[count];
    neighbour = new int[2 * count];
    capacity = new long[degrees.highestCapacity > 1 ? 2 * count : 0];
    shortcut = new boolean[count];
    Arrays.fill(neighbour, NONE);
    if (count > 0) {
      ends.pass(
          place.length,
          VERTICES,
          (end, from, to) -> readRows(end, graph, from, to, place, degrees));
    }
    for (int i = 0; i < count; i++) {
      if (neighbour[2 * i] == vertex[i]) {
        // The last vertex of a cycle has only a loop left.
        vertex[i] = NONE;
      } else {
        contract(i, place, degrees);
      }
    }
  }

  /** Returns how many vertices were contracted. */
  int size() {
    return size;
  }

  private void readRows(int end, EdgeRows graph, int from, int to, int[] place, Degrees degrees) {
    int[] higher = graph.higher;
    for (int u = from; u < to; u++) {
      int own = place[u];
      if (own > 0) {
        vertex[own - 1] = u;
      }
      int last = degrees.edges(u) > 0 ? graph.firstEdge[u + 1] : 0;
      for (int edge = graph.firstEdge[u]; edge < last; edge++) {
        int v = higher[edge];
        if ((own | place[v]) > 0 && degrees.edges(v) > 0) {
          note(end, own, v, graph.capacity(edge));
          note(end, place[v], u, graph.capacity(edge));
        }
      }
    }
  }

  /** Each end of the pass has an entry of its own, and takes the other if it finds both edges. */
  private void note(int end, int place, int to, long edgeCapacity) {
    if (place > 0) {
      int at = 2 * place - 2 + end;
      write(neighbour[at] == NONE ? at : at ^ 1, to, edgeCapacity);
    }
  }

  private void contract(int i, int[] place, Degrees degrees) {
    int at = 2 * i;
    boolean swap =
        capacity(at) != capacity(at + 1)
            ? capacity(at) < capacity(at + 1)
            : neighbour[at] > neighbour[at + 1];
    int heavy = swap ? at + 1 : at;
    int p = neighbour[heavy];
    int q = neighbour[heavy ^ 1];
    long a = capacity(heavy);
    long b = capacity(heavy ^ 1);
    write(at, p, a);
    write(at + 1, q, b);
    redirect(place[p], vertex[i], q, b);
    redirect(place[q], vertex[i], p, b);
    shortcut[i] = p != q && (place[p] | place[q]) == 0;
    degrees.lower(vertex[i], 2, a + b);
    degrees.lower(p, p == q ? 2 : 0, p == q ? a + b : a - b);
    size++;
  }

  private void redirect(int place, int from, int to, long newCapacity) {
    if (place > 0) {
      int at = 2 * place - 2;
      write(neighbour[at] == from ? at : at + 1, to, newCapacity);
    }
  }

  private void write(int at, int to, long newCapacity) {
    neighbour[at] = to;
    if (capacity.length > 0) {
      capacity[at] = newCapacity;
    }
  }

  private long capacity(int at) {
    return capacity.length > 0 ? capacity[at] : 1;
  }

  /** Hands over the edges that stand for contracted vertices. They may repeat other edges. */
  void forEachShortcut(EdgeRows.Visitor consumer) {
    for (int i = 0; i < shortcut.length; i++) {
      if (shortcut[i]) {
        consumer.accept(neighbour[2 * i], neighbour[2 * i + 1], capacity(2 * i + 1));
      }
    }
  }

  /** Puts the contracted vertices into a tree of all the others, last one first. */
  void restore(Forest forest) {
    for (int i = vertex.length - 1; i >= 0; i--) {
      int at = 2 * i;
      if (vertex[i] != NONE) {
        Contractions.restore(
            forest, vertex[i], neighbour[at], neighbour[at + 1], capacity(at), capacity(at + 1));
      }
    }
  }
}
