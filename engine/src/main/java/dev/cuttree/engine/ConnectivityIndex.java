package dev.cuttree.engine;

import dev.cuttree.engine.internal.network.RadixOrder;
import dev.cuttree.engine.internal.network.UnionFind;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * A tree's vertices in a row, such that the connectivity of two is the lowest gap between them.
 *
 * <p>It comes from merging along the tree's edges, heaviest first, and laying the merged rows end
 * to end. Every community is then a run of the row, and a pair query is a range minimum, which
 * takes constant time whatever the tree's depth. About 20 bytes per vertex.
 */
final class ConnectivityIndex {
  private static final int BLOCK_BITS = 4;

  final int[] vertexAt;

  /** The connectivity of the vertices at i and i + 1. */
  final long[] gap;

  final Distribution distribution;

  private final int[] position;

  /** Row j holds, for each block of gaps, the lowest gap in the 2^j blocks from there on. */
  private final long[][] lowestInBlocks;

  ConnectivityIndex(int[] parent, long[] weight) {
    int n = parent.length;
    int[] children = new int[Math.max(0, n - 1)];
    for (int v = 0, i = 0; v < n; v++) {
      if (parent[v] >= 0) {
        children[i++] = v;
      }
    }
    // Each edge's two ends and its weight, heaviest first. Gathering them beforehand
    // lets the cache misses overlap.
    int[] second = RadixOrder.descending(children, weight);
    int[] first = new int[second.length];
    long[] level = new long[second.length];
    for (int i = 0; i < second.length; i++) {
      first[i] = parent[second[i]];
      level[i] = weight[second[i]];
    }
    position = new int[n];
    distribution = merge(first, second, level);

    gap = new long[level.length];
    for (int i = level.length - 1; i >= 0; i--) {
      position[second[i]] += position[first[i]];
      gap[position[second[i]] - 1] = level[i];
    }
    vertexAt = new int[n];
    for (int v = 0; v < n; v++) {
      vertexAt[position[v]] = v;
    }
    lowestInBlocks = tabulate();
  }

  /**
   * Merges along each edge, and counts the pairs that it joins. The edge's ends are replaced by the
   * leaders that start the two rows, and the second's position becomes its distance from the first.
   */
  private Distribution merge(int[] first, int[] second, long[] level) {
    UnionFind sets = new UnionFind(position.length);
    LongArrayList levels = new LongArrayList();
    LongArrayList pairs = new LongArrayList();
    for (int i = 0; i < level.length; i++) {
      int a = sets.find(first[i]);
      int b = sets.find(second[i]);
      long joined = (long) sets.size(a) * sets.size(b);
      if (levels.isEmpty() || levels.topLong() != level[i]) {
        levels.push(level[i]);
        pairs.push(joined);
      } else {
        pairs.push(pairs.popLong() + joined);
      }
      int larger = Math.max(sets.size(a), sets.size(b));
      first[i] = sets.union(a, b);
      second[i] = a ^ b ^ first[i];
      position[second[i]] = larger;
    }
    return new Distribution(levels.toLongArray(), pairs.toLongArray());
  }

  private long[][] tabulate() {
    int blocks = gap.length >> BLOCK_BITS;
    long[][] table = new long[Integer.SIZE - Integer.numberOfLeadingZeros(blocks)][];
    for (int j = 0; j < table.length; j++) {
      table[j] = new long[blocks - (1 << j) + 1];
      for (int b = 0; b < table[j].length; b++) {
        table[j][b] =
            j == 0
                ? scan(b << BLOCK_BITS, (b + 1) << BLOCK_BITS)
                : Math.min(table[j - 1][b], table[j - 1][b + (1 << (j - 1))]);
      }
    }
    return table;
  }

  long connectivity(int u, int v) {
    int from = Math.min(position[u], position[v]);
    int to = Math.max(position[u], position[v]);
    int fromBlock = (from >> BLOCK_BITS) + 1;
    int toBlock = to >> BLOCK_BITS;
    if (fromBlock >= toBlock) {
      return scan(from, to);
    }
    int j = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(toBlock - fromBlock);
    long whole = Math.min(lowestInBlocks[j][fromBlock], lowestInBlocks[j][toBlock - (1 << j)]);
    long ends = Math.min(scan(from, fromBlock << BLOCK_BITS), scan(toBlock << BLOCK_BITS, to));
    return Math.min(whole, ends);
  }

  private long scan(int from, int to) {
    long lowest = Long.MAX_VALUE;
    for (int i = from; i < to; i++) {
      lowest = Math.min(lowest, gap[i]);
    }
    return lowest;
  }
}
