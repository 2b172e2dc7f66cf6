package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.flow.CutFinder;
import dev.cuttree.engine.internal.network.Network;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds one source's minimum cut from the root, on any thread, and adds it to the levels. */
final class Separator {
  private final Layout layout;
  private final Network network;
  private final int[] firstArc;
  private final int[] head;
  private final int[] lowestNeighbour;
  private final Levels levels;
  private final long[] level;
  private final Overlaps overlaps;
  private final Sweep sweep;

  /** For each thread, what its long flows ask now and then. */
  private final IntPredicate[] givesUp;

  Separator(Levels levels, Sweep sweep, Overlaps overlaps) {
    layout = sweep.layout;
    network = layout.network;
    this.levels = levels;
    this.sweep = sweep;
    firstArc = network.firstArc;
    head = network.head;
    lowestNeighbour = sweep.lowestNeighbour;
    level = levels.level;
    this.overlaps = overlaps;
    givesUp = new IntPredicate[sweep.threadCount()];
    for (int i = 0; i < givesUp.length; i++) {
      int thread = i;
      givesUp[i] = at -> givesUp(thread, layout.vertex(at));
    }
  }

  /**
   * Returns the cut's side, or null if the source is a leaf, has become moot or was postponed.
   *
   * @param guess of the cut's value; the higher it is, the fewer vertices are in the sink
   * @param eitherSide whether the side may be the root's
   */
  @Nullable Side separate(int v, long guess, int thread, boolean eitherSide) {
    int at = layout.place(v);
    long degree = network.degree(at);
    if (drainsInTwoSteps(at, degree) && !levels.isHeld(v)) {
      levels.addLeaf(v, degree);
      return null;
    }
    if (overlaps.postpones(thread, v)) {
      return null;
    }
    CutFinder finder = sweep.finder(thread, level, givesUp[thread]);
    Side side = byFlow(v, degree, Math.min(guess, degree), finder, eitherSide);
    overlaps.retract(thread);
    return side;
  }

  private boolean givesUp(int thread, int v) {
    overlaps.announce(thread, v);
    return levels.isMoot(v) || overlaps.postpones(thread, v);
  }

  /**
   * Returns whether each neighbour of v is in the sink or can pass its share straight on to it.
   * Such paths share no arc, so nothing is written. This settles most vertices of a social graph.
   */
  private boolean drainsInTwoSteps(int v, long degree) {
    for (int arc = firstArc[v + 1] - 1, first = firstArc[v]; arc >= first; arc--) {
      int w = head[arc];
      long left = network.capacity(arc);
      while (arc > first && head[arc - 1] == w) {
        left += network.capacity(--arc);
      }
      if ((left == 1 && level[lowestNeighbour[w]] >= degree) || level[w] >= degree) {
        continue;
      }
      // The list holds v, and what follows it is seldom in the sink.
      for (int next = firstArc[w]; left > 0; next++) {
        if (head[next] >= v) {
          return false;
        }
        if (level[head[next]] >= degree) {
          left -= network.capacity(next);
        }
      }
    }
    return true;
  }

  /**
   * Any threshold gives the true cut if the flow does not exceed it, as long as the sides around
   * the source stay out of the sink. Another thread may find such a side meanwhile.
   */
  private @Nullable Side byFlow(
      int v, long degree, long guess, CutFinder finder, boolean eitherSide) {
    long workBefore = finder.work();
    long threshold = guess;
    while (true) {
      boolean wasHeld = levels.isHeld(v);
      threshold = wasHeld ? Math.max(threshold, levels.above(v)) : threshold;
      long value =
          finder.run(layout.place(v), degree, layout.place(levels.root()), threshold, eitherSide);
      if (value == CutFinder.MOOT) {
        return null;
      }
      if (wasHeld != levels.isHeld(v)) {
        continue;
      }
      if (value > threshold) {
        threshold = value < degree ? value + 1 : degree;
      } else if (value == degree) {
        levels.addLeaf(v, degree);
        return null;
      } else {
        int[] vertices = layout.vertices(finder.side());
        Side side =
            new Side(v, value, vertices, finder.sideHoldsRoot(), finder.work() - workBefore);
        levels.add(side);
        return side;
      }
    }
  }
}
