package dev.cuttree.job.internal.decode;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.settings.Limits;
import java.io.IOException;
import java.util.Arrays;

/**
 * A short cut for the commonest record, whose edges are all {@code [u, v]} or {@code [u, v,
 * weight]} with nothing to unescape: their names are copied as the bytes that they are. It never
 * judges input. At anything else it gives up, and leaves all edges to {@link EdgeReader}.
 */
final class PlainEdges {
  /** So many digits always fit a long. */
  private static final int DIGITS = 18;

  private final byte[] text;
  private final boolean weighted;
  private final Batch.Builder batch;
  private int at;
  private int nameStart;

  /** The edges that were taken, if any, and the record without them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Split(Batch.Builder batch, byte[] rest) {}

  private PlainEdges(byte[] text, int from, boolean weighted) {
    this.text = text;
    this.weighted = weighted;
    batch = new Batch.Builder(text.length);
    at = from;
  }

  /**
   * Takes the edges out of a record in valid UTF-8, if they are all plain.
   *
   * @throws IOException if what precedes them is not JSON
   */
  static Split split(byte[] text, JsonFactory parsers, boolean weighted) throws IOException {
    int from = startOfEdges(text, parsers);
    if (from >= 0) {
      PlainEdges edges = new PlainEdges(text, from, weighted);
      if (edges.readAll()) {
        byte[] rest = Arrays.copyOf(text, from + text.length - edges.at);
        System.arraycopy(text, edges.at, rest, from, text.length - edges.at);
        return new Split(edges.batch, rest);
      }
    }
    return new Split(new Batch.Builder(), text);
  }

  /** The position behind the opening bracket of the field {@code edges}, or -1. */
  private static int startOfEdges(byte[] text, JsonFactory parsers) throws IOException {
    try (JsonParser json = parsers.createParser(text)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        return -1;
      }
      for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
        if (json.nextToken() == JsonToken.START_ARRAY && field.equals("edges")) {
          return (int) json.currentTokenLocation().getByteOffset() + 1;
        }
        json.skipChildren();
      }
      return -1;
    }
  }

  /** Stops in front of the closing bracket. */
  private boolean readAll() {
    do {
      if (!readEdge()) {
        return false;
      }
    } while (take(','));
    return peek() == ']';
  }

  private boolean readEdge() {
    int uLength = take('[') ? readName() : 0;
    int u = nameStart;
    int vLength = uLength > 0 && take(',') ? readName() : 0;
    int v = nameStart;
    long weight = take(',') ? readNumber() : 1;
    if (vLength == 0 || weight < 1 || !take(']')) {
      return false;
    }
    batch.addPlain(text, u, uLength, v, vLength, weighted ? weight : 1);
    return true;
  }

  /** Returns the length of the name that now starts at {@link #nameStart}, or 0 to give up. */
  private int readName() {
    boolean quoted = take('"');
    nameStart = at;
    if (!quoted) {
      return readNumber() < 0 ? 0 : at - nameStart;
    }
    for (int i = at; i < text.length; i++) {
      int next = text[i] & 0xFF;
      if (next == '"') {
        at = i + 1;
        return i - nameStart <= Limits.NAME_BYTES ? i - nameStart : 0;
      } else if (next < ' ' || next == '\\') {
        break;
      }
    }
    return 0;
  }

  /** Reads digits without a leading zero, or returns -1. */
  private long readNumber() {
    boolean zero = peek() == '0';
    int from = at;
    long value = 0;
    for (; at < text.length && text[at] >= '0' && text[at] <= '9'; at++) {
      value = 10 * value + text[at] - '0';
    }
    return at > from && at - from <= (zero ? 1 : DIGITS) ? value : -1;
  }

  private boolean take(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  /** Steps over white space, and returns the byte behind it, or 0 at the end. */
  private int peek() {
    for (; at < text.length; at++) {
      byte next = text[at];
      if (next > ' ' || (next != ' ' && next != '\n' && next != '\r' && next != '\t')) {
        return next;
      }
    }
    return 0;
  }
}
