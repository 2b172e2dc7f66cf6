package dev.cuttree.engine.internal.tally;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.Distribution;
import dev.cuttree.engine.TreeUpdate;
import dev.cuttree.engine.internal.network.RadixOrder;
import dev.cuttree.engine.internal.network.UnionFind;
import it.unimi.dsi.fastutil.ints.Int2IntRBTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The distribution, components and cores of a changing tree.
 *
 * <p>A k-community is either the root's, or lies within one subtree under the root. So each subtree
 * adds its own share to a few counts by level, whatever the others are. So does any part of one
 * that hangs on the root's community, and only such parts are left out of an update's excerpts. An
 * update thus takes out the share of its old excerpt, and puts in that of the new one. Reading
 * costs a pass over the levels.
 */
public final class TreeTally {
  /** What the subtrees add at one connectivity. */
  private static final class Level {
    int edges;

    /** The vertices that have this connectivity to the root. */
    int attached;

    /** The pairs that have it, less those that the root's communities account for. */
    long pairs;
  }

  private final Long2ObjectRBTreeMap<Level> levels = new Long2ObjectRBTreeMap<>();

  /** For k = 2^i, how many communities of each size lack the root and are none at 2k. */
  private final Int2IntRBTreeMap[] detached = new Int2IntRBTreeMap[Long.SIZE];

  private int vertices;

  public TreeTally() {
    Arrays.setAll(detached, i -> new Int2IntRBTreeMap());
  }

  public void apply(TreeUpdate update) {
    if (update.isWhole()) {
      levels.clear();
      Arrays.stream(detached).forEach(Int2IntRBTreeMap::clear);
      vertices = 0;
    } else {
      count(update.before().tree(), -1);
    }
    count(update.after().tree(), 1);
  }

  public Distribution distribution() {
    LongArrayList values = new LongArrayList(levels.size());
    LongArrayList pairs = new LongArrayList(levels.size());
    int around = vertices;
    for (Long2ObjectMap.Entry<Level> entry : levels.long2ObjectEntrySet()) {
      Level level = entry.getValue();
      values.add(entry.getLongKey());
      pairs.add(level.pairs + pairsAmong(around) - pairsAmong(around - level.attached));
      around -= level.attached;
    }
    return Distribution.of(values.toLongArray(), pairs.toLongArray());
  }

  public int components() {
    Level apart = levels.get(0);
    return Math.min(1, vertices) + (apart == null ? 0 : apart.edges);
  }

  /** Returns the size of the largest k-community by the exponent of k, while there is one. */
  public int[] cores() {
    int[] cores = new int[levels.isEmpty() ? 0 : exponent(levels.lastLongKey()) + 1];
    for (Long2ObjectMap.Entry<Level> entry : levels.tailMap(1).long2ObjectEntrySet()) {
      cores[exponent(entry.getLongKey())] += entry.getValue().attached;
    }
    for (int i = cores.length - 1, around = 1, largest = 0; i >= 0; i--) {
      around += cores[i];
      largest = Math.max(largest, detached[i].isEmpty() ? 0 : detached[i].lastIntKey());
      cores[i] = Math.max(around, largest);
    }
    return cores;
  }

  /** Returns how many vertices have connectivity k or more to the root, which is one of them. */
  public int aroundRoot(long k) {
    int around = vertices;
    for (Level level : levels.headMap(k).values()) {
      around -= level.attached;
    }
    return around;
  }

  /** Hands over the connectivities that vertices have to the root, from the highest down. */
  void forEachAttachment(AttachmentVisitor visitor) {
    var entries = levels.long2ObjectEntrySet();
    if (entries.isEmpty()) {
      return;
    }
    int above = 1;
    for (var cursor = entries.iterator(entries.last()); cursor.hasPrevious(); ) {
      Long2ObjectMap.Entry<Level> entry = cursor.previous();
      int attached = entry.getValue().attached;
      if (attached > 0) {
        visitor.accept(entry.getLongKey(), above, attached);
        above += attached;
      }
    }
  }

  /** Receives a connectivity, and how many vertices have more to the root or just that. */
  @FunctionalInterface
  interface AttachmentVisitor {
    void accept(long level, int above, int attached);
  }

  /** Merges along the tree's edges, heaviest first. No count depends on the order among equals. */
  private void count(CutTree tree, int sign) {
    int n = tree.vertexCount();
    vertices += sign * n;
    long[] weight = new long[n];
    int[] children = new int[Math.max(0, n - 1)];
    for (int v = 0, i = 0; v < n; v++) {
      if (v != tree.root()) {
        weight[v] = tree.weight(v);
        children[i++] = v;
      }
    }
    int[] order = RadixOrder.descending(children, weight);
    UnionFind sets = new UnionFind(n);
    byte[] formedAt = new byte[n];
    for (int i = 0; i < order.length; ) {
      long value = weight[order[i]];
      int exponent = exponent(value);
      Level level = levels.computeIfAbsent(value, unused -> new Level());
      for (; i < order.length && weight[order[i]] == value; i++) {
        int lower = sets.find(order[i]);
        int upper = sets.find(tree.parent(order[i]));
        countIfComplete(sets.size(lower), formedAt[lower], exponent, sign);
        if (upper == sets.find(tree.root())) {
          level.attached += sign * sets.size(lower);
          level.pairs -= sign * pairsAmong(sets.size(lower));
        } else {
          countIfComplete(sets.size(upper), formedAt[upper], exponent, sign);
          level.pairs += (long) sign * sets.size(lower) * sets.size(upper);
        }
        level.edges += sign;
        formedAt[sets.union(lower, upper)] = (byte) exponent;
      }
      if (level.edges == 0) {
        levels.remove(value);
      }
    }
  }

  /** A set is a whole community at its own exponent once a merge at a lower one takes it. */
  private void countIfComplete(int size, int formedAt, int mergedAt, int sign) {
    if (size > 1 && formedAt > mergedAt && detached[formedAt].addTo(size, sign) + sign == 0) {
      detached[formedAt].remove(size);
    }
  }

  /** Returns the highest i with 2^i at most the value, or -1 for 0. */
  private static int exponent(long value) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(value);
  }

  private static long pairsAmong(long vertices) {
    return vertices * (vertices - 1) / 2;
  }
}
