package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.flow.CutFinder;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import org.jspecify.annotations.Nullable;

/** Finds one source's minimum cut from the root, on any thread, and adds it to the levels. */
final class Separator {
  /** Stands for no guess, so that the source's degree is the threshold. */
  static final long BY_DEGREE = 0;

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
  private final CutFinder.Referee[] referees;
  private final Lookout[] lookouts;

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
    referees = new CutFinder.Referee[sweep.threadCount()];
    lookouts = new Lookout[referees.length];
    for (int i = 0; i < referees.length; i++) {
      int thread = i;
      referees[i] = (at, threshold, work) -> givesUp(thread, layout.vertex(at), threshold, work);
      lookouts[i] = new Lookout(layout.original, levels, tracker);
    }
  }

  /**
   * Returns the cut's side, or null if the source is a leaf, has become moot or was postponed.
   *
   * @param guess of the cut's value, up to the degree, or {@link #BY_DEGREE}; the higher it is, the
   *     fewer vertices are in the sink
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
    lookouts[thread].start(guess != BY_DEGREE);
    Side side = byFlow(v, degree, guess == BY_DEGREE ? degree : guess, thread);
    overlaps.retract(thread);
    return side;
  }

  private boolean givesUp(int thread, int v, long threshold, long work) {
    overlaps.announce(thread, v);
    // In the opening the root's side may be wanted, which only the whole piece shows.
    return levels.isMoot(v)
        || (!opening.mayHold(v) && lookouts[thread].findsCut(v, threshold, work))
        || overlaps.postpones(thread, v);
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
   * the source stay out of the sink. Another thread may find such a side meanwhile. A flow that
   * does exceed it shows that no cut is lighter.
   */
  private @Nullable Side byFlow(int v, long degree, long guess, int thread) {
    CutFinder finder = sweep.finder(thread, level, referees[thread]);
    int root = layout.place(levels.root());
    long workBefore = finder.work();
    long threshold = guess;
    Side nearby = null;
    while (true) {
      boolean wasHeld = levels.isHeld(v);
      threshold = wasHeld ? Math.max(threshold, levels.above(v)) : threshold;
      long value = finder.run(layout.place(v), degree, root, threshold, opening.mayHold(v));
      if (value == CutFinder.GIVEN_UP) {
        nearby = lookouts[thread].take();
        if (nearby == null) {
          return null;
        }
        if (lookouts[thread].isExact()) {
          return settle(nearby, degree);
        }
        threshold = nearby.value();
      } else if (wasHeld == levels.isHeld(v)) {
        if (value <= threshold) {
          return settle(sideOf(v, value, finder, finder.work() - workBefore), degree);
        }
        if (nearby != null && nearby.value() == threshold) {
          return settle(nearby, degree);
        }
        threshold = value < degree ? value + 1 : degree;
      }
    }
  }

  private Side sideOf(int v, long value, CutFinder finder, long work) {
    int arcs = network.arcCount(finder.side());
    return new Side(v, value, layout.vertices(finder.side()), arcs, finder.sideHoldsRoot(), work);
  }

  private @Nullable Side settle(Side side, long degree) {
    if (side.value() == degree) {
      levels.addLeaf(side.source(), degree);
      return null;
    }
    levels.add(side);
    return side;
  }
}
