package dev.cuttree.job.internal.graph;

import dev.cuttree.engine.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Edges between numbered vertices, each in a slot that it keeps, and what changed since a mark.
 *
 * <p>An edge is live while its capacity is above 0, and a vertex while a live edge or loop touches
 * it. A loop has a capacity here like any edge. Dead slots go only when the graph is rebuilt from
 * its image. A slot takes about 45 bytes.
 */
public final class EdgeTable {
  private final Long2IntOpenHashMap slots = new Long2IntOpenHashMap();
  private final LongArrayList ends = new LongArrayList();
  private final LongArrayList capacities = new LongArrayList();
  private final IntArrayList degrees = new IntArrayList();
  private int liveVertices;

  /** A bit for each slot. A {@code BitSet} would read them all whenever its last is cleared. */
  private long[] touched = new long[1];

  private IntArrayList touchedSlots = new IntArrayList();
  private LongArrayList capacitiesAtMark = new LongArrayList();

  EdgeTable() {
    slots.defaultReturnValue(-1);
  }

  public int slotCount() {
    return ends.size();
  }

  public int liveVertices() {
    return liveVertices;
  }

  /** Whether a vertex is live; -1 stands for one without a number. */
  public boolean isLive(int vertex) {
    return vertex >= 0 && vertex < degrees.size() && degrees.getInt(vertex) > 0;
  }

  /** The slot of an edge, or -1. Either vertex may be -1. */
  public int find(int u, int v) {
    return u < 0 || v < 0 ? -1 : slots.get(pack(u, v));
  }

  /** Gives a slot, as yet dead, to an edge that has none. */
  public int add(int u, int v) {
    slots.put(pack(u, v), ends.size());
    ends.add(pack(u, v));
    capacities.add(0);
    while (degrees.size() <= Math.max(u, v)) {
      degrees.add(0);
    }
    return ends.size() - 1;
  }

  public int u(int slot) {
    return (int) (ends.getLong(slot) >>> 32);
  }

  public int v(int slot) {
    return (int) ends.getLong(slot);
  }

  public long capacity(int slot) {
    return capacities.getLong(slot);
  }

  void setCapacity(int slot, long capacity) {
    long before = capacities.set(slot, capacity);
    touched = LongArrays.grow(touched, slot / Long.SIZE + 1);
    if ((touched[slot / Long.SIZE] & 1L << slot) == 0) {
      touched[slot / Long.SIZE] |= 1L << slot;
      touchedSlots.add(slot);
      capacitiesAtMark.add(before);
    }
    int u = u(slot);
    int v = v(slot);
    int born = Long.signum(capacity) - Long.signum(before);
    changeDegree(u, born);
    if (u != v) {
      changeDegree(v, born);
    }
  }

  /**
   * Tells whether vertices, edges or capacities differ from those at the mark, and sets it anew.
   */
  public boolean mark() {
    return mark((u, v, capacity) -> {});
  }

  /** The same, and hands over the edges with new capacities, and the loops that came or went. */
  public boolean mark(Graph.EdgeConsumer changes) {
    boolean changed = false;
    for (int i = 0; i < touchedSlots.size(); i++) {
      int slot = touchedSlots.getInt(i);
      touched[slot / Long.SIZE] = 0;
      long before = capacitiesAtMark.getLong(i);
      long now = capacity(slot);
      if (u(slot) == v(slot) ? Long.signum(now) != Long.signum(before) : now != before) {
        changes.accept(u(slot), v(slot), now);
        changed |= shows(slot);
      }
    }
    touchedSlots = new IntArrayList();
    capacitiesAtMark = new LongArrayList();
    return changed;
  }

  /**
   * A loop shows only as its vertex, and only where nothing else touches that. If the vertex's
   * other edges have changed, they report it themselves.
   */
  private boolean shows(int slot) {
    return u(slot) != v(slot) || degrees.getInt(u(slot)) == Long.signum(capacity(slot));
  }

  private void changeDegree(int vertex, int by) {
    int before = degrees.getInt(vertex);
    degrees.set(vertex, before + by);
    liveVertices += Integer.signum(before + by) - Integer.signum(before);
  }

  private static long pack(int u, int v) {
    return (long) Math.min(u, v) << 32 | Math.max(u, v);
  }
}
