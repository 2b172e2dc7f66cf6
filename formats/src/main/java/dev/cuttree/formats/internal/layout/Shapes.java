package dev.cuttree.formats.internal.layout;

import dev.cuttree.formats.internal.rows.Literals;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.scan.FileFormat;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.EndNames;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.Operation;
import dev.cuttree.internal.fields.Times;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether the rows of a table without a header are something other than an edge each. */
public final class Shapes {
  /** No edge list has more columns than source, target, weight and time without a header. */
  private static final int WIDEST_EDGE = 4;

  private final Scan scan;
  private final Sample sample;
  private final boolean spaces;
  private final int width;
  private boolean warned;

  public Shapes(Scan scan, Sample sample, @Nullable Delimiter delimiter) {
    this.scan = scan;
    this.sample = sample;
    spaces = delimiter == Delimiter.SPACE;
    width = sample.width();
  }

  /** The format that the rows leave no doubt of, or else EDGES, with a warning if there is one. */
  public FileFormat detect() {
    if (sample.size() == 0) {
      return FileFormat.EDGES;
    }
    if (hasColons()) {
      return FileFormat.ADJLIST;
    }
    if (width < 3) {
      return FileFormat.EDGES;
    }
    checkAttributes();
    if (isTransposed() || hasHeaderInColumn(sample)) {
      return FileFormat.TRANSPOSED;
    }
    if (isSif()) {
      return FileFormat.SIF;
    }
    boolean lists = mayBeLists();
    if (lists && areLists()) {
      return FileFormat.ADJLIST;
    }
    long times =
        IntStream.range(2, Math.min(width, 10))
            .filter(column -> sample.all(column, Times::isTime))
            .count();
    boolean timed = times > 0 && times < Math.min(width, 10) - 2;
    if (!timed && isLikeMatrix()) {
      warn(
          "the rows are read as edges, but look like a matrix; say which with --format-in matrix or --format-in edges");
    } else if (!timed
        && sample.whole()
        && sample.size() <= 3
        && sample.size() > 1
        && (width > WIDEST_EDGE || isTightPair())
        && sample.isEven()
        && sample.rows().stream().allMatch(Shapes::isAlike)) {
      warn(
          "the rows are read as edges, but the ends may be in two rows; say which with --format-in transposed or --format-in edges");
    } else if (spaces && hasSpacedNames()) {
      warn(
          "only the first two words of a line are read as its ends, but the names may hold spaces; put quotes around them or use another --delimiter;"
              + " for an adjacency list say --format-in adjlist, and for further columns --columns u,v");
    } else if (lists) {
      warn(
          "the rows are read as edges, but may be an adjacency list; say which with --format-in adjlist or --format-in edges");
    }
    return FileFormat.EDGES;
  }

  /**
   * NetworkX writes its dictionary straight after the ends, so more words before it are in names.
   */
  private void checkAttributes() {
    for (Row row : sample.rows()) {
      if (spaces
          && row.width() > 3
          && Literals.isDictionary(row.get(row.width() - 1))
          && !(row.width() == 4 && sample.isEven() && sample.isNumbers(2))) {
        throw scan.text.errorAt(
            row.line(),
            "the names hold spaces, so it is not clear where the first ends; write the file with another delimiter, such as a tab,"
                + " or with quotes around the names; to take the first two words say --columns u,v");
      }
    }
  }

  /** Two rows of four that hold no more than four different values. */
  private boolean isTightPair() {
    return sample.size() == 2
        && width == WIDEST_EDGE
        && sample.distinct(0, 1, 2, 3).size() <= width
        && sample.row(0).fields().containsAll(sample.row(1).from(2))
        && sample.distinct(2, 3).size() > 2;
  }

  private static boolean isAlike(Row row) {
    return row.from(1).stream().map(Sample::isValue).distinct().count() == 1;
  }

