package dev.cuttree.job.internal.row;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of a JSON object around its values. A producer writes record after record the same way,
 * and one that differs only in plain values has the same fields and is valid JSON. So it needs no
 * parser, whose setting up costs more than such a record does.
 *
 * <p>A value is plain if it is a short string without escapes, a short number without an exponent,
 * or a literal.
 */
final class RowTemplate {
  /** Longer values are left to the parser, which has the limits. */
  private static final int LONGEST_NUMBER = 40;

  private static final int LONGEST_TEXT = 10_000;

  private static final byte[][] LITERALS = {
    "null".getBytes(UTF_8), "true".getBytes(UTF_8), "false".getBytes(UTF_8)
  };

  private final Row.Name[] names;

  /** What stands before each value, and then what follows the last. */
  private final byte[][] between;

  /** Of the value that was last stepped over. */
  private Row.Type type = Row.Type.NULL;

  private RowTemplate(List<Row.Name> names) {
    this.names = names.toArray(Row.Name[]::new);
    between = new byte[names.size() + 1][];
  }

  /**
   * The template of a valid object that has just been read into a row, or null unless all of its
   * values are plain.
   */
  static @Nullable RowTemplate of(byte[] text, Row row) throws IOException {
    List<Integer> starts = new ArrayList<>();
    try (JsonParser json = JsonInput.PARSERS.createParser(text)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.START_ARRAY) {
          return null;
        } else if (token.isScalarValue()) {
          starts.add((int) json.currentTokenLocation().getByteOffset());
        }
      }
    }
    RowTemplate template = new RowTemplate(row.names);
    int end = 0;
    for (int field = 0; field < starts.size(); field++) {
      template.between[field] = Arrays.copyOfRange(text, end, starts.get(field));
      end = template.stepOver(text, starts.get(field));
      if (end < 0) {
        return null;
      }
    }
    template.between[starts.size()] = Arrays.copyOfRange(text, end, text.length);
    return template;
  }

  /** Fills a row from valid UTF-8, and tells whether that fits. If not, the row is of no use. */
  boolean read(byte[] text, Row row) {
    row.clear();
    int end = 0;
    for (int field = 0; field < names.length; field++) {
      int start = after(between[field], text, end);
      end = start < 0 ? -1 : stepOver(text, start);
      if (end < 0) {
        return false;
      }
      int quote = type == Row.Type.TEXT ? 1 : 0;
      row.add(names[field], type, new String(text, start + quote, end - start - 2 * quote, UTF_8));
    }
    return after(between[names.length], text, end) == text.length;
  }

  /** Returns the end of the plain value that starts here, or -1. */
  private int stepOver(byte[] text, int start) {
    if (start == text.length) {
      return -1;
    } else if (text[start] == '"') {
      type = Row.Type.TEXT;
      return stepOverText(text, start + 1);
    } else if (text[start] <= '9') {
      return stepOverNumber(text, start);
    }
    int literal = text[start] == 'n' ? 0 : text[start] == 't' ? 1 : 2;
    type = literal == 0 ? Row.Type.NULL : Row.Type.OTHER;
    return after(LITERALS[literal], text, start);
  }

  private static int stepOverText(byte[] text, int from) {
    for (int at = from, limit = Math.min(text.length, from + LONGEST_TEXT); at < limit; at++) {
      byte b = text[at];
      if (b == '"') {
        return at + 1;
      } else if (b == '\\' || (b >= 0 && b < ' ')) {
        break;
      }
    }
    return -1;
  }

  private int stepOverNumber(byte[] text, int start) {
    int first = text[start] == '-' ? start + 1 : start;
    int end = afterDigits(text, first);
    if (end < 0 || (text[first] == '0' && end > first + 1)) {
      return -1;
    }
    boolean whole = end == text.length || text[end] != '.';
    type = whole ? Row.Type.WHOLE : Row.Type.FRACTION;
    end = whole ? end : afterDigits(text, end + 1);
    boolean exponent = end >= 0 && end < text.length && (text[end] == 'e' || text[end] == 'E');
    return exponent || end - start > LONGEST_NUMBER ? -1 : end;
  }

  /** Returns -1 unless there is at least one. */
  private static int afterDigits(byte[] text, int from) {
    int at = from;
    while (at < text.length && text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    return at > from ? at : -1;
  }

  /** Returns where the expected bytes end, or -1 if they do not stand here. */
  private static int after(byte[] expected, byte[] text, int from) {
    int end = from + expected.length;
    return end <= text.length && Arrays.equals(expected, 0, expected.length, text, from, end)
        ? end
        : -1;
  }
}
