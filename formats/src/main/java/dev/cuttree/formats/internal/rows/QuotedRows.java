package dev.cuttree.formats.internal.rows;

import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.internal.fields.BadValueException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Parses the rows that have quotes. The CSV parser is fed a line at a time, so it takes a further
 * line only while a quote is open, and rows without quotes can bypass it.
 */
final class QuotedRows {
  /**
   * Ends each line that is fed. Inside quotes it is followed by a NUL, which no text holds, and by
   * the line's real end; the first two are then taken out of the field.
   */
  private static final String LINE_END = "\n";

  private final Supplier<@Nullable String> nextLine;
  private final Iterator<CSVRecord> records;
  private String line = "";
  private int position;
  private long rowLength;

  QuotedRows(char delimiter, Supplier<@Nullable String> nextLine) {
    this.nextLine = nextLine;
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try {
      records = format.parse(new Feed()).iterator();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> split(String firstLine) {
    rowLength = 0;
    offer(firstLine);
    try {
      return records.next().stream().map(field -> field.replace(LINE_END + "\0", "")).toList();
    } catch (UncheckedIOException e) {
      throw new BadValueException(
          "a quoted field is not closed, or text follows its closing quote;"
              + " write a quote inside a field as two");
    }
  }

  private void offer(String next) {
    rowLength += next.length();
    if (rowLength++ > Cursor.MAX_LINE) {
      throw new BadValueException(
          "a quote is not closed within the limit of " + Cursor.MAX_LINE + " characters");
    }
    line = next + LINE_END;
    position = 0;
  }

  private final class Feed extends Reader {
    @Override
    public int read(char[] into, int offset, int length) {
      if (position == line.length()) {
        String next = nextLine.get();
        if (next == null) {
          return -1;
        }
        offer("\0" + next);
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, into, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
