package dev.cuttree.engine.internal.mend;

import dev.cuttree.engine.internal.network.Forest;
import java.util.Arrays;

/** Roots a cut tree that is given as parents and weights, and finds the subtrees under the root. */
final class Subtrees {
  private Subtrees() {}

  /**
   * Makes a vertex the root, and hangs every other component directly under it, in place. Neither
   * changes the value of any cut.
   *
   * @return for each vertex the top of its subtree, and for the root itself
   */
  static int[] hang(int[] parent, long[] weight, int root) {
    Arrays.setAll(parent, v -> weight[v] == 0 ? -1 : parent[v]);
    Forest.hang(parent, weight, root, -1, 0);
    int[] top = new int[parent.length];
    Arrays.fill(top, -1);
    top[root] = root;
    for (int v = 0; v < parent.length; v++) {
      if (v != root && (weight[v] == 0 || parent[v] == root)) {
        parent[v] = root;
        top[v] = v;
      }
    }
    for (int v = 0; v < parent.length; v++) {
      int known = v;
      while (top[known] < 0) {
        known = parent[known];
      }
      for (int at = v; at != known; at = parent[at]) {
        top[at] = top[known];
      }
    }
    return top;
  }

  /**
   * Returns the vertex of the largest component that leaves no subtree with over half of its size.
   *
   * @param size each vertex's own; overwritten
   */
  static int centre(int[] parent, long[] weight, long[] size) {
    int[] waitingFor = new int[parent.length];
    for (int v = 0; v < parent.length; v++) {
      if (weight[v] > 0) {
        waitingFor[parent[v]]++;
      }
    }
    int[] largestChild = new int[parent.length];
    Arrays.fill(largestChild, -1);
    int largest = 0;
    for (int start = 0; start < parent.length; start++) {
      for (int v = start; waitingFor[v] == 0; v = parent[v]) {
        waitingFor[v] = -1;
        largest = size[v] >= size[largest] ? v : largest;
        if (weight[v] == 0) {
          break;
        }
        int up = parent[v];
        size[up] += size[v];
        waitingFor[up]--;
        if (largestChild[up] < 0 || size[v] > size[largestChild[up]]) {
          largestChild[up] = v;
        }
      }
    }
    int centre = largest;
    while (largestChild[centre] >= 0 && 2 * size[largestChild[centre]] > size[largest]) {
      centre = largestChild[centre];
    }
    return centre;
  }
}
