package dev.cuttree.engine.internal.paper;

import dev.cuttree.engine.internal.network.Capacities;
import dev.cuttree.engine.internal.network.EdgeRows;
import java.util.Arrays;
import java.util.BitSet;

/** Changes residual capacities, and restores them at the cost of the arcs touched. */
final class FlowLog {
  private int[] arcs = new int[16];
  private long[] before = new long[16];
  private int size;

  void add(Capacities residual, int arc, long amount) {
    if (size == arcs.length) {
      makeRoom(residual.size());
    }
    arcs[size] = arc;
    before[size++] = residual.get(arc);
    residual.add(arc, amount);
  }

  void undo(Capacities residual) {
    while (size > 0) {
      size--;
      residual.set(arcs[size], before[size]);
    }
  }

  /** Only an arc's first entry matters, so a long flow cannot outgrow its network. */
  private void makeRoom(int arcCount) {
    if (size > arcCount / Long.SIZE) {
      BitSet listed = new BitSet(arcCount);
      int kept = 0;
      for (int i = 0; i < size; i++) {
        if (!listed.get(arcs[i])) {
          listed.set(arcs[i]);
          arcs[kept] = arcs[i];
          before[kept++] = before[i];
        }
      }
      size = kept;
    }
    if (size > arcs.length / 2) {
      int length = (int) Math.min(2L * arcs.length, 2L * EdgeRows.MAX_EDGES + 1);
      arcs = Arrays.copyOf(arcs, length);
      before = Arrays.copyOf(before, length);
    }
  }
}
