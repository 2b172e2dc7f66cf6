package dev.cuttree.formats.internal.source;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.Decimals;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over a source's characters that knows its line. It starts before the first line; {@link
 * #nextLine} moves to the start of the next, and nothing else passes a line's end. Lines end with
 * LF, CRLF or CR. It never holds more than {@link #MAX_LINE} characters of one.
 */
public final class Cursor implements AutoCloseable {
  public static final int MAX_LINE = 1 << 20;
  public static final int END = -1;
  private static final int PREVIEW = 1 << 16;
  private static final int LONG_PREVIEW = 3 * MAX_LINE;
  private static final Duration LIVE_PATIENCE = Duration.ofMillis(300);

  /** The unread characters are {@code buffer[position..limit)}; {@code buffer[limit]} is 0. */
  public char[] buffer = new char[2 * PREVIEW];

  public int position;
  private int limit;
  private long line;
  private boolean ended;
  private final Source source;
  private final DecodingReader reader;

  public Cursor(Source source, @Nullable Charset encoding) {
    this.source = source;
    try {
      reader = new DecodingReader(source, encoding);
      if (peek() == '\ufeff') {
        position++;
      }
    } catch (IOException e) {
      throw source.closeAfter(source.unreadable(e));
    } catch (ReadException e) {
      throw source.closeAfter(e);
    }
  }

  public Source source() {
    return source;
  }

  public Charset charset() {
    return reader.charset();
  }

  public long line() {
    return line;
  }

  public ReadException error(String cause) {
    return errorAt(Math.max(line, 1), cause);
  }

  public ReadException errorAt(long faultyLine, String cause) {
    return ReadException.at(source.name(), faultyLine, cause);
  }

  /** The whole lines among the next {@value #PREVIEW} characters, which stay to be read. */
  public String preview() {
    return preview(PREVIEW);
  }

  /** As {@link #preview()}, but long enough for a few of the longest lines. */
  public String longPreview() {
    return preview(LONG_PREVIEW);
  }

  private String preview(int length) {
    boolean more = true;
    while (more && limit - position < length && !(source.live() && hasStalled())) {
      more = fill();
    }
    int end = Math.min(limit, position + length);
    int cut = end;
    while (!(ended && end == limit) && cut > position && !isLineEnd(buffer[cut - 1])) {
      cut--;
    }
    return new String(buffer, position, (cut > position ? cut : end) - position);
  }

  /** Whether a preview holds all that is left. */
  public boolean isWhole(String preview) {
    return ended && limit - position == preview.length();
  }

  /** Whether a pipe has given a whole line and then nothing for a while. */
  private boolean hasStalled() {
    if (limit == position || !isLineEnd(buffer[limit - 1])) {
      return false;
    }
    try {
      if (!reader.ready()) {
        LockSupport.parkNanos(LIVE_PATIENCE.toNanos());
      }
      return !reader.ready();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /** The next character, or {@link #END}. */
  public int peek() {
    return position < limit || fill() ? buffer[position] : END;
  }

  /** Moves past the character that {@link #peek} gave, which is not a line's end. */
  public void advance() {
    position++;
  }

  public boolean atLineEnd() {
    int c = peek();
    return c == END || isLineEnd(c);
  }

  /** Moves to the start of the next line, and says whether there is one. */
  public boolean nextLine() {
    // The usual case, kept small so that it is inlined: at a line's end, with more in the buffer.
    int feed = buffer[position] == '\r' ? position + 1 : position;
    if (feed + 1 < limit && buffer[feed] == '\n' && line > 0) {
      position = feed + 1;
      line++;
      return true;
    }
    return seekNextLine();
  }

  private boolean seekNextLine() {
    if (line > 0) {
      int rest = scan(false); // This may move the buffer, and the position with it.
      position += rest;
      int end = peek();
      if (end == END) {
        return false;
      }
      position++;
      line++;
      if (end == '\r' && peek() == '\n') {
        position++;
      }
    } else {
      line++;
    }
    if (peek() == END) {
      line = Math.max(line - 1, 1);
      return false;
    }
    return true;
  }

  /** Moves to the first word of the next line that is neither empty nor a comment. */
  public boolean nextContent(char comment) {
    while (nextLine()) {
      if (hasWord() && peek() != comment) {
        return true;
      }
    }
    return false;
  }

  public String restOfLine() {
    return take(scan(false));
  }

  /** The next line after the line end that precedes it, or null: a quoted field keeps both. */
  public @Nullable String continuedLine() {
    String end = peek() == '\r' ? "\r" : "\n";
    if (end.equals("\r") && (position + 1 < limit || fill()) && buffer[position + 1] == '\n') {
      end = "\r\n";
    }
    return nextLine() ? end + restOfLine() : null;
  }

  /** Moves past blanks, and says whether the line has more. */
  public boolean hasWord() {
    while (isBlank(peek())) {
      position++;
    }
    return !atLineEnd();
  }

  /** The line's next run of characters other than blanks, which must be there. */
  public String word(String what) {
    if (!hasWord()) {
      throw error("the line ends where " + what + " is expected");
    }
    return take(scan(true));
  }

  /** The line's next word as a whole number from {@code min} to {@code max}. */
  public long number(String what, long min, long max) {
    String word = word(what);
    long value = Decimals.digits(word);
    if (value < min || value > max) {
      throw error(
          value < 0
              ? "expected " + what + ", found " + quote(word)
              : what + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }

  /** Hands out characters in bulk, for a parser that counts lines itself. */
  public int read(char[] into, int offset, int length) {
    if (peek() == END) {
      return END;
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(buffer, position, into, offset, count);
    line = Math.max(line, 1) + lineEnds(position, position + count);
    position += count;
    return count;
  }

  private String take(int length) {
    position += length;
    return new String(buffer, position - length, length);
  }

  /** Brings the rest of the line, or of the word, into the buffer and gives its length. */
  private int scan(boolean word) {
    int length = 0;
    while (position + length < limit || fill()) {
      char c = buffer[position + length];
      if (isLineEnd(c) || (word && isBlank(c))) {
        break;
      } else if (c == 0) {
        throw error("a NUL character; the file is binary or damaged");
      } else if (++length > MAX_LINE) {
        throw tooLong(line);
      }
    }
    return length;
  }

  public ReadException tooLong(long faultyLine) {
    return errorAt(faultyLine, "the line is longer than the limit of " + MAX_LINE + " characters");
  }

  private boolean fill() {
    if (ended) {
      return false;
    }
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    if (buffer.length - limit < PREVIEW / 2) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * buffer.length, LONG_PREVIEW + 2 * PREVIEW));
    }
    try {
      int read = reader.read(buffer, limit, buffer.length - limit - 1);
      ended = read < 0;
      limit += Math.max(read, 0);
      buffer[limit] = 0;
      return !ended;
    } catch (CharConversionException e) {
      throw errorAt(Math.max(line, 1) + lineEnds(0, limit), String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private int lineEnds(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += buffer[i] == '\n' || (buffer[i] == '\r' && buffer[i + 1] != '\n') ? 1 : 0;
    }
    return count;
  }

  public static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  public static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }
}
