package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Capacities;
import dev.cuttree.engine.internal.network.DegreeClass;
import dev.cuttree.engine.internal.network.Piece;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;

/**
 * One pass over a piece, which finds a minimum cut between its root and every other real vertex.
 *
 * <p>A cut lighter than k cannot part the root from a vertex whose connectivity to it is k or more.
 * So a flow of at most k may end at any such vertex, and with sources taken by descending degree
 * nearly every finished vertex qualifies. A source that is saturated is a leaf under the root. One
 * that is not yields a {@link Side}, whose other vertices are left to a later pass.
 *
 * <p>Any number of threads may {@link #work} at once. Levels only rise, so a stale one merely makes
 * a flow longer, and each source has just one smallest side. A thread may race ahead on a source
 * that an earlier one's side turns out to hold; what it finds lies within that side, and {@link
 * SideContraction} drops it.
 */
final class GrowingSink {
  private static final VarHandle LEVELS = MethodHandles.arrayElementVarHandle(long[].class);
  private static final int LARGEST_SHARE = 128;
  private static final int FREE = Integer.MAX_VALUE;

  private final Piece piece;
  private final BuildTracker tracker;

  /**
   * A lower bound on each vertex's connectivity to the root: its degree once it is a leaf. A side
   * counts as contracted, so all its vertices take its value.
   */
  private final long[] level;

  /** The earliest source whose side holds each vertex, or {@link #FREE}. */
  private final int[] heldBy;

  private final IntPredicate isSide;
  private final int[] lowestNeighbour;
  private final List<Side> sides = new ArrayList<>();
  private final AtomicInteger nextSource;
  private final AtomicInteger foreseen = new AtomicInteger();

  GrowingSink(Piece piece, BuildTracker tracker) {
    this.piece = piece;
    this.tracker = tracker;
    int n = piece.network.vertexCount;
    level = Arrays.copyOf(piece.contractedLevel, n);
    level[piece.firstReal()] = Long.MAX_VALUE;
    heldBy = new int[n];
    Arrays.fill(heldBy, FREE);
    isSide = v -> heldBy[v] == v;
    lowestNeighbour = piece.network.lowestNeighbours();
    nextSource = new AtomicInteger(piece.firstReal() + 1);
  }

  /**
   * Takes sources until none is left.
   *
   * @param residual the network's capacities, for this thread alone
   */
  void work(Capacities residual) {
    SinkFlow flow = new SinkFlow(piece.network, residual, level, lowestNeighbour, tracker);
    // The first flows are by far the longest, so shares start small.
    int share = 1;
    int unreported = 0;
    for (int from = nextSource.getAndAdd(share); from < level.length; ) {
      tracker.checkStop();
      int to = Math.min(from + share, level.length);
      for (int v = from; v < to; v++) {
        if (heldBy[v] > v) {
          separate(v, flow);
          unreported++;
        }
      }
      if (unreported >= LARGEST_SHARE) {
        tracker.foresee(unreported);
        foreseen.addAndGet(unreported);
        unreported = 0;
      }
      share = Math.min(LARGEST_SHARE, 1 + to / LARGEST_SHARE);
      from = nextSource.getAndAdd(share);
    }
    tracker.worked(flow.work());
  }

  private void separate(int v, SinkFlow flow) {
    long degree = flow.degree(v);
    long value = flow.drainsInTwoSteps(v, degree) ? degree : flow.run(v, degree, degree, isSide);
    if (value == SinkFlow.TOO_FAR) {
      value = runIntoSides(v, degree, flow);
    }
    if (value == degree) {
      LEVELS.compareAndSet(level, v, 0L, degree);
    } else {
      publish(new Side(v, value, flow.side()), Math.min(value, DegreeClass.floor(degree) - 1));
    }
  }

  /**
   * Among loosely joined cliques no vertex reaches the level of a degree, and every flow would go
   * all the way to the root. But a flow that will fall short needs only a sink of its own value. So
   * this first finds some cut against everything that has a level, and makes its value the
   * threshold.
   */
  private long runIntoSides(int v, long degree, SinkFlow flow) {
    long bound = flow.run(v, degree, 1);
    if (bound < degree) {
      long value = flow.run(v, degree, bound);
      synchronized (this) {
        // A side that another thread found around v meanwhile is no sink for v.
        if (value <= bound && heldBy[v] == FREE) {
          return value;
        }
      }
    }
    return flow.run(v, degree, degree);
  }

  /** The level stays below every earlier source's degree, as the side may hold such a source. */
  private synchronized void publish(Side side, long sideLevel) {
    sides.add(side);
    for (int v : side.vertices()) {
      if (heldBy[v] > side.source()) {
        heldBy[v] = side.source();
      }
      if (level[v] < sideLevel) {
        LEVELS.setOpaque(level, v, sideLevel);
      }
    }
  }

  /** Ends the pass after its last thread, and returns the sides in the order of their sources. */
  synchronized List<Side> finish() {
    if (foreseen.get() > 0) {
      tracker.foresee(-foreseen.get());
    }
    sides.sort(Comparator.comparingInt(Side::source));
    return sides;
  }
}
