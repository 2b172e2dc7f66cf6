package dev.cuttree.engine;

import java.util.stream.IntStream;

/**
 * A part of the graph whose tree can be found without looking at the rest.
 *
 * <p>The contracted vertices come first, then the real ones in the order of {@link Reductions}. The
 * first real one is its root.
 */
final class Piece {
  private static final long[] NO_LEVELS = {};

  final Network network;

  /** What each vertex stands for; see {@link TreeEdges}. */
  final int[] label;

  /** For each contracted vertex, its degree, which is also its connectivity to the root. */
  final long[] contractedLevel;

  Piece(Network network, int[] label, long[] contractedLevel) {
    this.network = network;
    this.label = label;
    this.contractedLevel = contractedLevel;
  }

  /** Makes a piece of real vertices only. */
  Piece(Network network, int[] label) {
    this(network, label, NO_LEVELS);
  }

  /** Returns a whole graph as one piece, in its own numbering rather than by degree. */
  static Piece whole(Graph graph) {
    int[] room = new int[graph.vertexCount()];
    graph.forEachEdge(
        (u, v, capacity) -> {
          room[u]++;
          room[v]++;
        });
    Network network = new Network(room, true);
    graph.forEachEdge(network::add);
    network.link();
    return new Piece(network, IntStream.range(0, room.length).toArray());
  }

  int firstReal() {
    return contractedLevel.length;
  }

  int realCount() {
    return label.length - firstReal();
  }
}
