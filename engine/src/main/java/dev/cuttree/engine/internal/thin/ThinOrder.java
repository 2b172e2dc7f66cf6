package dev.cuttree.engine.internal.thin;

import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import java.util.Arrays;

/** Tells whether a piece is long and thin, like a ladder, a chain of cliques or a ring. */
final class ThinOrder {
  private static final int SMALLEST_PIECE = 128;
  private static final int[] NOT_THIN = {};

  private ThinOrder() {}

  /** Returns a thin piece's vertices from one end to the other, and none for any other piece. */
  static int[] of(Piece piece) {
    Network network = piece.network;
    if (network.vertexCount < SMALLEST_PIECE) {
      return NOT_THIN;
    }
    // Around a component, the outside has no edges.
    int[] order = new int[network.vertexCount - (network.arcCount(Piece.OUTSIDE) == 0 ? 1 : 0)];
    boolean isThin =
        search(network, piece.firstReal(), order)
            && search(network, order[order.length - 1], order);
    return isThin ? order : NOT_THIN;
  }

  /**
   * Lists the vertices by distance from a start, then by number. Returns false as soon as one
   * distance has more than the square root of all, which in most graphs is at once, and if some are
   * out of reach.
   */
  private static boolean search(Network network, int start, int[] order) {
    int widest = (int) Math.sqrt(order.length);
    boolean[] seen = new boolean[network.vertexCount];
    seen[start] = true;
    order[0] = start;
    int size = 1;
    for (int from = 0, to = 1; from < to; from = to, to = size) {
      for (int i = from; i < to; i++) {
        for (int arc = network.firstArc[order[i]]; arc < network.firstArc[order[i] + 1]; arc++) {
          int v = network.head[arc];
          if (!seen[v]) {
            seen[v] = true;
            order[size++] = v;
          }
        }
        if (size - to > widest) {
          return false;
        }
      }
      Arrays.sort(order, to, size);
    }
    return size == order.length;
  }
}
