package dev.cuttree.formats.internal.value;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Finds vertices by a hash of their names, at 11 to 21 bytes each. It holds no names, so the caller
 * walks the slots of a hash and tells which of their vertices, if any, is the one.
 */
final class NameIndex {
  /** What {@link #first} and {@link #next} give where a hash has no more slots. */
  static final int NONE = -1;

  private static final int MAX_SLOTS = 1 << 30;

  /** Differs from run to run, so that no file's names collide every time. No result shows it. */
  private final long seed = HashCommon.murmurHash3(System.nanoTime());

  /** A hash above its vertex plus one, or 0. Collisions move on to the next slot. */
  private long[] slots = new long[16];

  private int size;

  int hash(long number) {
    return (int) HashCommon.murmurHash3(number + seed);
  }

  int hash(String word) {
    long hash = seed;
    for (int i = 0; i < word.length(); i++) {
      hash = Long.rotateLeft((hash + word.charAt(i)) * 0x9e3779b97f4a7c15L, 29);
    }
    return hash(hash);
  }

  int first(int hash) {
    return seek(hash, hash);
  }

  int next(int hash, int slot) {
    return seek(hash, slot + 1);
  }

  int vertexAt(int slot) {
    return (int) slots[slot] - 1;
  }

  void add(int hash, int vertex) {
    if (++size > slots.length / 4 * 3) {
      grow();
    }
    place((long) hash << 32 | (vertex + 1));
  }

  private int seek(int hash, int from) {
    int mask = slots.length - 1;
    for (int slot = from & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      if ((int) (slots[slot] >>> 32) == hash) {
        return slot;
      }
    }
    return NONE;
  }

  private void place(long entry) {
    int mask = slots.length - 1;
    int slot = (int) (entry >>> 32) & mask;
    while (slots[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    slots[slot] = entry;
  }

  private void grow() {
    if (slots.length == MAX_SLOTS) {
      throw new ReadException(
          "the graph has more than " + (size - 1) + " names, which is the reader's limit");
    }
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        place(entry);
      }
    }
  }
}
