package dev.cuttree.job.internal.graph;

import dev.cuttree.job.internal.settings.Windows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How much weight each tie loses in which window. Cancelling a tie's losses starts a new generation
 * of it, and leaves the older generations' entries to be skipped when they fall due.
 */
final class Expiries {
  /** By window: the loss of each tie, which is packed above its generation. */
  private final NavigableMap<Long, Long2LongOpenHashMap> losses = new TreeMap<>();

  private final IntArrayList generations = new IntArrayList();

  interface Loss {
    void accept(long window, int tie, long capacity);
  }

  /** The first window with an entry, or {@link Windows#NEVER}. */
  long due() {
    return losses.isEmpty() ? Windows.NEVER : losses.firstKey();
  }

  void add(long window, int tie, long capacity) {
    if (window == Windows.NEVER) {
      return;
    }
    while (generations.size() <= tie) {
      generations.add(0);
    }
    long key = (long) tie << 32 | Integer.toUnsignedLong(generations.getInt(tie));
    losses.computeIfAbsent(window, unused -> new Long2LongOpenHashMap(2)).addTo(key, capacity);
  }

  void cancel(int tie) {
    if (tie < generations.size()) {
      generations.set(tie, generations.getInt(tie) + 1);
    }
  }

  /** Hands over and forgets the losses up to a window, and returns how many entries went. */
  int takeThrough(long window, Loss action) {
    NavigableMap<Long, Long2LongOpenHashMap> due = losses.headMap(window, true);
    int entries = visit(due, action);
    due.clear();
    return entries;
  }

  /** Hands over the losses that stand, in the order of their windows. */
  void forEach(Loss action) {
    visit(losses, action);
  }

  private int visit(NavigableMap<Long, Long2LongOpenHashMap> windows, Loss action) {
    int entries = 0;
    for (var window : windows.entrySet()) {
      for (Long2LongMap.Entry loss : Long2LongMaps.fastIterable(window.getValue())) {
        int tie = (int) (loss.getLongKey() >>> 32);
        if (generations.getInt(tie) == (int) loss.getLongKey()) {
          action.accept(window.getKey(), tie, loss.getLongValue());
        }
        entries++;
      }
    }
    return entries;
  }
}
