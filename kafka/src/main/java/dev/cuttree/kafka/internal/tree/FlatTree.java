package dev.cuttree.kafka.internal.tree;

import dev.cuttree.engine.CutTree;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tree in arrays, with its vertices' names and numbers. Nobody changes it. */
public record FlatTree(List<String> names, Object2IntMap<String> numbers, CutTree tree) {
  static final FlatTree EMPTY =
      new FlatTree(List.of(), new Object2IntOpenHashMap<>(), CutTree.of(new int[0], new long[0]));

  /** Returns the number of a vertex, or -1. */
  public int indexOf(String name) {
    return numbers.getOrDefault(name, -1);
  }

  @Nullable Link link(String name) {
    int v = indexOf(name);
    return v < 0
        ? null
        : new Link(v == tree.root() ? null : names.get(tree.parent(v)), tree.weight(v));
  }

  /**
   * Returns this tree with some changes, in linear time. New vertices follow the old ones.
   *
   * @param changes null for a vertex that is gone
   * @throws IllegalArgumentException unless the result is a tree
   */
  FlatTree with(Map<String, @Nullable Link> changes) {
    int[] moved = new int[names.size()];
    List<String> added = new ArrayList<>();
    changes.forEach(
        (name, link) -> {
          int v = indexOf(name);
          if (v >= 0 && link == null) {
            moved[v] = -1;
          } else if (v < 0 && link != null) {
            added.add(name);
          }
        });
    List<String> kept = new ArrayList<>(names.size() + added.size());
    for (int v = 0; v < moved.length; v++) {
      if (moved[v] == 0) {
        moved[v] = kept.size();
        kept.add(names.get(v));
      }
    }
    // Readers that retain many versions pay for the names once while the vertices stay the same.
    boolean sameVertices = added.isEmpty() && kept.size() == names.size();
    kept.addAll(added);
    Object2IntMap<String> numbering = sameVertices ? numbers : number(kept);
    return new FlatTree(
        sameVertices ? names : Collections.unmodifiableList(kept),
        numbering,
        changedTree(changes, moved, numbering));
  }

  private static Object2IntMap<String> number(List<String> names) {
    Object2IntMap<String> numbers = new Object2IntOpenHashMap<>(names.size());
    names.forEach(name -> numbers.put(name, numbers.size()));
    return numbers;
  }

  private CutTree changedTree(
      Map<String, @Nullable Link> changes, int[] moved, Object2IntMap<String> numbering) {
    int[] parent = new int[numbering.size()];
    long[] weight = new long[parent.length];
    for (int v = 0; v < moved.length; v++) {
      if (moved[v] >= 0 && !changes.containsKey(names.get(v))) {
        int up = tree.parent(v);
        parent[moved[v]] = up < 0 ? -1 : moved[up] >= 0 ? moved[up] : missing(names.get(up));
        weight[moved[v]] = tree.weight(v);
      }
    }
    changes.forEach(
        (name, link) -> {
          if (link != null) {
            int v = numbering.getInt(name);
            String up = link.parent();
            int number = up == null ? -1 : numbering.getOrDefault(up, -1);
            parent[v] = up != null && number < 0 ? missing(up) : number;
            weight[v] = link.weight();
          }
        });
    return CutTree.of(parent, weight);
  }

  private static int missing(String parent) {
    throw new IllegalArgumentException("the parent '" + parent + "' has no row");
  }
}
