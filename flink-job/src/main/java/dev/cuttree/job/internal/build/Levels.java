package dev.cuttree.job.internal.build;

import dev.cuttree.engine.Distribution;

/** A cursor over every level that either of two distributions has, ascending. */
public final class Levels {
  private final Distribution previous;
  private final Distribution next;
  private int inPrevious;
  private int inNext;
  private long k;
  private long before;
  private long after;

  /** Puts the cursor before the first level. */
  public Levels(Version previous, Version next) {
    this.previous = previous.distribution();
    this.next = next.distribution();
  }

  /** Moves to the next level, if there is one. */
  public boolean next() {
    boolean moreBefore = inPrevious < previous.size();
    boolean moreAfter = inNext < next.size();
    k =
        Math.min(
            moreBefore ? previous.connectivity(inPrevious) : Long.MAX_VALUE,
            moreAfter ? next.connectivity(inNext) : Long.MAX_VALUE);
    before =
        moreBefore && previous.connectivity(inPrevious) == k ? previous.pairs(inPrevious++) : 0;
    after = moreAfter && next.connectivity(inNext) == k ? next.pairs(inNext++) : 0;
    return moreBefore || moreAfter;
  }

  public long k() {
    return k;
  }

  /** The pairs at this level in the previous version. */
  public long before() {
    return before;
  }

  public long after() {
    return after;
  }
}
