package dev.cuttree.job.internal.timeline;

import dev.cuttree.job.internal.event.ByteReader;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.state.IndexedState;
import dev.cuttree.job.internal.state.StateKey;

/**
 * Keeps a whole tree of the graph young enough to outlast the topic's retention. Past {@code
 * --full-tree-age} the next version is written whole, and past twice that the newest is written
 * again.
 */
final class WholeTrees {
  private final IndexedState state;
  private final long age;
  private long writtenAt = Windows.NEVER;
  private long now;

  WholeTrees(IndexedState state, long age) throws Exception {
    this.state = state;
    this.age = age;
    if (age > 0 && state.has(StateKey.WHOLE_TREE)) {
      writtenAt = new ByteReader(state.get(StateKey.WHOLE_TREE)).signed();
    }
  }

  /** A tree whose age is not known counts from now. */
  void advanceTo(long wallTime, boolean hasTree) throws Exception {
    now = wallTime;
    if (hasTree && writtenAt == Windows.NEVER) {
      written();
    }
  }

  void written() throws Exception {
    if (age > 0) {
      writtenAt = now;
      state.put(StateKey.WHOLE_TREE, new ByteWriter().signed(now).toArray());
    }
  }

  boolean isDue() {
    return writtenAt <= now - age;
  }

  boolean isOverdue() {
    return repeatAt() <= now;
  }

  long repeatAt() {
    return writtenAt == Windows.NEVER ? writtenAt : writtenAt + 2 * age;
  }
}
