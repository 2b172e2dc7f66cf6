package dev.cuttree.engine.internal.tally;

import java.util.Arrays;

/**
 * What a tree's subtrees add at each connectivity, from the highest down. Every version reads all
 * of it, so it is kept in plain arrays.
 */
final class LevelCounts {
  int size;
  long[] level;

  /** The tree's edges of that weight. A level without any is not listed. */
  int[] edges;

  /** The vertices that have that connectivity to the root. */
  int[] attached;

  /** The pairs that have it, less those that the root's communities account for. */
  long[] pairs;

  LevelCounts(int room) {
    level = new long[room];
    edges = new int[room];
    attached = new int[room];
    pairs = new long[room];
  }

  /** Adds a level below all others. */
  void append(long newLevel, int itsEdges, int itsAttached, long itsPairs) {
    if (size == level.length) {
      level = Arrays.copyOf(level, 2 * size + 1);
      edges = Arrays.copyOf(edges, level.length);
      attached = Arrays.copyOf(attached, level.length);
      pairs = Arrays.copyOf(pairs, level.length);
    }
    level[size] = newLevel;
    edges[size] = itsEdges;
    attached[size] = itsAttached;
    pairs[size++] = itsPairs;
  }

  /** Returns the sum with other counts, which may be negative. */
  LevelCounts plus(LevelCounts other) {
    LevelCounts sum = new LevelCounts(size + other.size);
    int own = 0;
    for (int i = 0; i < other.size; i++) {
      int from = own;
      while (own < size && level[own] > other.level[i]) {
        own++;
      }
      sum.appendAll(this, from, own);
      if (own == size || level[own] != other.level[i]) {
        sum.appendAll(other, i, i + 1);
        continue;
      }
      if (edges[own] + other.edges[i] != 0) {
        sum.append(
            level[own],
            edges[own] + other.edges[i],
            attached[own] + other.attached[i],
            pairs[own] + other.pairs[i]);
      }
      own++;
    }
    sum.appendAll(this, own, size);
    return sum;
  }

  private void appendAll(LevelCounts source, int from, int to) {
    System.arraycopy(source.level, from, level, size, to - from);
    System.arraycopy(source.edges, from, edges, size, to - from);
    System.arraycopy(source.attached, from, attached, size, to - from);
    System.arraycopy(source.pairs, from, pairs, size, to - from);
    size += to - from;
  }
}
