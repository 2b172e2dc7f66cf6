package dev.cuttree.formats.internal.json;

import dev.cuttree.formats.internal.source.Cursor;
import java.io.Reader;

/**
 * A cursor's characters for the JSON parser. The tuples of a Python list become arrays, and the
 * lines of a Markdown fence blanks.
 */
final class JsonText extends Reader {
  private final Cursor text;
  private final boolean tuples;
  private char quote;
  private boolean escaped;
  private boolean atLineStart = true;
  private boolean inFence;

  JsonText(Cursor text, boolean tuples) {
    this.text = text;
    this.tuples = tuples;
  }

  @Override
  public int read(char[] into, int offset, int length) {
    int read = text.read(into, offset, length);
    for (int i = offset; i < offset + read; i++) {
      boolean lineEnd = Cursor.isLineEnd(into[i]);
      inFence = !lineEnd && (inFence || (atLineStart && into[i] == '`'));
      atLineStart = lineEnd;
      if (inFence) {
        into[i] = ' ';
      }
    }
    for (int i = offset; tuples && i < offset + read; i++) {
      char c = into[i];
      if (quote != 0) {
        quote = c == quote && !escaped ? 0 : quote;
        escaped = c == '\\' && !escaped;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '(' || c == ')') {
        into[i] = c == '(' ? '[' : ']';
      }
    }
    return read;
  }

  @Override
  public void close() {}
}
