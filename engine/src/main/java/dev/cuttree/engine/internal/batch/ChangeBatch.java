package dev.cuttree.engine.internal.batch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntUnaryOperator;

/** New capacities of edges and loops, in order. The last one of an edge counts. */
public final class ChangeBatch {
  private final IntArrayList lower = new IntArrayList();
  private final IntArrayList higher = new IntArrayList();
  private final LongArrayList capacity = new LongArrayList();
  private int vertexBound;
  private long capacitySum;

  public void add(int u, int v, long newCapacity) {
    lower.add(Math.min(u, v));
    higher.add(Math.max(u, v));
    capacity.add(newCapacity);
    vertexBound = Math.max(vertexBound, Math.max(u, v) + 1);
    capacitySum += Math.min(newCapacity, Long.MAX_VALUE - capacitySum);
  }

  public int size() {
    return lower.size();
  }

  public ChangeBatch renumbered(IntUnaryOperator number) {
    ChangeBatch renumbered = new ChangeBatch();
    for (int i = 0; i < size(); i++) {
      renumbered.add(number.applyAsInt(lower(i)), number.applyAsInt(higher(i)), capacity(i));
    }
    return renumbered;
  }

  public ChangeBatch reversed() {
    ChangeBatch reversed = new ChangeBatch();
    for (int change = size() - 1; change >= 0; change--) {
      reversed.add(lower(change), higher(change), capacity(change));
    }
    return reversed;
  }

  public int lower(int change) {
    return lower.getInt(change);
  }

  public int higher(int change) {
    return higher.getInt(change);
  }

  public long capacity(int change) {
    return capacity.getLong(change);
  }

  /** Returns one more than the highest vertex. */
  public int vertexBound() {
    return vertexBound;
  }

  /** Returns the most by which the batch can raise a graph's total capacity. */
  public long capacitySum() {
    return capacitySum;
  }
}
