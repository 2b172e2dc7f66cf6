package dev.cuttree.engine.internal.flow;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * One thread's minimum cuts between single vertices and the sink: the root, and the vertices whose
 * level reaches a threshold.
 *
 * <p>A flow starts as a {@link NearFlow}, and when its counted work runs away a {@link WaveFlow}
 * takes over. The smallest side of a minimum cut is the same whichever finds it.
 */
public final class CutFinder {
  /** Is asked now and then during a long flow. */
  @FunctionalInterface
  public interface Referee {
    /** Returns whether to give a flow up, which has cost so much work by now. */
    boolean givesUp(int source, long threshold, long work);
  }

  /** Gives no flow up. */
  public static final Referee PERSIST = (source, threshold, work) -> false;

  /** Stands for the value of a flow that was given up. */
  public static final long GIVEN_UP = -1;

  /** What a thread's searches mostly need per vertex. */
  private static final int BYTES_PER_VERTEX = 24;

  /** The same in a sparse network, where they can cover most of it. */
  private static final int BYTES_PER_SPARSE_VERTEX = 100;

  /** A source's side with up to so many arcs is cheap enough to search and to copy. */
  private static final int SMALL_SIDE = 1 << 12;

  /** A wave may move a single unit, so only a source with so few arcs is left to waves alone. */
  private static final int FEW_ARCS = 32;

  /** A flow that ends within this work is never left to waves. */
  private static final int NEAR_WORK = 1024;

  /** Setting up waves costs about so much per arc of the network. */
  private static final int PATIENCE_PER_ARC = 2;

  /** A look from the sink's end may cost so large a part of the search so far. */
  private static final int PROBE_PART = 8;

  /** After each so much work, a search asks whether it is still wanted. */
  static final int STRETCH = 1 << 12;

  /** An estimate looks at so many vertices, and at some more for each arc of its source. */
  private static final int HORIZON = 16;

  private static final long HORIZON_PER_ARC = 4;

  private static final int[] NO_VERTICES = {};

  private final Flow flow;
  private final NearFlow near;
  private final Referee referee;
  private @Nullable WaveFlow waves;

  /** What far sources and long paths may still cost before waves are worth setting up. */
  private long patience;

  private int root;
  private int[] side = NO_VERTICES;
  private boolean sideHoldsRoot;
  private boolean isGivenUp;

  /**
   * Sets up a thread.
   *
   * @param level may be raised by other threads at any time
   */
  public CutFinder(
      Network network, long[] level, int[] lowestNeighbour, Referee referee, BuildTracker tracker) {
    this.referee = referee;
    flow = new Flow(network, level, tracker);
    near = new NearFlow(flow, lowestNeighbour);
    patience = (long) PATIENCE_PER_ARC * network.arcCount();
  }

  /** Estimates the memory that one takes. */
  public static long bytes(Network network) {
    return Residual.bytesPerArc(network) * network.arcCount()
        + (long) (network.isSparse() ? BYTES_PER_SPARSE_VERTEX : BYTES_PER_VERTEX)
            * network.vertexCount;
  }

  /**
   * Returns the value of a minimum cut between a source and a part of the sink that holds the root,
   * or {@link #GIVEN_UP}.
   *
   * @param eitherSide whether to give the root's smallest side where that has fewer arcs than the
   *     source's, and the source's is not small. This depends on nothing but the two vertices.
   */
  public long run(int source, long degree, int root, long threshold, boolean eitherSide) {
    this.root = root;
    side = NO_VERTICES;
    sideHoldsRoot = false;
    isGivenUp = false;
    flow.start(source, degree, threshold);
    raiseToMaximum(eitherSide);
    if (flow.missing > 0 && !isGivenUp) {
      chooseSide(eitherSide);
    }
    flow.residual.restore();
    return isGivenUp ? GIVEN_UP : degree - flow.missing;
  }

