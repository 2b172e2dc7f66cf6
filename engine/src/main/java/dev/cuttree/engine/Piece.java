package dev.cuttree.engine;

import java.util.stream.IntStream;

/**
 * A part of the graph whose tree can be found without looking at the rest.
 *
 * <p>The contracted vertices come first, then the real ones by descending degree.
 */
final class Piece {
  final Network network;

  /** What each vertex stands for; see {@link TreeEdges}. */
  final int[] label;

  /** The lowest real vertex, and so the one of highest degree. */
  final int firstReal;

  /** For each vertex, a lower bound on its connectivity to {@code firstReal}. */
  final long[] level;

  /** For how many generations in a row this piece has kept most of its parent. */
  final int stalls;

  Piece(Network network, int[] label, int firstReal, long[] level, int stalls) {
    this.network = network;
    this.label = label;
    this.firstReal = firstReal;
    this.level = level;
    this.stalls = stalls;
  }

  /** Makes a piece of real vertices about which nothing is known yet. */
  Piece(Network network, int[] label) {
    this(network, label, 0, new long[label.length], 0);
  }

  /** Returns a whole graph as one piece, in its own numbering rather than by degree. */
  static Piece whole(Graph graph) {
    int[] room = new int[graph.vertexCount()];
    graph.forEachEdge(
        (u, v, capacity) -> {
          room[u]++;
          room[v]++;
        });
    Network network = new Network(room);
    graph.forEachEdge(network::add);
    network.link();
    return new Piece(network, IntStream.range(0, room.length).toArray());
  }
}
