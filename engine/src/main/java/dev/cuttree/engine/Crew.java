package dev.cuttree.engine;

import java.util.Deque;

/** Solves pieces until none is left. */
final class Crew {
  private Crew() {}

  static void solve(Deque<Piece> pieces, int threads, TreeEdges tree, Monitor monitor) {
    while (!pieces.isEmpty()) {
      Piece piece = pieces.pop();
      GrowingSink pass = new GrowingSink(piece, monitor);
      pass.work(piece.network.capacity);
      Carving carving = new Carving(piece, tree, monitor);
      for (Side side : pass.sides) {
        carving.carve(side, pieces::push);
      }
      carving.finish();
    }
  }
}
