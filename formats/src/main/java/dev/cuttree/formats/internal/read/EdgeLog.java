package dev.cuttree.formats.internal.read;

import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.NameTable;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's additions and removals, held until all are known, at 24 bytes each and a weight. */
final class EdgeLog {
  /**
   * Takes an addition that no later removal undoes. The vertices are numbered by {@link #names}.
   */
  interface Survivor {
    void accept(int u, int v, @Nullable String weight);
  }

  /** Numbered apart from the graph's vertices, since a removal may leave some of these out. */
  final NameTable names = new NameTable();

  private final Scan scan;
  private final IntArrayList ends = new IntArrayList();
  private final LongArrayList times = new LongArrayList();
  private final LongArrayList lines = new LongArrayList();
  private final List<@Nullable String> weights = new ArrayList<>();
  private final BitSet removals = new BitSet();
  private long removalRows;

  EdgeLog(Scan scan) {
    this.scan = scan;
  }

  void add(RawEdge edge, long time, boolean removal) {
    int u = names.intern(edge.u());
    int v = names.intern(edge.v());
    add(u, v, edge, time, removal);
    if (scan.settings.directed() && (edge.undirected() || scan.undirected) && u != v) {
      add(v, u, edge, time, removal);
    }
    removalRows += removal ? 1 : 0;
  }

  private void add(int u, int v, RawEdge edge, long time, boolean removal) {
    removals.set(times.size(), removal);
    ends.add(u);
    ends.add(v);
    times.add(time);
    lines.add(edge.line());
    if (scan.weighted()) {
      weights.add(edge.weight());
    }
  }

  /** Goes by time, and among equal times by the file's order. */
  void forEachSurvivor(Survivor survivor) {
    int[] order = IntStream.range(0, times.size()).toArray();
    IntArrays.stableSort(order, (a, b) -> Long.compare(times.getLong(a), times.getLong(b)));
    Long2IntOpenHashMap lastRemoval = new Long2IntOpenHashMap();
    lastRemoval.defaultReturnValue(-1);
    for (int place = 0; place < order.length; place++) {
      if (removals.get(order[place])) {
        lastRemoval.put(tie(order[place]), place);
      }
    }
    for (int place = 0; place < order.length; place++) {
      int i = order[place];
      try {
        if (place > lastRemoval.get(tie(i))) {
          survivor.accept(
              ends.getInt(2 * i), ends.getInt(2 * i + 1), scan.weighted() ? weights.get(i) : null);
        }
      } catch (BadValueException e) {
        throw scan.text.errorAt(lines.getLong(i), e.reason());
      }
    }
    if (removalRows > 0) {
      scan.remarks.note(Words.count(removalRows, "removal", "removals") + " applied");
    }
  }

  /** What a removal removes: one direction where they are kept apart, and otherwise the edge. */
  private long tie(int index) {
    int u = ends.getInt(2 * index);
    int v = ends.getInt(2 * index + 1);
    return scan.settings.directed() || u < v ? Directions.key(u, v) : Directions.key(v, u);
  }
}
