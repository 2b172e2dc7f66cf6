package dev.cuttree.job.internal.graph;

import dev.cuttree.job.internal.settings.Windows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * How much capacity each edge loses in which window. Cancelling an edge's losses starts a new
 * generation of it, and leaves the older generations' entries to be skipped when they fall due.
 */
final class Expiries {
  /** By window: the loss of each slot, which is packed above its generation. */
  private final NavigableMap<Long, Long2LongOpenHashMap> losses = new TreeMap<>();

  private final IntArrayList generations = new IntArrayList();

  interface Loss {
    void accept(long window, int slot, long capacity);
  }

  /** The first window with an entry, or {@link Windows#NEVER}. */
  long due() {
    return losses.isEmpty() ? Windows.NEVER : losses.firstKey();
  }

  void add(long window, int slot, long capacity) {
    if (window == Windows.NEVER) {
      return;
    }
    while (generations.size() <= slot) {
      generations.add(0);
    }
    long key = (long) slot << 32 | Integer.toUnsignedLong(generations.getInt(slot));
    losses.computeIfAbsent(window, unused -> new Long2LongOpenHashMap(2)).addTo(key, capacity);
  }

  void cancel(int slot) {
    if (slot < generations.size()) {
      generations.set(slot, generations.getInt(slot) + 1);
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
        int slot = (int) (loss.getLongKey() >>> 32);
        if (generations.getInt(slot) == (int) loss.getLongKey()) {
          action.accept(window.getKey(), slot, loss.getLongValue());
        }
        entries++;
      }
    }
    return entries;
  }
}
