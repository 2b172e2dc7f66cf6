package dev.cuttree.formats;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a Matrix Market matrix as adjacency or, where it is not square, as a bipartite graph. */
final class MatrixMarketReader {
  private final Reading reading;
  private final Text text;
  private final EdgeSink sink;
  private int rows;
  private int columns;

  private MatrixMarketReader(Reading reading, EdgeSink sink) {
    this.reading = reading;
    this.sink = sink;
    text = reading.text;
  }

  static String read(Reading reading, EdgeSink sink) {
    new MatrixMarketReader(reading, sink).read();
    return "Matrix Market";
  }

  private void read() {
    String banner = text.preview().strip().lines().findFirst().orElse("").toLowerCase(Locale.ROOT);
    if (banner.contains("complex") && reading.weighted()) {
      throw text.error("complex values are no capacities; --weights unit leaves them unread");
    }
    if (!text.nextContent('%')) {
      throw text.error("the line with the matrix's size is missing");
    }
    rows = reading.vertexCount();
    columns = reading.vertexCount();
    boolean general = !banner.contains("symmetric") && !banner.contains("hermitian");
    if (rows == columns) {
      sink.numberedVertices(rows);
      if (general) {
        reading.noteDirected();
      }
    } else {
      reading.note("not square, so the rows are named L1, L2... and the columns R1, R2...");
      for (long i = 1; i <= (long) rows + columns; i++) {
        sink.vertex(i <= rows ? "L" + i : "R" + (i - rows));
      }
    }
    if (banner.contains(" array")) {
      readArray(general ? Integer.MIN_VALUE : banner.contains("skew") ? 1 : 0);
    } else {
      readCoordinates();
    }
  }

  private void readCoordinates() {
    long declared = text.number("the number of entries", 0, Long.MAX_VALUE);
    long found = 0;
    boolean values = false;
    for (; text.nextContent('%'); found++) {
      long row = text.number("a row", 1, rows);
      long column = text.number("a column", 1, columns);
      values |= text.hasWord();
      entry(row, column, reading.weighted() && text.hasWord() ? text.word("a value") : null);
    }
    reading.checkCount("entries", declared, found);
    reading.noteWeights(values);
  }

  /** Column by column, each from {@code belowDiagonal} rows under the diagonal or from the top. */
  private void readArray(long belowDiagonal) {
    for (long column = 1; column <= columns && rows > 0; column++) {
      for (long row = Math.max(1, column + belowDiagonal); row <= rows; row++) {
        if (!text.nextContent('%')) {
          throw text.error("the matrix ends in column " + column + "; is it truncated?");
        }
        String value = text.word("a value");
        if (reading.decimals.parse("value", value).signum() != 0) {
          entry(row, column, value);
        }
      }
    }
    if (text.nextContent('%')) {
      throw text.error("more values than the matrix has cells");
    }
    reading.noteWeights(true);
  }

  private void entry(long row, long column, @Nullable String value) {
    if (rows == columns) {
      sink.edge(row, column, value);
    } else {
      sink.edge(new RawEdge(text.line(), "L" + row, "R" + column, value));
    }
  }
}
