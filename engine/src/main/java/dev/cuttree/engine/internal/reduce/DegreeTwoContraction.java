package dev.cuttree.engine.internal.reduce;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.EdgeRows;
import java.util.Arrays;

/**
 * Replaces each vertex with two neighbours by an edge between them (section VIII-B of the paper),
 * and later puts it back into the tree. Exact for any capacities.
 *
 * <p>Let x have an edge of capacity a to p and one of b &le; a to q. Some minimum cut of any other
 * pair keeps x with p, so an edge p-q of capacity b does for both. In the finished tree, x is
 * separated from p either alone, at a + b, or together with q's side, at a - b + &lambda;(p, q).
 * The second is less only if &lambda;(p, q) &lt; 2b, and then p and q are neighbours in the tree:
 * if their path had two edges, the part between those would have a cut lighter than one of them. So
 * x either splits that tree edge or becomes a leaf under p.
 */
final class DegreeTwoContraction {
  /** Whether each vertex was contracted. */
  final boolean[] contracted;

  /** For each vertex with two neighbours, where its two entries start in the arrays below. */
  private final int[] slot;

  /** Once a vertex is contracted these stay as they were then, with the heavier edge first. */
  private final int[] neighbour;

  private final long[] capacity;

  /** Whether a contracted vertex left an edge between two vertices that both stay. */
  private final boolean[] shortcut;

  private final Bridges bridges;

  /** Contracts in ascending order, and lowers the degrees in {@code bridges} to match. */
  DegreeTwoContraction(EdgeRows graph, Bridges bridges, BuildTracker tracker) {
    this.bridges = bridges;
    int n = graph.vertexCount();
    contracted = new boolean[n];
    shortcut = new boolean[n];
    slot = new int[n];
    int slots = 0;
    for (int v = 0; v < n; v++) {
      contracted[v] = bridges.neighbours[v] == 2;
      if (contracted[v]) {
        slot[v] = slots;
        slots += 2;
      }
    }
    neighbour = new int[slots];
    capacity = new long[slots];
    Arrays.fill(neighbour, -1);
    for (int u = 0; u < n; u++) {
      for (int edge = graph.firstEdge[u]; edge < graph.firstEdge[u + 1]; edge++) {
        int v = graph.higher[edge];
        if ((contracted[u] || contracted[v]) && bridges.component[u] == bridges.component[v]) {
          redirect(u, -1, v, graph.capacity(edge));
          redirect(v, -1, u, graph.capacity(edge));
        }
      }
    }
    int count = 0;
    for (int x = 0; x < n; x++) {
      if (contracted[x] && neighbour[slot[x]] == x) {
        // The last vertex of a cycle has only a loop left, and stays.
        contracted[x] = false;
        bridges.neighbours[x] = 0;
      } else if (contracted[x]) {
        contract(x);
        count++;
      }
    }
    tracker.found(count);
  }

  private void contract(int x) {
    int at = slot[x];
    int heavy = at;
    if (capacity[at] != capacity[at + 1]
        ? capacity[at] < capacity[at + 1]
        : neighbour[at] > neighbour[at + 1]) {
      heavy = at + 1;
    }
    int p = neighbour[heavy];
    int q = neighbour[heavy ^ 1];
    long a = capacity[heavy];
    long b = capacity[heavy ^ 1];
    neighbour[at] = p;
    neighbour[at + 1] = q;
    capacity[at] = a;
    capacity[at + 1] = b;
    redirect(p, x, q, b);
    redirect(q, x, p, b);
    shortcut[x] = p != q && !contracted[p] && !contracted[q];
    bridges.degree[p] -= p == q ? a + b : a - b;
  }

  private void redirect(int vertex, int from, int to, long newCapacity) {
    if (contracted[vertex]) {
      int at = neighbour[slot[vertex]] == from ? slot[vertex] : slot[vertex] + 1;
      neighbour[at] = to;
      capacity[at] = newCapacity;
    }
  }

  /** Hands over the edges that stand for contracted vertices. They may repeat other edges. */
  void forEachShortcut(EdgeRows.Visitor consumer) {
    for (int x = 0; x < shortcut.length; x++) {
      if (shortcut[x]) {
        consumer.accept(neighbour[slot[x]], neighbour[slot[x] + 1], capacity[slot[x] + 1]);
      }
    }
  }

  /** Puts the contracted vertices into a tree of all the others, last one first. */
  void restore(int[] parent, long[] weight) {
    for (int x = contracted.length - 1; x >= 0; x--) {
      if (!contracted[x]) {
        continue;
      }
      int p = neighbour[slot[x]];
      int q = neighbour[slot[x] + 1];
      long a = capacity[slot[x]];
      long b = capacity[slot[x] + 1];
      if (parent[p] == q && weight[p] < 2 * b) {
        parent[x] = q;
        weight[x] = weight[p];
        parent[p] = x;
        weight[p] += a - b;
      } else if (parent[q] == p && weight[q] < 2 * b) {
        parent[x] = p;
        weight[x] = weight[q] + a - b;
        parent[q] = x;
      } else {
        parent[x] = p;
        weight[x] = a + b;
      }
    }
  }
}