  /** Whether a few long rows start with names such as source and target, which head them. */
  public static boolean hasHeaderInColumn(Sample sample) {
    if (!sample.whole()
        || sample.size() < 2
        || sample.size() > WIDEST_EDGE
        || !sample.isEven()
        || sample.width() <= 3) {
      return false;
    }
    EndNames ends =
        EndNames.find(sample.values(0).stream().map(FieldName::of).toList(), row -> true);
    return ends != null
        && ends.evidence() != EndNames.Evidence.TWINS
        && (sample.width() > WIDEST_EDGE || sample.row(0).get(0).length() > 1)
        && sample.rows().stream()
            .allMatch(row -> Collections.disjoint(row.from(1), sample.values(0)));
  }

  /** Rows such as "ann: bo, cy", whose first names are among the others. */
  private boolean hasColons() {
    if (sample.size() < 2
        || !sample.row(0).get(0).contains(":")
        || !sample.all(0, it -> it.indexOf(':') > 0 && (it.endsWith(":") || it.contains(": ")))) {
      return false;
    }
    Set<String> heads =
        sample.values(0).stream()
            .map(it -> it.replaceFirst(":( .*)?$", ""))
            .collect(Collectors.toSet());
    return heads.size() == sample.size()
        && (sample.all(0, it -> it.endsWith(":"))
            || sample.rows().stream()
                .flatMap(row -> row.from(1).stream())
                .anyMatch(heads::contains));
  }

  /** Two long rows of the same vertices, as in PyTorch's edge_index, and maybe one of weights. */
  private boolean isTransposed() {
    if (!sample.whole() || sample.size() < 2 || sample.size() > WIDEST_EDGE || !sample.isEven()) {
      return false;
    }
    Set<String> vertices = new HashSet<>(sample.row(0).fields());
    vertices.addAll(sample.row(1).fields());
    boolean linked =
        !Collections.disjoint(sample.row(0).from(2), sample.row(1).from(2))
            && vertices.size() <= width + 1;
    long loops =
        IntStream.range(0, width)
            .filter(i -> sample.row(0).get(i).equals(sample.row(1).get(i)))
            .count();
    boolean plausible = sample.rows().stream().allMatch(Shapes::isAlike) && loops * 4 < width;
    return plausible && (width > 20 || (linked && width > WIDEST_EDGE + sample.size() - 2));
  }

  /** A relation and then several targets, or nothing after the source. */
  private boolean isSif() {
    Set<String> relations = sample.distinct(1);
    Set<String> others = new HashSet<>(sample.values(0));
    sample.rows().forEach(row -> others.addAll(row.from(2)));
    boolean targets =
        sample.rows().stream()
            .allMatch(
                row ->
                    row.width() != 2
                        && row.from(2).stream()
                            .allMatch(it -> Sample.isValue(it) == Sample.isValue(row.get(0))));
    return !sample.isEven()
        && targets
        && sample.isWords(1)
        && Collections.disjoint(relations, others)
        && sample.shared(0, 2) > 0
        && relations.size() < sample.values(1).size();
  }

  /**
   * Each vertex starts one row at most, no row repeats one, and the further fields are vertices.
   */
  private boolean mayBeLists() {
    if (sample.size() < 3 || !sample.isUnique(0) || sample.all(0, Times::isTime)) {
      return false;
    }
    // Even rows whose first fields are never listed again start with a key or a time, and
    // those whose second fields are not have a relation there.
    if (sample.isEven()
        && width <= WIDEST_EDGE
        && (IntStream.range(1, width).allMatch(column -> sample.shared(0, column) == 0)
            || sample.shared(0, 1) + sample.shared(1, 2) == 0)) {
      return false;
    }
    boolean numbers = sample.isWholeNumbers(0);
    Set<String> ends = sample.distinct(0, 1);
    int further = 0;
    int vertices = 0;
    for (Row row : sample.rows()) {
      List<String> neighbours = row.from(1);
      if (new HashSet<>(neighbours).size() < neighbours.size()
          || (numbers && neighbours.stream().anyMatch(it -> Decimals.digits(it) < 0))) {
        return false;
      }
      further += row.from(2).size();
      vertices +=
          (int)
              row.from(2).stream()
                  .filter(it -> ends.contains(it) && !it.equals(row.get(0)))
                  .count();
    }
    boolean known = vertices * 2 >= further;
    if (!numbers) {
      return known || (widths() > 3 && sample.isWords(2) && (vertices > 0 || !spaces));
    }
    // Small weights are vertices' numbers too, so even rows of numbers need more than that.
    return sample.isEven()
        ? isSymmetric()
            || (width > WIDEST_EDGE && (known || !sample.whole()) && sample.isCounter(0))
        : widths() > 2
            || (vertices == further
                && sample.size() > 3
                && sample.distinct(2).size() * 4 > further * 3);
  }

