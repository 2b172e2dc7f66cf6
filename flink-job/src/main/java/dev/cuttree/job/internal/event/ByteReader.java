package dev.cuttree.job.internal.event;

import java.nio.charset.StandardCharsets;

/** Reads what a {@link ByteWriter} wrote. */
public final class ByteReader {
  private final byte[] bytes;
  private int position;

  public ByteReader(byte[] bytes) {
    this.bytes = bytes;
  }

  public byte[] array() {
    return bytes;
  }

  public int position() {
    return position;
  }

  void seek(int to) {
    position = to;
  }

  public boolean hasMore() {
    return position < bytes.length;
  }

  public int get() {
    return bytes[position++] & 0xFF;
  }

  public long unsigned() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  public int count() {
    return (int) unsigned();
  }

  public long signed() {
    long zigzag = unsigned();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  /** Steps over {@code length} bytes, and returns where they start. */
  public int skip(int length) {
    position += length;
    return position - length;
  }

  public String string() {
    int length = count();
    return new String(bytes, skip(length), length, StandardCharsets.UTF_8);
  }
}
