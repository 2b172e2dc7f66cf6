package dev.cuttree.kafka.internal.tree;

import dev.cuttree.engine.CutTree;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A flat tree and the deltas since, counted from 1. It answers as of any of them. One thread
 * appends, and any may read the deltas that were appended before.
 */
final class ChangeLog {
  /**
   * A vertex's changes, from the newest back.
   *
   * @param link null if the vertex was removed
   * @param arrival orders the vertices by their first change
   */
  private record Change(int delta, @Nullable Link link, int arrival, @Nullable Change earlier) {}

  final FlatTree base;

  private final Map<String, Change> changes = new ConcurrentHashMap<>();

  // These are as of the newest delta, and for the appending thread alone.
  private final Object2IntOpenHashMap<String> childrenGained = new Object2IntOpenHashMap<>();
  private int[] childrenInBase = {};
  private int size;

  ChangeLog(FlatTree base) {
    this.base = base;
  }

  /** Returns the number of changes. */
  int size() {
    return size;
  }

  @Nullable Link link(String name, int delta) {
    Change change = asOf(changes.get(name), delta);
    return change == null ? base.link(name) : change.link;
  }

  /** Returns all that has changed up to a delta, with null for the vertices that are gone. */
  Map<String, @Nullable Link> upTo(int delta) {
    Map<String, @Nullable Link> all = new LinkedHashMap<>();
    changes.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getValue().arrival))
        .forEachOrdered(
            entry -> {
              Change change = asOf(entry.getValue(), delta);
              if (change != null) {
                all.put(entry.getKey(), change.link);
              }
            });
    return all;
  }

  /** Returns how many children a vertex has as of the newest delta. */
  int children(String name) {
    CutTree tree = base.tree();
    if (childrenInBase.length < tree.vertexCount()) {
      childrenInBase = new int[tree.vertexCount()];
      for (int v = 0; v < childrenInBase.length; v++) {
        if (v != tree.root()) {
          childrenInBase[tree.parent(v)]++;
        }
      }
    }
    int v = base.indexOf(name);
    return (v < 0 ? 0 : childrenInBase[v]) + childrenGained.getInt(name);
  }

  void append(int delta, Map<String, @Nullable Link> links, Object2IntOpenHashMap<String> gains) {
    links.forEach(
        (name, link) -> {
          Change last = changes.get(name);
          changes.put(name, new Change(delta, link, last == null ? size : last.arrival, last));
          size++;
        });
    gains.object2IntEntrySet().forEach(e -> childrenGained.addTo(e.getKey(), e.getIntValue()));
  }

  private static @Nullable Change asOf(@Nullable Change newest, int delta) {
    Change change = newest;
    while (change != null && change.delta > delta) {
      change = change.earlier;
    }
    return change;
  }
}
