package dev.cuttree.formats.internal.value;

import java.util.ArrayList;
import java.util.List;

/**
 * Strings end to end in blocks of bytes, each known by its address. An ASCII character takes one
 * byte and any other three, so that even half of a surrogate pair comes back as it was.
 */
final class PackedWords {
  private static final int SHIFT = 16;
  private static final int BLOCK_BYTES = 1 << SHIFT;

  /** Stands before the two bytes of a character that is not ASCII. */
  private static final byte WIDE = -1;

  private static final byte END = -2;

  private final List<byte[]> blocks = new ArrayList<>();
  private int used = BLOCK_BYTES;

  /** Gives the word's address, which is not negative. */
  long add(String word) {
    int length = word.length() + 1;
    for (int i = 0; i < word.length(); i++) {
      length += word.charAt(i) < 0x80 ? 0 : 2;
    }
    if (length > BLOCK_BYTES - used) {
      blocks.add(new byte[Math.max(length, BLOCK_BYTES)]);
      used = 0;
    }
    long address = (long) (blocks.size() - 1) << SHIFT | used;
    byte[] block = blockOf(address);
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c >= 0x80) {
        block[used++] = WIDE;
        block[used++] = (byte) (c >>> 8);
      }
      block[used++] = (byte) c;
    }
    block[used++] = END;
    return address;
  }

  String get(long address) {
    byte[] block = blockOf(address);
    StringBuilder word = new StringBuilder();
    for (int at = startOf(address); block[at] != END; at = after(block, at)) {
      word.append(charAt(block, at));
    }
    return word.toString();
  }

  boolean holdsAt(long address, String word) {
    byte[] block = blockOf(address);
    int at = startOf(address);
    for (int i = 0; i < word.length(); i++, at = after(block, at)) {
      if (block[at] == END || charAt(block, at) != word.charAt(i)) {
        return false;
      }
    }
    return block[at] == END;
  }

  /** Orders two words as {@link String#compareTo} does. */
  int compare(long first, long second) {
    byte[] a = blockOf(first);
    byte[] b = blockOf(second);
    int i = startOf(first);
    int j = startOf(second);
    for (; a[i] != END && b[j] != END; i = after(a, i), j = after(b, j)) {
      if (charAt(a, i) != charAt(b, j)) {
        return charAt(a, i) - charAt(b, j);
      }
    }
    return Boolean.compare(a[i] != END, b[j] != END);
  }

  private byte[] blockOf(long address) {
    return blocks.get((int) (address >>> SHIFT));
  }

  private static int startOf(long address) {
    return (int) address & (BLOCK_BYTES - 1);
  }

  private static char charAt(byte[] block, int at) {
    return (char) (block[at] == WIDE ? block[at + 1] << 8 | (block[at + 2] & 0xff) : block[at]);
  }

  private static int after(byte[] block, int at) {
    return at + (block[at] == WIDE ? 3 : 1);
  }
}
