package dev.cuttree.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Separates every vertex of a piece from its root. */
final class GrowingSink {
  final Piece piece;
  final List<Side> sides = new ArrayList<>();
  private final Monitor monitor;
  private final boolean[] covered;

  GrowingSink(Piece piece, Monitor monitor) {
    this.piece = piece;
    this.monitor = monitor;
    piece.level[piece.firstReal] = Long.MAX_VALUE;
    covered = new boolean[piece.label.length];
  }

  void work(long[] residual) {
    long[] level = piece.level;
    SinkFlow flow = new SinkFlow(piece.network, residual, level, monitor);
    for (int v = piece.firstReal + 1; v < level.length; v++) {
      if (covered[v]) {
        continue;
      }
      long degree = flow.degree(v);
      long value = flow.drainsNearby(v, degree) ? degree : flow.run(v, degree, degree);
      if (value == degree) {
        level[v] = degree;
      } else {
        int[] side = flow.side();
        Arrays.sort(side);
        for (int u : side) {
          covered[u] = true;
          level[u] = value;
        }
        sides.add(new Side(v, value, side));
      }
    }
    monitor.worked(flow.work);
  }
}
