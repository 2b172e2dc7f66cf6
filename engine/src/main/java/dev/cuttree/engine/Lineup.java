package dev.cuttree.engine;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * A tree's vertices in a row, such that the connectivity of two is the lowest gap between them.
 *
 * <p>It comes from merging along the tree's edges, heaviest first, and laying the merged rows end
 * to end. Every community is then a run of the row, and a pair query is a range minimum, which
 * takes constant time whatever the tree's depth. About 20 bytes per vertex.
 */
final class Lineup {
  private static final int BLOCK_BITS = 4;

  final int[] vertexAt;

  /** The connectivity of the vertices at i and i + 1. */
  final long[] gap;

  final Distribution distribution;

  private final int[] position;

  /** Row j holds, for each block of gaps, the lowest gap in the 2^j blocks from there on. */
  private final long[][] lowestInBlocks;

  Lineup(int[] parent, long[] weight) {
    int n = parent.length;
    int[] children = new int[Math.max(0, n - 1)];
    for (int v = 0, i = 0; v < n; v++) {
      if (parent[v] >= 0) {
        children[i++] = v;
      }
    }
    // A set's row starts at its leader, since the smaller row is appended to the larger.
    UnionFind sets = new UnionFind(n);
    int[] last = new int[n];
    Arrays.setAll(last, v -> v);
    int[] next = new int[n];
    long[] gapAfter = new long[n];
    LongArrayList levels = new LongArrayList();
    LongArrayList pairs = new LongArrayList();
    int leader = 0;
    for (int v : RadixOrder.descending(children, weight)) {
      int a = sets.find(parent[v]);
      int b = sets.find(v);
      long joined = (long) sets.size(a) * sets.size(b);
      if (levels.isEmpty() || levels.topLong() != weight[v]) {
        levels.push(weight[v]);
        pairs.push(joined);
      } else {
        pairs.push(pairs.popLong() + joined);
      }
      leader = sets.union(a, b);
      int appended = a ^ b ^ leader;
      next[last[leader]] = appended;
      gapAfter[last[leader]] = weight[v];
      last[leader] = last[appended];
    }
    distribution = new Distribution(levels.toLongArray(), pairs.toLongArray());

    vertexAt = new int[n];
    position = new int[n];
    gap = new long[children.length];
    for (int i = 0, v = leader; i < n; i++, v = next[v]) {
      vertexAt[i] = v;
      position[v] = i;
      if (i < gap.length) {
        gap[i] = gapAfter[v];
      }
    }
    lowestInBlocks = tabulate();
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
