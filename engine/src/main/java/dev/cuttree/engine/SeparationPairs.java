package dev.cuttree.engine;

import java.util.Arrays;

/** The ways to choose which pair to separate next (section VII of the paper). */
final class SeparationPairs {
  private SeparationPairs() {}

  /** Separates the first vertices, whose degrees are highest and whose cuts can be large. */
  static void highDegree(Partition graph, Dinitz dinitz, int count) {
    separateAmong(graph, dinitz, Math.min(count, graph.realCount));
  }

  /** Separates neighbours, between which a bidirectional search stays small. */
  static void adjacent(Partition graph, Dinitz dinitz) {
    for (int s = graph.realCount - 1; s >= 0; s--) {
      int arc = graph.firstArc[s];
      while (arc < graph.endArc[s] && graph.isReal(s)) {
        if (graph.together(s, graph.head[arc])) {
          dinitz.separate(s, graph.head[arc]);
          // Contraction may have moved the arcs.
          arc = graph.firstArc[s];
        } else {
          arc++;
        }
      }
    }
  }

  /** Separates whatever is left, in the order of the vertices. */
  static void all(Partition graph, Dinitz dinitz) {
    separateAmong(graph, dinitz, graph.realCount);
  }

  /** Keeps the vertices seen so far in different nodes: each new one meets at most one of them. */
  private static void separateAmong(Partition graph, Dinitz dinitz, int count) {
    int[] seenIn = new int[graph.realCount];
    Arrays.fill(seenIn, -1);
    for (int s = 0; s < count; s++) {
      if (!graph.isReal(s)) {
        continue;
      }
      int t = seenIn[graph.nodeOf(s)];
      if (t >= 0) {
        seenIn[graph.nodeOf(t)] = -1;
        dinitz.separate(s, t);
        if (graph.isReal(t)) {
          seenIn[graph.nodeOf(t)] = t;
        }
      }
      if (graph.isReal(s)) {
        seenIn[graph.nodeOf(s)] = s;
      }
    }
  }
}
