package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.Network;

/**
 * The first sources of a pass, whose cuts can be large enough to <i>turn</i> its course.
 *
 * <p>If most of the piece lies with a source, that becomes the root, and it is the old root's side
 * that is left to a later pass. If a sparse piece loses a large side, the pass ends, so that no
 * other long flow has to cross it. Threads go on to later sources meanwhile, and what they found
 * beyond a turn is forgotten.
 */
final class Opening {
  /** It takes so many vertices after the last root. */
  private static final int SOURCES = 128;

  /** It takes fewer once so many have sides, since their flows can be long. */
  private static final int MOST_SIDES = 8;

  /** It ends only between blocks of so many. */
  private static final int BLOCK = 16;

  private static final int FEWEST_TO_END_EARLY = 16;
  private static final int LARGE_PART = 8;

  private final Network network;
  private final Levels levels;
  private boolean isOver;

  Opening(Network network, Levels levels) {
    this.network = network;
    this.levels = levels;
  }

  /** Returns whether a source may be one of its own. That shows only when the earlier are done. */
  boolean mayHold(int source) {
    return !isOver && source - levels.root() <= SOURCES;
  }

  /**
   * Returns whether a source is one of its own, which does not depend on how threads raced, and
   * ends the opening if not. The earlier ones must be done, and no thread at work.
   */
  boolean holds(int source) {
    int blockStart = source - (source - levels.root() - 1) % BLOCK;
    isOver = !mayHold(source) || levels.sidesBefore(blockStart) >= MOST_SIDES;
    return !isOver;
  }

  boolean mayTurnAt(Side side) {
    return mayHold(side.source()) && (side.holdsRoot() || isLarge(side));
  }

  /** Returns whether the rest is better off as a new piece, once the levels are back at a turn. */
  boolean endsPass(int turn) {
    Side side = levels.sideOf(turn);
    return side != null && !levels.waits(turn) && isLarge(side);
  }

  private boolean isLarge(Side side) {
    int n = network.vertexCount;
    return n >= FEWEST_TO_END_EARLY
        && network.isSparse()
        && side.vertices().length >= n / LARGE_PART;
  }
}
