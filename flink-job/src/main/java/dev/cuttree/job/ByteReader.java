package dev.cuttree.job;

import java.nio.charset.StandardCharsets;

/** Reads what a {@link ByteWriter} wrote. */
final class ByteReader {
  private final byte[] bytes;
  private int position;

  ByteReader(byte[] bytes) {
    this.bytes = bytes;
  }

  byte[] array() {
    return bytes;
  }

  int position() {
    return position;
  }

  void seek(int to) {
    position = to;
  }

  boolean hasMore() {
    return position < bytes.length;
  }

  int get() {
    return bytes[position++] & 0xFF;
  }

  long unsigned() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  int count() {
    return (int) unsigned();
  }

  long signed() {
    long zigzag = unsigned();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  /** Steps over {@code length} bytes, and returns where they start. */
  int skip(int length) {
    position += length;
    return position - length;
  }

  String string() {
    int length = count();
    return new String(bytes, skip(length), length, StandardCharsets.UTF_8);
  }
}