  private boolean areLists() {
    if (isSymmetric()) {
      return true;
    }
    boolean lone = sample.rows().stream().anyMatch(row -> row.width() == 1);
    if (sample.isWholeNumbers(0)) {
      return lone || (widths() > 3 && width > WIDEST_EDGE);
    }
    Set<String> neighbours = new HashSet<>();
    sample.rows().forEach(row -> neighbours.addAll(row.from(1)));
    long listed = neighbours.stream().filter(sample.distinct(0)::contains).count();
    return !sample.isEven()
        && (lone
            || (sample.whole() ? listed * 3 >= neighbours.size() * 2L : widths() > 3 && !spaces));
  }

  private long widths() {
    return sample.rows().stream().map(Row::width).distinct().count();
  }

  /** Whether each neighbour has a row that lists this one's vertex in turn. */
  private boolean isSymmetric() {
    Map<String, Set<String>> lists = new HashMap<>();
    sample.rows().forEach(row -> lists.put(row.get(0), new HashSet<>(row.from(1))));
    return sample.rows().stream()
        .allMatch(
            row ->
                !row.from(1).contains(row.get(0))
                    && row.from(1).stream()
                        .allMatch(it -> lists.getOrDefault(it, Set.of()).contains(row.get(0))));
  }

  private boolean isLikeMatrix() {
    if (sample.size() < 3
        || !sample.isEven()
        || !IntStream.range(0, width).allMatch(sample::isNumbers)) {
      return false;
    }
    return MatrixShape.isBinary(sample)
        || (width > WIDEST_EDGE
            && (sample.whole() ? sample.size() == width : sample.size() <= width));
  }

  /** Whether words after the second look like parts of names. */
  private boolean hasSpacedNames() {
    if (sample.isNumbers(0)
        || sample.all(0, Times::isDate)
        || sample.all(0, it -> it.matches("[+-]") || Operation.spelledOut(it) != null)
        || sample.values(2).stream().allMatch(Sample::isValue)) {
      return width > 3
          && sample.isWords(0)
          && sample.isNumbers(1)
          && !sample.isEven()
          && sample.shared(0, 2) > 0;
    }
    Set<String> ends = sample.distinct(0, 1);
    boolean even = sample.isEven();
    boolean numberLast =
        sample.rows().stream()
            .allMatch(row -> row.width() > 2 && Sample.isValue(row.get(row.width() - 1)));
    boolean few = sample.values(2).size() * 2 <= sample.size();
    int doubtful = 0;
    for (Row row : sample.rows()) {
      String third = row.get(2);
      boolean vertex =
          !third.equals(row.get(1))
              && (width > 3 || !third.equals(row.get(0)))
              && ends.contains(third);
      boolean proper =
          (!even
                  || (width > 3
                      && sample.distinct(2).size() * 2 > sample.size()
                      && sample.isWords(3)))
              && Stream.of(row.get(0), row.get(1), third)
                  .allMatch(it -> it.matches("\\p{Lu}\\p{Ll}.*"));
      boolean word = !third.isEmpty() && !Sample.isValue(third);
      doubtful += word && (vertex || proper || (!even && (numberLast || few))) ? 1 : 0;
    }
    // In a triple the third word is a vertex too, but the second never is.
    boolean triples =
        even
            && !(width > 3 && sample.isWords(3) && sample.distinct(1).size() * 2 > sample.size())
            && sample.shared(0, 1) + sample.shared(1, 2) + sample.shared(1, 3) == 0;
    return !triples && doubtful > (even ? sample.size() / 5 : 0);
  }

  public boolean hasWarned() {
    return warned;
  }

  private void warn(String doubt) {
    warned = true;
    scan.remarks.warn(sample.row(0).line(), doubt);
  }
}
