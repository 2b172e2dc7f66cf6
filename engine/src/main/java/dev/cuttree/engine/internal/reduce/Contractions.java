package dev.cuttree.engine.internal.reduce;

import dev.cuttree.engine.internal.network.Forest;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Vertices that were replaced by an edge between their two neighbours (section VIII-B of the
 * paper), and the way to put them back into the tree. Exact for any capacities.
 *
 * <p>Let x have an edge of capacity a to p and one of b &le; a to q. Some minimum cut of any other
 * pair keeps x with p, so an edge p-q of capacity b does for both. In the finished tree, x is
 * separated from p either alone, at a + b, or together with q's side, at a - b + &lambda;(p, q).
 * The second is less only if &lambda;(p, q) &lt; 2b, and then p and q are neighbours in the tree:
 * if their path had two edges, the part between those would have a cut lighter than one of them. So
 * x either splits that tree edge or becomes a leaf under p.
 */
final class Contractions {
  /** Each one's x, p and q. */
  private final IntArrayList vertices = new IntArrayList();

  /** Each one's a and b. */
  private final LongArrayList capacities = new LongArrayList();

  void add(int x, int p, int q, long a, long b) {
    vertices.add(x);
    vertices.add(p);
    vertices.add(q);
    capacities.add(a);
    capacities.add(b);
  }

  int size() {
    return vertices.size() / 3;
  }

  /** Puts them into a tree of all the others, last one first. */
  void restore(Forest forest) {
    int[] vertex = vertices.elements();
    long[] capacity = capacities.elements();
    for (int i = size() - 1; i >= 0; i--) {
      restore(
          forest,
          vertex[3 * i],
          vertex[3 * i + 1],
          vertex[3 * i + 2],
          capacity[2 * i],
          capacity[2 * i + 1]);
    }
  }

  /** Puts one back. For a vertex with a single neighbour, p and q are the same. */
  static void restore(Forest forest, int x, int p, int q, long a, long b) {
    int[] parent = forest.parent;
    long[] weight = forest.weight;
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
