package dev.cuttree.formats.internal.layout;

import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.internal.fields.Decimals;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How a matrix is labelled: by a row above it, a column before it, both or neither. */
public record MatrixShape(boolean columnLabels, boolean rowLabels) {
  /** Up to this width, a row could as well be an edge with a weight and a time. */
  private static final int WIDEST_EDGE = 4;

  /** The labels of what is known to be a matrix. */
  public static MatrixShape of(Sample sample, @Nullable Boolean header) {
    if (sample.size() < 2) {
      return new MatrixShape(false, false);
    }
    Row first = sample.row(0);
    Sample body = sample.from(1);
    boolean corner =
        first.get(0).isEmpty() || first.fields().size() == body.row(0).fields().size() - 1;
    boolean words =
        first.from(1).stream().anyMatch(field -> !isCell(field))
            || (!isCell(first.get(0)) && body.all(0, MatrixShape::isCell));
    boolean counted =
        (sample.whole() ? body.size() == first.width() : first.width() > WIDEST_EDGE)
            && IntStream.range(1, first.width())
                .allMatch(i -> Decimals.digits(first.get(i)) == Decimals.digits(first.get(0)) + i);
    boolean above = header != null ? header : corner || words || counted;
    boolean named = !body.all(0, MatrixShape::isCell) && !body.values(0).isEmpty();
    boolean repeated =
        above && (corner || (body.isUnique(0) && body.all(0, first.from(1)::contains)));
    boolean numbered =
        !above
            && sample.isUnique(0)
            && sample.isWholeNumbers(0)
            && sample.width() > WIDEST_EDGE + 1
            && (sample.whole() ? sample.width() == sample.size() + 1 : sample.isCounter(0));
    return new MatrixShape(above, named || repeated || numbered);
  }

  /** The shape, if the rows can only be an adjacency matrix; otherwise null. */
  public static @Nullable MatrixShape detect(Sample sample, @Nullable Boolean header) {
    if (sample.size() < 3
        || sample.width() < 3
        || (sample.whole() && Math.abs(sample.size() - sample.width()) > 1)
        || sample.size() > sample.width() + 1) {
      return null;
    }
    MatrixShape shape = of(sample, header);
    Sample cells = shape.cells(sample);
    int size =
        shape.columnLabels
            ? shape.labelsAbove(sample).size()
            : cells.rows().stream().mapToInt(row -> row.fields().size()).max().orElse(0);
    if ((sample.whole() && cells.size() != size)
        || !cells.rows().stream()
            .allMatch(
                row ->
                    row.width() <= size && row.fields().stream().allMatch(MatrixShape::isCell))) {
      return null;
    }
    if (shape.columnLabels && shape.rowLabels) {
      Sample body = sample.from(1);
      Set<String> above =
          shape.labelsAbove(sample).stream().map(MatrixShape::stem).collect(Collectors.toSet());
      boolean same = body.isUnique(0) && body.all(0, label -> above.contains(stem(label)));
      boolean sure = same && (body.isWords(0) || size > WIDEST_EDGE);
      return sure || ((same || body.isCounter(0)) && looksAdjacent(cells, size)) ? shape : null;
    }
    return (shape.columnLabels || cells.isEven() || size > WIDEST_EDGE)
            && looksAdjacent(cells, size)
        ? shape
        : null;
  }

  /** A label without what R adds to it, or changes, to make a column's name. */
  public static String stem(String label) {
    return label.replaceFirst("^[XV](?=\\d)", "").replaceAll("[^\\p{L}\\d]", ".");
  }

  /** The labels of the columns, without the corner above those of the rows. */
  public List<String> labelsAbove(Sample sample) {
    Row first = sample.row(0);
    boolean corner =
        rowLabels
            && (first.get(0).isEmpty()
                || sample.size() < 2
                || first.fields().size() != sample.row(1).fields().size() - 1);
    return first.from(corner ? 1 : 0);
  }

  private Sample cells(Sample sample) {
    return new Sample(
        sample.from(columnLabels ? 1 : 0).rows().stream()
            .map(
                row ->
                    new Row(
                        row.line(), row.fields().subList(rowLabels ? 1 : 0, row.fields().size())))
            .toList(),
        sample.whole());
  }

  private static boolean isCell(String field) {
    return isZero(field) || Decimals.isNumber(field) || field.equalsIgnoreCase("true");
  }

  /** Whether a cell says that there is no edge. */
  public static boolean isZero(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if ("0.,-+".indexOf(c) < 0) {
        return ((c == 'e' || c == 'E') && i > 0 && Decimals.isNumber(cell))
            || cell.equals("NA")
            || cell.equalsIgnoreCase("NaN")
            || cell.equalsIgnoreCase("false");
      }
    }
    return true;
  }

  /** Whether each cell is 0 or 1. */
  static boolean isBinary(Sample cells) {
    return cells.rows().stream()
        .flatMap(row -> row.fields().stream())
        .allMatch(cell -> isZero(cell) || cell.matches("1(\\.0*(e\\+0+)?)?"));
  }

  private static boolean looksAdjacent(Sample cells, int size) {
    int known = Math.min(size, cells.size());
    boolean hollow = IntStream.range(0, known).allMatch(i -> isZero(cells.row(i).get(i)));
    boolean symmetric =
        IntStream.range(0, known)
            .allMatch(
                i ->
                    IntStream.range(0, i)
                        .allMatch(j -> cells.row(i).get(j).equals(cells.row(j).get(i))));
    boolean binary = isBinary(cells);
    return size > WIDEST_EDGE ? hollow || symmetric || binary : hollow || (binary && symmetric);
  }

  /** Whether the labels above a table of numbers recur before its rows, though it is no square. */
  public static boolean isNearlyLabelled(Sample sample) {
    if (sample.size() < WIDEST_EDGE || sample.width() <= WIDEST_EDGE) {
      return false;
    }
    Set<String> labels = sample.distinct(0);
    for (int i = 0; i < 3; i++) {
      List<String> above = sample.row(i).from(1);
      List<String> cells = sample.row(sample.size() / 2 + 1).from(1);
      long recurring =
          above.stream().filter(label -> !isCell(label) && labels.contains(label)).count();
      if (recurring > 2
          && recurring * 2 > above.size()
          && cells.stream().filter(MatrixShape::isCell).count() * 2 > cells.size()) {
        return true;
      }
    }
    return false;
  }
}
