package dev.cuttree.formats.internal.table;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.layout.MatrixShape;
import dev.cuttree.formats.internal.scan.DeclaredCounts;
import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a full matrix, in which a cell other than 0 is an edge. A symmetric one lists each edge
 * twice, and it counts once. One whose rows and columns are different things is a two-mode network.
 */
public final class MatrixReader {
  private final Scan scan;
  private final List<String> rowLabels = new ArrayList<>();
  private final LongArrayList lines = new LongArrayList();

  /** The cells that hold an edge, by row in the high half and column in the low, in file order. */
  private final Map<Long, String> cells = new LinkedHashMap<>();

  private int width;
  private boolean weights;

  public MatrixReader(Scan scan) {
    this.scan = scan;
  }

  static String read(Scan scan, EdgeSink sink, Table table, MatrixShape shape) {
    MatrixReader matrix = new MatrixReader(scan);
    boolean labelled = shape.columnLabels() && table.sample().size() > 0;
    List<String> above = labelled ? shape.labelsAbove(table.sample()) : List.of();
    if (labelled) {
      table.rows().next();
    }
    table.forEach(
        scan,
        row -> {
          List<String> values = row.from(shape.rowLabels() ? 1 : 0);
          if (labelled && values.size() > above.size()) {
            throw new BadValueException(values.size() + " cells under " + above.size() + " labels");
          }
          if (table.rows().delimiter() == Delimiter.SPACE && values.size() < matrix.width) {
            throw new BadValueException(
                "this row of the matrix is shorter than those above; is the file truncated?");
          }
          matrix.addRow(row.line(), shape.rowLabels() ? row.get(0) : null, values);
        });
    if (scan.settings.format() == null) {
      DeclaredCounts.check(
          scan.text,
          "rows by the width of its matrix (--format-in matrix or edges)",
          Math.max(above.size(), Math.max(matrix.width, labelled ? 0 : matrix.lines.size())),
          matrix.lines.size());
    }
    return matrix.into(sink, above);
  }

  public void addRow(long line, @Nullable String label, List<String> values) {
    for (int column = 0; column < values.size(); column++) {
      String value = values.get(column);
      if (!MatrixShape.isZero(value)) {
        boolean one =
            value.equals("1") || value.equalsIgnoreCase("true") || value.equalsIgnoreCase("x");
        if (!one && !Decimals.isNumber(value)) {
          throw new BadValueException("the matrix's cell " + quote(value) + " is not a number");
        }
        if (!one && scan.weighted()) {
          scan.decimals.survey(value);
        }
        weights |= !one;
        cells.put(key(lines.size(), column), one ? "1" : value);
      }
    }
    if (label != null) {
      rowLabels.add(label);
    }
    lines.add(line);
    width = Math.max(width, values.size());
  }

  /**
   * A hash table would put a cell and its mirror image in one bucket, were the halves not mixed.
   */
  private static long key(int row, int column) {
    return HashCommon.mix((long) row << 32 | column);
  }

  /** Hands over the edges, and gives the name of the format. */
  public String into(EdgeSink sink, List<String> columnLabels) {
    int height = lines.size();
    boolean square =
        columnLabels.isEmpty()
            ? width <= height && (width == height || scan.settings.format() == null)
            : columnLabels.size() == height;
    List<String> rows =
        !rowLabels.isEmpty()
                && !(square
                    && isCounter(rowLabels)
                    && !columnLabels.isEmpty()
                    && !isCounter(columnLabels.stream().map(MatrixShape::stem).toList()))
            ? rowLabels
            : square && !columnLabels.isEmpty()
                ? columnLabels
                : numbered(square ? "" : "L", height);
    boolean aligned =
        square
            && (columnLabels.isEmpty()
                || rows.stream()
                    .map(MatrixShape::stem)
                    .toList()
                    .equals(columnLabels.stream().map(MatrixShape::stem).toList()));
    List<String> columns =
        aligned ? rows : columnLabels.isEmpty() ? numbered("R", width) : columnLabels;
    for (List<String> labels : List.of(rows, columns)) {
      if (labels.contains("") || new HashSet<>(labels).size() < labels.size()) {
        throw scan.text.errorAt(
            lines.isEmpty() ? 1 : lines.getLong(0), "a label of the matrix is missing or repeated");
      }
      labels.forEach(sink::vertex);
    }
    Map<String, Integer> rowOf = indexes(rows);
    Map<String, Integer> columnOf = indexes(columns);
    boolean oneMode = rowOf.keySet().equals(columnOf.keySet());
    boolean symmetric =
        oneMode
            && cells.entrySet().stream()
                .allMatch(
                    cell ->
                        isSame(
                            cell.getValue(),
                            cells.get(
                                key(
                                    rowOf.getOrDefault(columns.get(column(cell.getKey())), 0),
                                    columnOf.getOrDefault(rows.get(row(cell.getKey())), 0)))));
    scan.undirected = symmetric || !oneMode;
    cells.forEach(
        (key, value) -> {
          String v = columns.get(column(key));
          long line = lines.getLong(row(key));
          try {
            if (!symmetric || row(key) <= rowOf.getOrDefault(v, 0)) {
              sink.edge(new RawEdge(line, rows.get(row(key)), v, value));
            }
          } catch (BadValueException e) {
            throw scan.text.errorAt(line, e.reason());
          }
        });
    if (rowLabels.isEmpty() && columnLabels.isEmpty()) {
      scan.remarks.note(
          square
              ? "vertices numbered from 1"
              : "the rows are named L1, L2... and the columns R1, R2...");
    }
    if (oneMode && !symmetric) {
      scan.remarks.noteDirected();
    }
    scan.remarks.noteWeights(weights);
    return symmetric ? "symmetric matrix" : oneMode ? "matrix" : "two-mode matrix";
  }

  private static boolean isSame(String cell, @Nullable String mirror) {
    return cell.equals(mirror) || (mirror != null && plain(cell).equals(plain(mirror)));
  }

  /** One spelling of 3, 3.0 and 3e0. */
  private static String plain(String number) {
    return number.matches("-?\\d+([.,]\\d+)?([eE][+-]?\\d{1,3})?")
        ? new BigDecimal(number.replace(',', '.')).stripTrailingZeros().toString()
        : number;
  }

  private static int row(long key) {
    return (int) (HashCommon.invMix(key) >>> 32);
  }

  private static int column(long key) {
    return (int) HashCommon.invMix(key);
  }

  private static boolean isCounter(List<String> labels) {
    return IntStream.range(0, labels.size())
        .allMatch(
            i -> Decimals.digits(labels.get(i)) == Math.max(Decimals.digits(labels.get(0)), 0) + i);
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).toList();
  }

  private static Map<String, Integer> indexes(List<String> labels) {
    Map<String, Integer> indexes = new HashMap<>();
    labels.forEach(label -> indexes.put(label, indexes.size()));
    return indexes;
  }
}
