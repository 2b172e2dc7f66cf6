package dev.cuttree.engine.internal.tally;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.Distribution;
import dev.cuttree.engine.TreeUpdate;
import dev.cuttree.engine.internal.network.RadixOrder;
import dev.cuttree.engine.internal.network.UnionFind;
import it.unimi.dsi.fastutil.ints.Int2IntRBTreeMap;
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
  private LevelCounts levels = new LevelCounts(0);

  /** For k = 2^i, how many communities of each size lack the root and are none at 2k. */
  private final Int2IntRBTreeMap[] detached = new Int2IntRBTreeMap[Long.SIZE];

  private int vertices;

  public TreeTally() {
    Arrays.setAll(detached, i -> new Int2IntRBTreeMap());
  }

  public void apply(TreeUpdate update) {
    if (update.isWhole()) {
      levels = new LevelCounts(0);
      Arrays.stream(detached).forEach(Int2IntRBTreeMap::clear);
      vertices = 0;
    } else {
      levels = levels.plus(count(update.before().tree(), -1));
    }
    levels = levels.plus(count(update.after().tree(), 1));
  }

  public Distribution distribution() {
    long[] values = new long[levels.size];
    long[] pairs = new long[levels.size];
    for (int i = 0, around = 1; i < levels.size; i++) {
      int place = levels.size - 1 - i;
      values[place] = levels.level[i];
      pairs[place] = levels.pairs[i] + pairsAmong(around + levels.attached[i]) - pairsAmong(around);
      around += levels.attached[i];
    }
    return Distribution.of(values, pairs);
  }

  public int components() {
    int lowest = levels.size - 1;
    int apart = lowest >= 0 && levels.level[lowest] == 0 ? levels.edges[lowest] : 0;
    return Math.min(1, vertices) + apart;
  }

  /** Returns the size of the largest k-community by the exponent of k, while there is one. */
  public int[] cores() {
    int[] cores = new int[levels.size == 0 ? 0 : exponent(levels.level[0]) + 1];
    for (int i = 0; i < levels.size && levels.level[i] > 0; i++) {
      cores[exponent(levels.level[i])] += levels.attached[i];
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
    for (int i = levels.size - 1; i >= 0 && levels.level[i] < k; i--) {
      around -= levels.attached[i];
    }
    return around;
  }

  /** Hands over the connectivities that vertices have to the root, from the highest down. */
  void forEachAttachment(AttachmentVisitor visitor) {
    for (int i = 0, above = 1; i < levels.size; i++) {
      if (levels.attached[i] > 0) {
        visitor.accept(levels.level[i], above, levels.attached[i]);
        above += levels.attached[i];
      }
    }
  }

  /** Receives a connectivity, and how many vertices have more to the root or just that. */
  @FunctionalInterface
  interface AttachmentVisitor {
    void accept(long level, int above, int attached);
  }

  /** Merges along the tree's edges, heaviest first. No count depends on the order among equals. */
  private LevelCounts count(CutTree tree, int sign) {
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
    LevelCounts counts = new LevelCounts(Math.min(n, 64));
    for (int i = 0; i < order.length; ) {
      long value = weight[order[i]];
      int exponent = exponent(value);
      int first = i;
      int attached = 0;
      long pairs = 0;
      for (; i < order.length && weight[order[i]] == value; i++) {
        int lower = sets.find(order[i]);
        int upper = sets.find(tree.parent(order[i]));
        countIfComplete(sets.size(lower), formedAt[lower], exponent, sign);
        if (upper == sets.find(tree.root())) {
          attached += sets.size(lower);
          pairs -= pairsAmong(sets.size(lower));
        } else {
          countIfComplete(sets.size(upper), formedAt[upper], exponent, sign);
          pairs += (long) sets.size(lower) * sets.size(upper);
        }
        formedAt[sets.union(lower, upper)] = (byte) exponent;
      }
      counts.append(value, sign * (i - first), sign * attached, sign * pairs);
    }
    return counts;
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
