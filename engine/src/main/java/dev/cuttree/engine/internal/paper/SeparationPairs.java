package dev.cuttree.engine.internal.paper;

import java.util.Arrays;

/** The ways to choose which pair to separate next (section VII of the paper). */
public final class SeparationPairs {
  private final Partition graph;
  private final Dinitz dinitz;

  /** The admitted real vertex in each node, or -1. */
  private final int[] admittedIn;

  public SeparationPairs(Partition graph, Dinitz dinitz) {
    this.graph = graph;
    this.dinitz = dinitz;
    admittedIn = new int[graph.givenCount];
    Arrays.fill(admittedIn, -1);
  }

  /** Separates the first vertices, whose degrees are highest and whose cuts can be large. */
  static void highDegree(Partition graph, Dinitz dinitz, int count) {
    separateAmong(graph, dinitz, Math.min(count, graph.givenCount));
  }

  /** Separates neighbours, between which a bidirectional search stays small. */
  static void adjacent(Partition graph, Dinitz dinitz) {
    for (int s = graph.givenCount - 1; s >= 0; s--) {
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
    separateAmong(graph, dinitz, graph.givenCount);
  }

  private static void separateAmong(Partition graph, Dinitz dinitz, int count) {
    SeparationPairs pairs = new SeparationPairs(graph, dinitz);
    for (int v = 0; v < count; v++) {
      pairs.admit(v);
    }
  }

  /** Separates a vertex from all that were admitted before. At most one shares its node. */
  public void admit(int v) {
    if (!graph.isReal(v)) {
      return;
    }
    int earlier = admittedIn[graph.nodeOf(v)];
    if (earlier >= 0) {
      admittedIn[graph.nodeOf(v)] = -1;
      // Between equals the source leaves the node, so that the next pair is close together too.
      dinitz.separate(earlier, v);
      remember(earlier);
    }
    remember(v);
  }

  private void remember(int v) {
    if (graph.isReal(v)) {
      admittedIn[graph.nodeOf(v)] = v;
    }
  }
}
