package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a cut near the source while one thread's flow grows long, for a part of its work.
 *
 * <p>A flow is long if its threshold leaves it no sink but the root. That is so when a later
 * source's side holds it, and when {@link Estimates} missed a cut a little way out, such as the two
 * narrow places around a stretch of a ring.
 */
final class Lookout {
  /** The arcs of the first region around a source. Each further one has so many times as many. */
  private static final int FEWEST_ARCS = 1 << 9;

  private static final int GROWTH = 3;

  /** A region is so large a part of the flow's work, and ever less while none is of use. */
  private static final int LARGEST_PART = 4;

  private static final int SMALLEST_PART = 256;

  /** A region is at most so large a part of the piece, so that its copy takes little memory. */
  private static final int PIECE_PART = 16;

  private final Network network;
  private final Levels levels;
  private final BuildTracker tracker;
  private @Nullable LocalCuts cuts;
  private int part = LARGEST_PART;
  private long nextArcs;
  private boolean isGuessed;
  private boolean wasInVain;
  private @Nullable Side found;
  private boolean isExact;

  Lookout(Network network, Levels levels, BuildTracker tracker) {
    this.network = network;
    this.levels = levels;
    this.tracker = tracker;
  }

  /**
   * Begins with the next source.
   *
   * @param isGuessed whether its threshold is an estimate, and so worth doubting
   */
  void start(boolean isGuessed) {
    this.isGuessed = isGuessed;
    part = wasInVain ? Math.min(2 * part, SMALLEST_PART) : part;
    wasInVain = false;
    nextArcs = FEWEST_ARCS;
  }

  /** Returns whether it has found a cut that makes a flow needless, after so much work on that. */
  boolean findsCut(int source, long threshold, long work) {
    int mostArcs = network.arcCount() / PIECE_PART;
    Side around = levels.isHeld(source) ? levels.sideAround(source) : null;
    isExact = around != null;
    if (around != null) {
      found = around.arcs() <= Math.min(mostArcs, work) ? cuts().within(around, source) : null;
    } else if (isGuessed && nextArcs <= Math.min(mostArcs, work / part)) {
      Side side = cuts().near(source, levels.root(), nextArcs);
      nextArcs *= GROWTH;
      wasInVain = side.value() >= threshold;
      if (!wasInVain) {
        found = side;
        part = LARGEST_PART;
      }
    }
    return found != null;
  }

  /** Hands over that cut once. It parts the source from the root. */
  @Nullable Side take() {
    Side side = found;
    found = null;
    return side;
  }

  /** Returns whether it is known to be the source's side. If not, it is below the threshold. */
  boolean isExact() {
    return isExact;
  }

  private LocalCuts cuts() {
    if (cuts == null) {
      cuts = new LocalCuts(network, tracker);
    }
    return cuts;
  }
}
