package dev.cuttree.engine.internal.flow;

import dev.cuttree.engine.internal.network.Network;
import java.util.Arrays;

/**
 * Each vertex's distance from the sink as it once was, which tells a search where to go first. It
 * is measured again when the flows since have cost a few times as much as that does, and for a new
 * root.
 */
final class Distances {
  private static final int WORK_PER_ARC = 4;
  private static final int FAR = Integer.MAX_VALUE;

  private final Flow flow;
  private final Network network;
  private final int[] distance;
  private long staleAt;
  private int lastRoot;

  Distances(Flow flow) {
    this.flow = flow;
    network = flow.network;
    distance = new int[network.vertexCount];
  }

  int of(int v) {
    return distance[v];
  }

  /** Returns the vertex of the sink that the distances lead the source to, or else the root. */
  int goal(int root) {
    if (flow.work >= staleAt || root != lastRoot) {
      lastRoot = root;
      measure();
    }
    int u = flow.source;
    while (distance[u] > 0 && distance[u] < FAR) {
      int arc = network.firstArc[u];
      while (distance[network.head[arc]] >= distance[u]) {
        arc++;
      }
      flow.work += arc - network.firstArc[u] + 1;
      u = network.head[arc];
    }
    return u != flow.source && flow.isSink(u) ? u : root;
  }

  private void measure() {
    Arrays.fill(distance, FAR);
    int[] queue = new int[distance.length];
    int size = 0;
    for (int v = 0; v < distance.length; v++) {
      if (flow.isSink(v)) {
        distance[v] = 0;
        queue[size++] = v;
      }
    }
    for (int i = 0; i < size; i++) {
      int u = queue[i];
      for (int arc = network.firstArc[u]; arc < network.firstArc[u + 1]; arc++) {
        int w = network.head[arc];
        if (distance[w] == FAR) {
          distance[w] = distance[u] + 1;
          queue[size++] = w;
        }
      }
    }
    flow.addUpkeep(network.arcCount());
    staleAt = flow.work + (long) WORK_PER_ARC * network.arcCount();
  }
}
