package dev.cuttree.engine.internal.network;

import java.util.stream.IntStream;

/**
 * A part of the graph whose tree can be found without looking at the rest.
 *
 * <p>The contracted vertices come first, then the real ones in the order of the reductions. The
 * first real one is its root.
 */
public final class Piece {
  private static final long[] NO_LEVELS = {};

  public final Network network;

  /** What each vertex stands for; see {@link TreeEdges}. */
  public final int[] label;

  /** For each contracted vertex, its degree, which is also its connectivity to the root. */
  public final long[] contractedLevel;

  public Piece(Network network, int[] label, long[] contractedLevel) {
    this.network = network;
    this.label = label;
    this.contractedLevel = contractedLevel;
  }

  /** Makes a piece of real vertices only. */
  public Piece(Network network, int[] label) {
    this(network, label, NO_LEVELS);
  }

  /** Returns a whole graph as one piece, in its own numbering rather than by degree. */
  public static Piece whole(EdgeRows graph) {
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

  public int firstReal() {
    return contractedLevel.length;
  }

  public int realCount() {
    return label.length - firstReal();
  }
}
