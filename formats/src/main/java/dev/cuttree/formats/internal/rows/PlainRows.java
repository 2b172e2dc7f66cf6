package dev.cuttree.formats.internal.rows;

import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.EdgeSink;

/**
 * The fast path for rows that start with two plain numbers, read in place in the text's buffer.
 *
 * <p>It takes only rows that the general path would read in the same way, and leaves it every
 * other, including one that the buffer cuts short: the 0 at the buffer's limit stops each loop.
 */
final class PlainRows {
  private static final int MAX_DIGITS = 18;

  private final Cursor text;
  private final EdgeSink sink;
  private final char delimiter;
  private final boolean spaces;
  private final boolean readsWeight;
  private final int minFields;
  private final int maxFields;
  private int at;

  /** {@code headerWidth} is 0 without a header. */
  PlainRows(Cursor text, Delimiter between, int headerWidth, boolean readsWeight, EdgeSink sink) {
    this.text = text;
    this.sink = sink;
    delimiter = between.character;
    spaces = between == Delimiter.SPACE;
    this.readsWeight = readsWeight;
    minFields = headerWidth;
    maxFields = headerWidth == 0 ? Integer.MAX_VALUE : headerWidth;
  }

  /** Reads the row at the cursor, or returns false and leaves the cursor where it is. */
  boolean readRow() {
    char[] buffer = text.buffer;
    at = text.position;
    long u = number(buffer);
    if (u < 0 || !skipDelimiter(buffer)) {
      return false;
    }
    long v = number(buffer);
    if (v < 0) {
      return false;
    }
    String weight = null;
    int fields = 2;
    while (!Cursor.isLineEnd(buffer[at])) {
      if (!skipDelimiter(buffer) || ++fields > maxFields) {
        return false;
      }
      int start = at;
      while (isNumeric(buffer[at])) {
        at++;
      }
      if (fields == 3 && readsWeight && at > start) {
        weight = new String(buffer, start, at - start);
      }
    }
    if (fields < minFields || at - text.position > Cursor.MAX_LINE) {
      return false;
    }
    text.position = at;
    sink.edge(u, v, weight);
    return true;
  }

  private static boolean isNumeric(char c) {
    return (c >= '0' && c <= '9') || c == '.' || c == '-';
  }

  /** The number at the cursor, or -1. With a leading zero it is a name of its own, like 007. */
  private long number(char[] buffer) {
    int start = at;
    int end = start;
    long value = 0;
    for (char c = buffer[end]; c >= '0' && c <= '9'; c = buffer[++end]) {
      value = value * 10 + (c - '0');
    }
    at = end;
    int length = end - start;
    return length == 0 || length > MAX_DIGITS || (length > 1 && buffer[start] == '0') ? -1 : value;
  }

  private boolean skipDelimiter(char[] buffer) {
    int start = at;
    if (spaces) {
      while (Cursor.isBlank(buffer[at])) {
        at++;
      }
    } else if (buffer[at] == delimiter) {
      at++;
    }
    return at > start;
  }
}
