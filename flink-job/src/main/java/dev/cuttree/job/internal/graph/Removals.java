package dev.cuttree.job.internal.graph;

import dev.cuttree.job.internal.settings.Windows;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The time of each tie's last removal, kept for a while so that a late addition cannot undo it. */
public final class Removals {
  /** For how many windows after its own a removal is remembered. */
  public static final int WINDOWS = 100;

  private final Int2LongOpenHashMap times = new Int2LongOpenHashMap(2);
  private final Int2LongOpenHashMap lapses = new Int2LongOpenHashMap(2);
  private final NavigableMap<Long, IntArrayList> lapsing = new TreeMap<>();

  Removals() {
    times.defaultReturnValue(Windows.NONE);
  }

  public int size() {
    return times.size();
  }

  /** The time of a tie's last removal, or {@link Windows#NONE}. */
  public long time(int tie) {
    return times.isEmpty() ? Windows.NONE : times.get(tie);
  }

  /** The window in which a tie's removal is forgotten. */
  long lapse(int tie) {
    return lapses.get(tie);
  }

  /** The first window in which one may be forgotten, or {@link Windows#NEVER}. */
  public long due() {
    return lapsing.isEmpty() ? Windows.NEVER : lapsing.firstKey();
  }

  void remember(int tie, long time, long lapse) {
    times.put(tie, Math.max(time, time(tie)));
    lapses.put(tie, lapse);
    lapsing.computeIfAbsent(lapse, unused -> new IntArrayList()).add(tie);
  }

  /** Forgets what lapses up to a window, and returns how many removals that was. */
  int forgetThrough(long window) {
    int before = size();
    while (due() <= window) {
      var due = lapsing.pollFirstEntry();
      for (int i = 0; i < due.getValue().size(); i++) {
        int tie = due.getValue().getInt(i);
        if (lapses.remove(tie, due.getKey().longValue())) {
          times.remove(tie);
        }
      }
    }
    return before - size();
  }
}
