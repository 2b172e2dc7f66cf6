package dev.cuttree.engine;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/** What one batch did to an {@link IncrementalCutTree}. Immutable. */
public final class TreeUpdate {
  /** How a tree came about. */
  public enum Method {
    /** The last tree was mended. */
    MENDED,
    /** It was built anew, because mending would have cost more. */
    REBUILT,
    /** It was built anew, because what mending keeps does not fit the memory allowed. */
    REBUILT_FOR_MEMORY
  }

  private final Method method;
  private final boolean whole;
  private final TreeExcerpt before;
  private final TreeExcerpt after;
  private final List<Stage> stages;
  private final long work;

  // These go by the numbers in the excerpts.
  private final BitSet changed = new BitSet();
  private final BitSet removed = new BitSet();

  TreeUpdate(
      Method method,
      boolean whole,
      TreeExcerpt before,
      TreeExcerpt after,
      List<Stage> stages,
      long work) {
    this.method = method;
    this.whole = whole;
    this.before = before;
    this.after = after;
    this.stages = stages;
    this.work = work;
    removed.set(0, before.tree().vertexCount());
    int[] was = after.indexesIn(before);
    for (int i = 0; i < was.length; i++) {
      if (was[i] >= 0) {
        removed.clear(was[i]);
      }
      if (was[i] < 0
          || after.tree().weight(i) != before.tree().weight(was[i])
          || after.parentAt(i) != before.parentAt(was[i])) {
        changed.set(i);
      }
    }
  }

  /** Returns how the tree came about. */
  public Method method() {
    return method;
  }

  /** Hands over the rows that are new or different, by ascending vertex. */
  public void forEachChangedRow(TreeExcerpt.RowConsumer consumer) {
    for (int i = changed.nextSetBit(0); i >= 0; i = changed.nextSetBit(i + 1)) {
      consumer.accept(after.vertex(i), after.parentAt(i), after.tree().weight(i));
    }
  }

  /** Hands over the vertices that are gone, ascending. */
  public void forEachRemovedVertex(IntConsumer consumer) {
    for (int i = removed.nextSetBit(0); i >= 0; i = removed.nextSetBit(i + 1)) {
      consumer.accept(before.vertex(i));
    }
  }

  /**
   * Returns the part of the old tree that {@link #after} replaces. Any other vertex keeps its row,
   * and its connectivity to the root and to every such vertex. To a vertex of the excerpts its
   * connectivity is the lower of theirs to the root, before and after.
   */
  public TreeExcerpt before() {
    return before;
  }

  /** Returns the part of the new tree that holds every changed row. */
  public TreeExcerpt after() {
    return after;
  }

  /** Returns whether the two excerpts are whole trees. If not, they have the same root. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns the stages of the build, and none if the tree was mended. */
  public List<Stage> stages() {
    return stages;
  }

  /** Returns the cost without a clock, in units of about one arc scanned. */
  long work() {
    return work;
  }
}
