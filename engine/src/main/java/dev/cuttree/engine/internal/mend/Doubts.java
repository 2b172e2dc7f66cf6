package dev.cuttree.engine.internal.mend;

import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * What is left to mend: the blocks whose insides are stale, and the vertices at which a block's
 * flow may not balance.
 */
final class Doubts {
  static final int NONE = -1;

  /** Receives a block, and by how much the capacity at its source grew. */
  @FunctionalInterface
  interface ShiftVisitor {
    void accept(int block, long gain);
  }

  private final Blocks blocks;
  private final IntLinkedOpenHashSet stale = new IntLinkedOpenHashSet();
  private final Int2LongLinkedOpenHashMap shifts = new Int2LongLinkedOpenHashMap();
  private final Int2ObjectOpenHashMap<IntArrayList> unsure = new Int2ObjectOpenHashMap<>();

  /** The doubted blocks by {@link #key}. An entry from before a change of level is skipped. */
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  /** The doubts that are not yet in {@link #unsure}, each a block above a vertex. */
  private final LongArrayList raised = new LongArrayList();

  Doubts(Blocks blocks) {
    this.blocks = blocks;
  }

  void markStale(int block) {
    if (block != blocks.root) {
      stale.add(block);
    }
  }

  /** Notes that an edge from a block's source to the outside changed by so much. */
  void markShifted(int block, long gain) {
    shifts.addTo(block, gain);
  }

  /** Hands over and forgets the gains of the blocks that have shifted and are not stale. */
  void takeShifts(ShiftVisitor visitor) {
    while (!shifts.isEmpty()) {
      int block = shifts.firstIntKey();
      long gain = shifts.removeFirstLong();
      if (!stale.contains(block)) {
        visitor.accept(block, gain);
      }
    }
  }

  /** Takes out a stale block, or returns {@link #NONE}. */
  int nextStale() {
    return stale.isEmpty() ? NONE : stale.removeFirstInt();
  }

  /** Notes that a block's flow may not balance at a vertex, if it has to. */
  void raise(int block, int v) {
    raised.add((long) block << Integer.SIZE | v);
  }

  /**
   * A doubt that is of no account by now can go: whatever makes the flow have to balance there
   * again raises its own.
   */
  private void fileRaised() {
    for (int i = 0; i < raised.size(); i++) {
      int block = (int) (raised.getLong(i) >>> Integer.SIZE);
      int v = (int) raised.getLong(i);
      if (block != blocks.root && blocks.mustBalance(v, block) && !blocks.isEmpty(block)) {
        file(block, v);
      }
    }
    raised.clear();
  }

  private void file(int block, int v) {
    IntArrayList vertices = unsure.get(block);
    if (vertices == null) {
      vertices = new IntArrayList(4);
      unsure.put(block, vertices);
      queue.enqueue(key(block));
    }
    vertices.add(v);
  }

  /** Keeps a block's place in the queue in step with a new level. */
  void requeue(int block) {
    if (unsure.containsKey(block)) {
      queue.enqueue(key(block));
    }
  }

  /** Returns the doubted block of the highest level, or {@link #NONE}. */
  int nextDoubted() {
    fileRaised();
    while (!queue.isEmpty()) {
      long key = queue.dequeueLong();
      if (key == key((int) key) && unsure.containsKey((int) key)) {
        return (int) key;
      }
    }
    return NONE;
  }

  /** Takes out a block's doubted vertices, which may repeat. */
  @Nullable IntArrayList take(int block) {
    return unsure.remove(block);
  }

  /** Forgets a block that has no members left. */
  void forget(int block) {
    stale.remove(block);
    unsure.remove(block);
  }

  /** Levels are rounded here: the order saves work, and exactness does not rest on it. */
  private long key(int block) {
    return (long) ~Float.floatToRawIntBits((float) blocks.level(block)) << Integer.SIZE | block;
  }
}
