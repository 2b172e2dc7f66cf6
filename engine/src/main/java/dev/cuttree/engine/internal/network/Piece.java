package dev.cuttree.engine.internal.network;

import java.util.stream.IntStream;

/**
 * A part of the graph whose tree can be found without looking at the rest.
 *
 * <p>The contracted vertices come first, then the real ones in the order of the reductions. The
 * first real one is its root.
 */
public final class Piece {
  /** In the piece of a side, the vertex that stands for all that is not in the side. */
  public static final int OUTSIDE = 0;

  public final Network network;

  /** What each vertex stands for; see {@link TreeEdges}. */
  public final int[] label;

  /** Whether each contracted vertex is a minimum cut by itself, between it and the root. */
  public final boolean isAnchored;

  private final int firstReal;

  public Piece(Network network, int[] label, int firstReal, boolean isAnchored) {
    this.network = network;
    this.label = label;
    this.firstReal = firstReal;
    this.isAnchored = isAnchored;
  }

  /** Makes a piece of real vertices only. */
  public Piece(Network network, int[] label) {
    this(network, label, 0, true);
  }

  /** Returns a whole graph as one piece, in its own numbering rather than by degree. */
  public static Piece whole(EdgeRows graph) {
    int[] room = new int[graph.vertexCount()];
    graph.forEachEdge(
        (u, v, capacity) -> {
          room[u]++;
          room[v]++;
        });
    NetworkBuilder builder = new NetworkBuilder(room, graph.highestCapacity(), TwoEnds.ONE);
    graph.forEachEdge(builder::add);
    return new Piece(builder.build(), IntStream.range(0, room.length).toArray());
  }

  public int firstReal() {
    return firstReal;
  }

  public int realCount() {
    return label.length - firstReal();
  }
}
