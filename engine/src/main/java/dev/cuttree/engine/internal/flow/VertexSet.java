package dev.cuttree.engine.internal.flow;

import java.util.Arrays;

/** The vertices of a side, in the order they were added. Emptying it costs only their number. */
final class VertexSet {
  /** Below one vertex in so many words, sorting is faster than reading the words. */
  private static final int SORTED_PART = 32;

  private final long[] words;
  private int[] members = new int[16];
  private int size;

  VertexSet(int vertices) {
    words = new long[vertices / Long.SIZE + 1];
  }

  int size() {
    return size;
  }

  int get(int index) {
    return members[index];
  }

  boolean contains(int v) {
    return (words[v >>> 6] & 1L << v) != 0;
  }

  /** Adds a vertex that it does not contain. */
  void add(int v) {
    if (size == members.length) {
      members = Arrays.copyOf(members, 2 * size);
    }
    members[size++] = v;
    words[v >>> 6] |= 1L << v;
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      words[members[i] >>> 6] = 0;
    }
    size = 0;
  }

  int[] ascending() {
    int[] sorted = Arrays.copyOf(members, size);
    if (size < words.length / SORTED_PART) {
      Arrays.sort(sorted);
      return sorted;
    }
    for (int i = 0, at = 0; at < size; i++) {
      for (long word = words[i]; word != 0; word &= word - 1) {
        sorted[at++] = i * Long.SIZE + Long.numberOfTrailingZeros(word);
      }
    }
    return sorted;
  }
}
