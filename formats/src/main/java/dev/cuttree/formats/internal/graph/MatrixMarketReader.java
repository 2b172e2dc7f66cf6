package dev.cuttree.formats.internal.graph;

import dev.cuttree.formats.internal.scan.DeclaredCounts;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a Matrix Market matrix as adjacency or, where it is not square, as a bipartite graph. */
public final class MatrixMarketReader {
  private final Scan scan;
  private final Cursor text;
  private final EdgeSink sink;
  private int rows;
  private int columns;

  private MatrixMarketReader(Scan scan, EdgeSink sink) {
    this.scan = scan;
    this.sink = sink;
    text = scan.text;
  }

  public static String read(Scan scan, EdgeSink sink) {
    new MatrixMarketReader(scan, sink).read();
    return "Matrix Market";
  }

  private void read() {
    String banner = text.preview().strip().lines().findFirst().orElse("").toLowerCase(Locale.ROOT);
    if (banner.contains("complex") && scan.weighted()) {
      throw text.error("complex values are no capacities; --weights unit leaves them unread");
    }
    if (!text.nextContent('%')) {
      throw text.error("the line with the matrix's size is missing");
    }
    rows = DeclaredCounts.vertices(text);
    columns = DeclaredCounts.vertices(text);
    boolean general = !banner.contains("symmetric") && !banner.contains("hermitian");
    scan.undirected = !general || rows != columns;
    if (rows == columns) {
      sink.numberedVertices(rows);
      if (general) {
        scan.remarks.noteDirected();
      }
    } else {
      scan.remarks.note("not square, so the rows are named L1, L2... and the columns R1, R2...");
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
      entry(row, column, scan.weighted() && text.hasWord() ? text.word("a value") : null);
    }
    DeclaredCounts.check(text, "entries", declared, found);
    scan.remarks.noteWeights(values);
  }

  /** Column by column, each from {@code belowDiagonal} rows under the diagonal or from the top. */
  private void readArray(long belowDiagonal) {
    for (long column = 1; column <= columns && rows > 0; column++) {
      for (long row = Math.max(1, column + belowDiagonal); row <= rows; row++) {
        if (!text.nextContent('%')) {
          throw text.error("the matrix ends in column " + column + "; is it truncated?");
        }
        String value = text.word("a value");
        if (scan.decimals.parse("value", value).signum() != 0) {
          entry(row, column, value);
        }
      }
    }
    if (text.nextContent('%')) {
      throw text.error("more values than the matrix has cells");
    }
    scan.remarks.noteWeights(true);
  }

  private void entry(long row, long column, @Nullable String value) {
    if (rows == columns) {
      sink.edge(row, column, value);
    } else {
      sink.edge(new RawEdge(text.line(), "L" + row, "R" + column, value));
    }
  }
}
