package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import dev.cuttree.engine.internal.network.Piece;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One pass over a piece, which finds a minimum cut between its root and every other real vertex.
 *
 * <p>A cut lighter than k cannot part the root from a vertex whose connectivity to it is k or more.
 * So a flow of at most k may end at any such vertex, and with sources taken by descending degree
 * nearly every finished vertex qualifies. A source that is saturated is a leaf under the root. One
 * that is not yields a {@link Side}, whose other vertices are left to a later pass.
 *
 * <p>Each source has just one smallest side, so neither the order of the flows nor their threads
 * can change the result.
 */
final class GrowingSink {
  /** The work per arc that flows may spend on sides, before {@link Estimates} take over. */
  private static final int WORK_PER_ARC = 8;

  private static final int FREE_WORK = 1 << 14;

  private final Piece piece;
  private final Network network;
  private final Levels levels;
  private final Sweep sweep;
  private final Overlaps overlaps;
  private final Separator separator;
  private final Opening opening;
  private final BuildTracker tracker;
  private final AtomicLong workOnSides = new AtomicLong();
  private final AtomicInteger foreseen = new AtomicInteger();

  /** The first vertex that is no source. */
  private int end;

  GrowingSink(Piece piece, Levels levels, Sweep sweep, BuildTracker tracker) {
    this.piece = piece;
    network = piece.network;
    end = network.vertexCount;
    this.levels = levels;
    this.sweep = sweep;
    this.tracker = tracker;
    overlaps = new Overlaps(network, sweep.threadCount());
    opening = new Opening(network, levels);
    separator = new Separator(levels, sweep, overlaps, opening, tracker);
  }

  /** Returns where the sources ended, which is early if the rest is better off as a new piece. */
  int run() {
    int next = sweepFrom(levels.root() + 1);
    while (levels.hasTurn() || (next < end && opening.holds(next))) {
      next = sweepFrom(levels.hasTurn() ? turn() : next);
    }
    sweep.release();
    if (next < end) {
      sweepBy(new Estimates(piece, levels, sweep, next));
    }
    unforesee();
    return end;
  }

  /** Takes sources by degree until the sweep stops, and returns the first that it left. */
  private int sweepFrom(int first) {
    overlaps.open();
    int next =
        sweep.run(
            first,
            end,
            (thread, from, to) -> {
              takeEach(thread, overlaps.due(thread));
              foresee(takeByDegree(thread, from, to));
            });
    takeEach(0, overlaps.close());
    return next;
  }

  /** Takes postponed sources, whose cuts were foreseen when they first came up. */
  private void takeEach(int thread, int[] sources) {
    for (int v : sources) {
      takeByDegree(thread, v, v + 1);
    }
  }

  /** Takes the pass back to its turn, and returns the next source. */
  private int turn() {
    int source = levels.turn();
    boolean isOpening = opening.holds(source);
    levels.rewind(isOpening ? source : source - 1);
    tracker.worked(network.vertexCount);
    unforesee();
    workOnSides.set(0);
    if (isOpening && opening.endsPass(source)) {
      end = source + 1;
    }
    return isOpening ? source + 1 : source;
  }

  /** Returns how many of the sources were wanted. */
  private int takeByDegree(int thread, int from, int to) {
    int cuts = 0;
    long work = 0;
    for (int v = from; v < to; v++) {
      if (!levels.isMoot(v)) {
        Side side = separator.separate(v, Separator.BY_DEGREE, thread);
        cuts++;
        if (side != null && opening.mayTurnAt(side)) {
          levels.turnAt(v);
          sweep.stop();
        }
        work += side == null ? 0 : side.work();
      }
    }
    if (workOnSides.addAndGet(work) > FREE_WORK + (long) WORK_PER_ARC * network.arcCount()) {
      sweep.stop();
    }
    return cuts;
  }

  /** Takes the other sources by their guesses, in one more round for each side that is deferred. */
  private void sweepBy(Estimates estimates) {
    boolean[] taken = new boolean[estimates.order.length];
    levels.deferLargeSides();
    do {
      sweep.run(0, taken.length, (thread, from, to) -> take(estimates, taken, thread, from, to));
    } while (levels.admitDeferred());
    sweep.release();
  }

  private void take(Estimates estimates, boolean[] taken, int thread, int from, int to) {
    int cuts = 0;
    for (int i = from; i < to; i++) {
      int v = estimates.order[i];
      if (!taken[i] && levels.isDue(v) && !levels.waits(v)) {
        taken[i] = true;
        separator.separate(v, estimates.guess(v), thread);
        cuts++;
      }
    }
    foresee(cuts);
  }

  private void foresee(int cuts) {
    foreseen.addAndGet(cuts);
    tracker.foresee(cuts);
  }

  private void unforesee() {
    tracker.foresee(-foreseen.getAndSet(0));
  }
}
