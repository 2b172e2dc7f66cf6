package dev.cuttree.job.internal.alert;

import dev.cuttree.job.internal.event.Watch;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds the watches that may name a vertex, in 8 bytes per watched name. */
final class WatchIndex {
  private final List<String> ids;

  /** Ascending: a name's hash above the place of a watch that has it. */
  private final long[] entries;

  WatchIndex(List<Watch> watches) {
    ids = watches.stream().map(Watch::id).toList();
    LongArrayList all = new LongArrayList();
    for (int place = 0; place < watches.size(); place++) {
      for (String name : watches.get(place).vertices()) {
        all.add((long) name.hashCode() << Integer.SIZE | place);
      }
    }
    entries = all.toLongArray();
    Arrays.sort(entries);
  }

  /** The number of watched names, with their repeats. */
  int size() {
    return entries.length;
  }

  /**
   * The ids of all watches that name any of these, and perhaps a few more, in their first order.
   */
  List<String> naming(Iterable<String> names) {
    BitSet places = new BitSet();
    for (String name : names) {
      int found = Arrays.binarySearch(entries, (long) name.hashCode() << Integer.SIZE);
      int at = found < 0 ? ~found : found;
      for (; at < entries.length && entries[at] >> Integer.SIZE == name.hashCode(); at++) {
        places.set((int) entries[at]);
      }
    }
    return places.stream().mapToObj(ids::get).toList();
  }
}
