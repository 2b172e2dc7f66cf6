package dev.cuttree.job.internal.event;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing byte array, with the variable-length integers that {@link ByteReader} reads. */
public final class ByteWriter {
  private byte[] bytes;
  private int size;

  public ByteWriter() {
    this(64);
  }

  public ByteWriter(int capacity) {
    bytes = new byte[capacity];
  }

  public static byte[] join(byte[]... parts) {
    ByteBuffer whole = ByteBuffer.allocate(Arrays.stream(parts).mapToInt(p -> p.length).sum());
    for (byte[] part : parts) {
      whole.put(part);
    }
    return whole.array();
  }

  public int size() {
    return size;
  }

  /** The backing array, valid until the next write. */
  public byte[] array() {
    return bytes;
  }

  public void clear() {
    size = 0;
  }

  /** Drops all but so many of the bytes. */
  public void shorten(int kept) {
    size = kept;
  }

  public ByteWriter put(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
    return this;
  }

  public ByteWriter put(byte[] source, int from, int length) {
    reserve(length);
    System.arraycopy(source, from, bytes, size, length);
    size += length;
    return this;
  }

  public ByteWriter put(byte[] source) {
    return put(source, 0, source.length);
  }

  /** Writes characters that are all ASCII, or else nothing, and tells which. */
  public boolean putAscii(char[] text, int from, int length) {
    reserve(length);
    int bits = 0;
    for (int i = 0; i < length; i++) {
      bits |= text[from + i];
      bytes[size + i] = (byte) text[from + i];
    }
    if (bits >= 0x80) {
      return false;
    }
    size += length;
    return true;
  }

  /** Writes the digits of a number that is not negative. */
  public ByteWriter decimal(long number) {
    int digits = 1;
    for (long power = 10; digits < 19 && power <= number; power *= 10) {
      digits++;
    }
    reserve(digits);
    long rest = number;
    for (int at = size + digits - 1; at >= size; at--, rest /= 10) {
      bytes[at] = (byte) ('0' + rest % 10);
    }
    size += digits;
    return this;
  }

  /** Writes seven bits a byte, lowest first; the top bit says that more follow. */
  public ByteWriter unsigned(long value) {
    reserve(10);
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  /** Writes in zigzag order, so that small negative numbers stay short. */
  public ByteWriter signed(long value) {
    return unsigned((value << 1) ^ (value >> 63));
  }

  public ByteWriter sized(byte[] source, int from, int length) {
    return unsigned(length).put(source, from, length);
  }

  public ByteWriter string(String text) {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    return sized(utf8, 0, utf8.length);
  }

  public byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length * 2));
    }
  }
}
