package dev.cuttree.engine.internal.network;

/** Renumbers the first vertices of a network in place, and keeps its lists in order. */
public final class Rotation {
  private Rotation() {}

  /**
   * Makes v the first vertex, and moves those before it up by one. Any numbers that were taken from
   * the network are then out of date.
   */
  public static void moveToFront(Network network, int v) {
    int[] firstArc = network.firstArc;
    int[] head = network.head;
    for (int u = 0; u < network.vertexCount; u++) {
      int below = firstArc[u];
      while (below < firstArc[u + 1] && head[below] < v) {
        head[below++]++;
      }
      int end = below;
      while (end < firstArc[u + 1] && head[end] == v) {
        head[end++] = 0;
      }
      rotate(network, firstArc[u], below, end);
    }
    int arcs = network.arcCount(v);
    rotate(network, 0, firstArc[v], firstArc[v + 1]);
    for (int u = v; u > 0; u--) {
      firstArc[u] = firstArc[u - 1] + arcs;
    }
  }

  /** Puts the arcs from {@code middle} up to {@code to} before those from {@code from} on. */
  private static void rotate(Network network, int from, int middle, int to) {
    if (from < middle && middle < to) {
      reverse(network, from, middle);
      reverse(network, middle, to);
      reverse(network, from, to);
    }
  }

  private static void reverse(Network network, int from, int to) {
    int[] head = network.head;
    Capacities capacities = network.capacities;
    for (int low = from, high = to - 1; low < high; low++, high--) {
      int lowHead = head[low];
      head[low] = head[high];
      head[high] = lowHead;
      if (network.highestCapacity > 1) {
        long lowCapacity = capacities.get(low);
        capacities.set(low, capacities.get(high));
        capacities.set(high, lowCapacity);
      }
    }
  }
}
