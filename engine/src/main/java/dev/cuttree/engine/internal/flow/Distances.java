package dev.cuttree.engine.internal.flow;

import dev.cuttree.engine.internal.network.Network;
import java.util.Arrays;

/**
 * Each vertex's distance from the sink as it once was, which tells a search where to go first. It
 * is measured again when the flows since have cost a few times as much as that does, and for a new
 * root.
 *
 * <p>Light arcs count only towards vertices that no other arcs lead to. Otherwise light edges to a
 * hub would make every place look near, though little can flow that way.
 */
final class Distances {
  private static final int WORK_PER_ARC = 4;

  /** An arc is light if the mean capacity is at least so many times its own. */
  private static final int MEAN_PER_LIGHT = 32;

  private static final int FAR = Integer.MAX_VALUE;

  private final Flow flow;
  private final Network network;
  private final long light;
  private final int[] distance;

  /** The vertex of the sink that each distance was measured from. */
  private final int[] nearest;

  private long staleAt;
  private int lastRoot;

  Distances(Flow flow) {
    this.flow = flow;
    network = flow.network;
    light = (long) (meanCapacity(network) / MEAN_PER_LIGHT);
    distance = new int[network.vertexCount];
    nearest = new int[network.vertexCount];
  }

  private static double meanCapacity(Network network) {
    double sum = 0;
    for (int v = 0; v < network.vertexCount; v++) {
      sum += (double) network.degree(v);
    }
    return sum / network.arcCount();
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
    int goal = distance[flow.source] < FAR ? nearest[flow.source] : root;
    return goal != flow.source && flow.isSink(goal) ? goal : root;
  }

  private void measure() {
    Arrays.fill(distance, FAR);
    int[] queue = new int[distance.length];
    int size = 0;
    for (int v = 0; v < distance.length; v++) {
      if (flow.isSink(v)) {
        distance[v] = 0;
        nearest[v] = v;
        queue[size++] = v;
      }
    }
    for (int done = 0; done < size; ) {
      int from = done;
      for (; done < size; done++) {
        size = addNeighbours(queue[done], light, distance[queue[done]] + 1, queue, size);
      }
      int beyond = distance[queue[done - 1]] + 1;
      for (int i = from; light > 0 && i < done && size < queue.length; i++) {
        size = addNeighbours(queue[i], 0, beyond, queue, size);
      }
    }
    staleAt = flow.work + (long) WORK_PER_ARC * network.arcCount();
  }

  /** Queues the new vertices that arcs above a capacity lead to, and returns the queue's size. */
  private int addNeighbours(int u, long above, int theirDistance, int[] queue, int oldSize) {
    flow.addUpkeep(network.arcCount(u));
    int size = oldSize;
    for (int arc = network.firstArc[u]; arc < network.firstArc[u + 1]; arc++) {
      int w = network.head[arc];
      if (distance[w] == FAR && network.capacity(arc) > above) {
        distance[w] = theirDistance;
        nearest[w] = nearest[u];
        queue[size++] = w;
      }
    }
    return size;
  }
}