  /**
   * Guesses the lightest cut around a source by a flow that ends at any vertex with a level, or a
   * little way out. The value and the side may be wrong.
   */
  public long estimate(int source, long degree) {
    flow.start(source, degree, 1);
    near.start(NEAR_WORK);
    near.endAfter(HORIZON + HORIZON_PER_ARC * flow.network.arcCount(source));
    near.search(Long.MAX_VALUE);
    side = near.hasRunOut() ? near.side() : NO_VERTICES;
    flow.residual.restore();
    return near.hasGivenUp() ? degree : degree - flow.missing;
  }

  /** Returns a side of the last cut, ascending, unless that was the source alone. */
  public int[] side() {
    return side;
  }

  public boolean sideHoldsRoot() {
    return sideHoldsRoot;
  }

  /** Returns the arcs scanned so far. */
  public long work() {
    return flow.work;
  }

  /** The last word is always the near search's, so waves need not prove that they are done. */
  private void raiseToMaximum(boolean probe) {
    long startWork = flow.work;
    near.start(Math.max(NEAR_WORK, patience));
    if (flow.network.arcCount(flow.source) <= FEW_ARCS && near.search(NEAR_WORK)) {
      if (needsWaves(patience, probe)) {
        runWaves(Long.MAX_VALUE);
      }
      patience -= flow.work - startWork;
    }
    while (needsWaves(Long.MAX_VALUE, probe)) {
      runWaves(flow.work - startWork);
    }
    patience -= Math.max(0, near.pathWork());
  }

  private boolean needsWaves(long mostWork, boolean probe) {
    return searchNear(mostWork, probe) || (near.hasGivenUp() && !isGivenUp);
  }

  /**
   * Returns whether the search paused at its limit.
   *
   * @param probe whether to see now and then if the sink is shut in, which spares a search of all
   *     the rest
   */
  private boolean searchNear(long mostWork, boolean probe) {
    long work = probe ? PROBE_PART * SMALL_SIDE + flow.level.length : mostWork;
    for (; searchWhileWanted(Math.min(work, mostWork)); work *= 2) {
      if (work >= mostWork) {
        return true;
      }
      if (Reach.ofSink(flow, root).isWithin(work / PROBE_PART, near::reaches)) {
        near.stop();
      }
    }
    return false;
  }

  private boolean searchWhileWanted(long mostWork) {
    while (near.search(Math.min(mostWork, near.work() + STRETCH))) {
      if (isWanted() && near.work() > mostWork) {
        return true;
      }
    }
    return false;
  }

  /** Asks the referee, and stops the search if it is not. */
  private boolean isWanted() {
    isGivenUp = isGivenUp || referee.givesUp(flow.source, flow.threshold, flow.ownWork());
    if (isGivenUp) {
      near.stop();
    }
    return !isGivenUp;
  }

  private void runWaves(long mostWork) {
    if (waves == null) {
      waves = new WaveFlow(flow, this::isWanted);
    }
    waves.run(root, mostWork);
    patience = 0;
    if (!isGivenUp) {
      near.start(NEAR_WORK);
    }
  }

  private void chooseSide(boolean eitherSide) {
    if (near.hasRunOut()) {
      side = near.side();
      if (eitherSide) {
        preferRootSide();
      }
      return;
    }
    Reach reach = Reach.ofSource(flow);
    if (!reach.isWithin(eitherSide ? SMALL_SIDE : Long.MAX_VALUE)) {
      Reach rootSide = Reach.ofSink(flow, root);
      long most = SMALL_SIDE;
      while (!rootSide.isWithin(most) && !reach.isWithin(most)) {
        most += most / 4;
      }
      sideHoldsRoot = rootSide.arcs() <= most && !reach.isWithin(rootSide.arcs());
      reach = sideHoldsRoot ? rootSide : reach;
    }
    side = reach.sorted();
  }

  private void preferRootSide() {
    int arcs = flow.network.arcCount(side);
    if (arcs > SMALL_SIDE) {
      Reach rootSide = Reach.ofSink(flow, root);
      sideHoldsRoot = rootSide.isWithin(arcs - 1);
      side = sideHoldsRoot ? rootSide.sorted() : side;
    }
  }
}
