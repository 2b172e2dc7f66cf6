package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.flow.CutFinder;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import org.jspecify.annotations.Nullable;

/** Finds one source's minimum cut from the root, on any thread, and adds it to the levels. */
final class Separator {
  /** A flow gives way to an {@link InnerSide} that copies at most so many times its work. */
  private static final int ARCS_PER_WORK = 4;

  private final Layout layout;
  private final Network network;
  private final int[] firstArc;
  private final int[] head;
  private final int[] lowestNeighbour;
  private final Levels levels;
  private final long[] level;
  private final Overlaps overlaps;
  private final Sweep sweep;

  private final Opening opening;
  private final BuildTracker tracker;
  private final CutFinder.Referee[] referees;

  /** For each thread, the side within which its flow is to start again. */
  private final @Nullable Side[] retreats;

  Separator(Levels levels, Sweep sweep, Overlaps overlaps, Opening opening, BuildTracker tracker) {
    layout = sweep.layout;
    network = layout.network;
    this.levels = levels;
    this.sweep = sweep;
    firstArc = network.firstArc;
    head = network.head;
    lowestNeighbour = sweep.lowestNeighbour;
    level = levels.level;
    this.overlaps = overlaps;
    this.opening = opening;
    this.tracker = tracker;
    referees = new CutFinder.Referee[sweep.threadCount()];
    retreats = new Side[referees.length];
    for (int i = 0; i < referees.length; i++) {
      int thread = i;
      referees[i] = (at, work) -> givesUp(thread, layout.vertex(at), work);
    }
  }

  /**
   * Returns the cut's side, or null if the source is a leaf, has become moot or was postponed.
   *
   * @param guess of the cut's value; the higher it is, the fewer vertices are in the sink
   */
  @Nullable Side separate(int v, long guess, int thread) {
    int at = layout.place(v);
    long degree = network.degree(at);
    if (drainsInTwoSteps(at, degree) && !levels.isHeld(v)) {
      levels.addLeaf(v, degree);
      return null;
    }
    if (overlaps.postpones(thread, v)) {
      return null;
    }
    CutFinder finder = sweep.finder(thread, level, referees[thread]);
    Side side = byFlow(v, degree, Math.min(guess, degree), finder);
    overlaps.retract(thread);
    Side around = retreats[thread];
    if (around == null) {
      return side;
    }
    retreats[thread] = null;
    side = InnerSide.find(layout.original, v, around, tracker);
    if (side.value() == degree) {
      levels.addLeaf(v, degree);
      return null;
    }
    levels.add(side);
    return side;
  }

  private boolean givesUp(int thread, int v, long work) {
    overlaps.announce(thread, v);
    if (levels.isMoot(v)) {
      return true;
    }
    // In the opening the root's side may be wanted, which only the whole piece shows.
    Side around = levels.isHeld(v) && !opening.mayHold(v) ? levels.sideAround(v) : null;
    if (around != null && around.arcs() <= ARCS_PER_WORK * work) {
      retreats[thread] = around;
      return true;
    }
    return overlaps.postpones(thread, v);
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
  private @Nullable Side byFlow(int v, long degree, long guess, CutFinder finder) {
    boolean eitherSide = opening.mayHold(v);
    long workBefore = finder.work();
    long threshold = guess;
    while (true) {
      boolean wasHeld = levels.isHeld(v);
      threshold = wasHeld ? Math.max(threshold, levels.above(v)) : threshold;
      long value =
          finder.run(layout.place(v), degree, layout.place(levels.root()), threshold, eitherSide);
      if (value == CutFinder.GIVEN_UP) {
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
        int arcs = network.arcCount(finder.side());
        int[] vertices = layout.vertices(finder.side());
        Side side =
            new Side(v, value, vertices, arcs, finder.sideHoldsRoot(), finder.work() - workBefore);
        levels.add(side);
        return side;
      }
    }
  }
}
