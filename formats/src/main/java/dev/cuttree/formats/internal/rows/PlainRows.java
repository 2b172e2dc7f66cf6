package dev.cuttree.formats.internal.rows;

import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The fast path for rows of two plain numbers or words and then only numbers, read in place in the
 * text's buffer.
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
  private final Predicate<String> isVertex;
  private int at;
  private @Nullable String weight;

  /** {@code isVertex} says whether a word is a vertex beyond doubt. */
  PlainRows(
      Cursor text,
      Delimiter between,
      int minFields,
      int maxFields,
      boolean readsWeight,
      Predicate<String> isVertex,
      EdgeSink sink) {
    this.text = text;
    this.sink = sink;
    delimiter = between.character;
    spaces = between == Delimiter.SPACE;
    this.readsWeight = readsWeight;
    this.minFields = minFields;
    this.maxFields = maxFields;
    this.isVertex = isVertex;
  }

  /** Reads the row at the cursor, or returns false and leaves the cursor where it is. */
  boolean readRow() {
    return readNumbers(text.buffer) || readWords(text.buffer);
  }

  private boolean readNumbers(char[] buffer) {
    at = text.position;
    long u = number(buffer);
    if (u < 0 || !skipDelimiter(buffer)) {
      return false;
    }
    long v = number(buffer);
    if (v < 0 || !finishRow(buffer)) {
      return false;
    }
    sink.edge(u, v, weight);
    return true;
  }

  private boolean readWords(char[] buffer) {
    at = text.position;
    String u = word(buffer);
    if (u == null || !skipDelimiter(buffer)) {
      return false;
    }
    String v = word(buffer);
    if (v == null || !finishRow(buffer)) {
      return false;
    }
    sink.edge(new RawEdge(text.line(), u, v, weight));
    return true;
  }

  /** Takes the weight, and moves the cursor to the line's end if only numbers follow the ends. */
  private boolean finishRow(char[] buffer) {
    weight = null;
    int fields = 2;
    while (!Cursor.isLineEnd(buffer[at])) {
      if (!skipDelimiter(buffer)) {
        return false;
      }
      int start = at;
      while (isNumeric(buffer[at])) {
        at++;
      }
      if (++fields > maxFields && at > start) {
        return false;
      } else if (fields == 3 && readsWeight && at > start) {
        weight = new String(buffer, start, at - start);
      }
    }
    if (fields < minFields || at - text.position > Cursor.MAX_LINE) {
      return false;
    }
    text.position = at;
    return true;
  }

  /** The word at the cursor, or null. It has nothing that may start a comment, a list or a time. */
  private @Nullable String word(char[] buffer) {
    int start = at;
    if (!Character.isLetterOrDigit(buffer[start])) {
      return null;
    }
    int end = start + 1;
    while (continuesWord(buffer[end])
        || (!spaces && buffer[end] == ' ' && continuesWord(buffer[end + 1]))) {
      end++;
    }
    at = end;
    String word = new String(buffer, start, end - start);
    return isVertex.test(word) ? word : null;
  }

  private static boolean continuesWord(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= '-' && c <= '9') // with the point and the slash
        || (c >= '@' && c <= 'Z')
        || c == '_'
        || (c > 127 && Character.isLetter(c));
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
