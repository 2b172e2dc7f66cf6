package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;

/**
 * The first sources of a pass, whose cuts can be large enough to change its course.
 *
 * <p>If most of the piece lies with a source, that becomes the root, and it is the old root's side
 * that is left to a later pass. If a sparse piece loses a large side, the pass ends, so that no
 * other long flow has to cross it. Either way, what threads found beyond that source is forgotten.
 */
final class Opening {
  /** It takes so many vertices after the last root. */
  private static final int SOURCES = 128;

  /** It takes fewer once so many have sides, since their flows can be long. */
  private static final int MOST_SIDES = 8;

  /** It ends only between blocks of so many, and so at the same place however threads raced. */
  private static final int BLOCK = 16;

  private static final int FEWEST_TO_END_EARLY = 16;
  private static final int LARGE_PART = 8;

  private final Network network;
  private final Levels levels;
  private final Sweep sweep;
  private final Separator separator;

  private boolean endsPass;

  Opening(Network network, Levels levels, Sweep sweep, Separator separator) {
    this.network = network;
    this.levels = levels;
    this.sweep = sweep;
    this.separator = separator;
  }

  /** Returns the next source. */
  int run(BuildTracker tracker) {
    int next = levels.root() + 1;
    while (next < network.vertexCount && !endsPass) {
      int taken = next - levels.root() - 1;
      if (taken % BLOCK == 0 && (taken >= SOURCES || levels.sidesSinceRoot() >= MOST_SIDES)) {
        break;
      }
      next =
          sweep.run(next, Math.min(network.vertexCount, next - taken % BLOCK + BLOCK), this::take);
      if (levels.hasTurn()) {
        int last = levels.rewind();
        tracker.worked(network.vertexCount);
        next = last + 1;
        endsPass = !levels.waits(last) && isLarge(levels.lastSide());
      }
    }
    return next;
  }

  /** Returns whether the rest is better off as a new piece. */
  boolean endsPass() {
    return endsPass;
  }

  private void take(int thread, int from, int to) {
    for (int v = from; v < to; v++) {
      Side side = levels.isMoot(v) ? null : separator.separate(v, Long.MAX_VALUE, thread, true);
      if (side != null && (side.holdsRoot() || isLarge(side))) {
        levels.turnAt(v);
        sweep.stop();
      }
    }
  }

  private boolean isLarge(Side side) {
    int n = network.vertexCount;
    return n >= FEWEST_TO_END_EARLY
        && network.isSparse()
        && side.vertices().length >= n / LARGE_PART;
  }
}
