package dev.cuttree.formats.internal.layout;

import dev.cuttree.formats.internal.rows.Literals;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.rows.Rows;
import dev.cuttree.formats.internal.rows.TextRows;
import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.EndNames;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table's header in its first rows.
 *
 * <p>A row is a header if it names the two ends, wherever it stands among the first few. The first
 * row is also one if it has words above a column of numbers or dates, or typical column names that
 * never recur as vertices. What remains doubtful is refused, or said.
 */
public final class HeaderDetector {
  private static final int MAX_TITLE_ROWS = 20;
  private static final Pattern NUMBERED =
      Pattern.compile("(|V|X|_c|C|(?i:col|column|var|field)[ _]?)([01])");
  private static final Set<String> INDEX_NAMES = Set.of("", "Unnamed: 0", "index");
  private static final Set<String> TYPICAL_NAMES =
      FieldName.set(
          "id name node vertex user userid person friend follower author parent child head tail start end source target from to weight time timestamp date");

  private final Scan scan;
  private final Rows rows;
  private final Sample sample;
  private final boolean spaces;
  private final boolean forced;

  public HeaderDetector(Scan scan, Rows rows) {
    this.scan = scan;
    this.rows = rows;
    sample = new Sample(rows.sample(), rows.isWhole());
    spaces = rows.delimiter() == Delimiter.SPACE;
    forced = Boolean.TRUE.equals(scan.settings.header());
  }

  /** Whether the options or the known vertices rule a header out. */
  public boolean isRuledOut() {
    Predicate<String> known = scan.knownVertex;
    return sample.size() == 0
        || Boolean.FALSE.equals(scan.settings.header())
        || (known != null && known.test(sample.row(0).get(0)) && known.test(sample.row(0).get(1)));
  }

  public Header detect() {
    if (!rows.keys().isEmpty()) {
      return new Header(rows.keys(), sample.size() == 0 ? 1 : sample.row(0).line(), 0, false);
    } else if (isRuledOut()) {
      return Header.NONE;
    }
    int named = rows.marksHeader() ? 0 : namingTheEnds();
    if (named >= 0) {
      return at(named);
    }
    // A header of unknown names can only be the first row that has several fields.
    int index = 0;
    while (index < Math.min(sample.size() - 1, MAX_TITLE_ROWS) && sample.row(index).width() < 2) {
      index++;
    }
    String columns = scan.settings.columns();
    boolean byName =
        columns != null
            && columns.contains("=")
            && !Literals.isDictionary(sample.row(index).get(2))
            && !columns.matches("\\w+=-");
    if (forced || byName || looksLikeHeader(sample.row(index), sample.from(index + 1))) {
      return at(index);
    }
    for (int i = index + 1; i < Math.min(sample.size() - 1, MAX_TITLE_ROWS); i++) {
      int width = sample.row(i).width();
      if (!Sample.hasValue(sample.row(i))
          && sample.rows().subList(0, i).stream().noneMatch(row -> row.width() == width)
          && sample.row(i + 1).width() == width
          && pairsTheEnds(sample.row(i), sample.from(i + 1))) {
        return at(i);
      }
    }
    return Header.NONE;
  }

  /** The index of a row that has standard names for both ends, or -1. */
  public int namingTheEnds() {
    for (int i = 0; i < Math.min(sample.size(), MAX_TITLE_ROWS); i++) {
      if (namesTheEnds(i)) {
        return i;
      }
    }
    return -1;
  }

  private boolean namesTheEnds(int index) {
    Row row = sample.row(index);
    int size = row.fields().size();
    if (size < 2 || Sample.countValues(row) == size) {
      return false;
    }
    EndNames ends = endsOf(row);
    if (ends == null || ends.evidence() != EndNames.Evidence.STANDARD) {
      return false;
    }
    // Other columns may well be headed by years; then only the strongest names count.
    if (Sample.hasValue(row)
        && (spaces || !FieldName.of(row.get(ends.u())).key().equals("source"))) {
      return false;
    }
    Sample below = sample.from(index + 1);
    if (spaces
        && size > 4
        && below.size() > 0
        && below.row(0).fields().size() != size
        && !hasRowNames(row, below)) {
      return false; // a title such as "Calls from May to June"
    } else if (forced) {
      return true;
    }
    boolean letters = row.get(ends.u()).length() == 1;
    Row above = index == 0 ? null : sample.row(index - 1);
    boolean underEdge =
        above != null
            && above.fields().size() == size
            && !above.get(ends.u()).isEmpty()
            && !above.get(ends.v()).isEmpty();
    if (letters && underEdge) {
      return false;
    }
    if (size == 2 && (letters || underEdge) && recurs(row, below, ends.u(), ends.v())) {
      throw scan.text.errorAt(
          row.line(),
          row.shown() + " may be a header or an edge; say which with --header or --no-header");
    }
    return true;
  }

  private static @Nullable EndNames endsOf(Row row) {
    return EndNames.find(row.fields().stream().map(FieldName::of).toList(), column -> true);
  }

  /** Whether one of a row's two names is a vertex further down. */
  static boolean recurs(Row row, Sample below, int u, int v) {
    List<String> names = Stream.of(row.get(u), row.get(v)).filter(name -> !name.isEmpty()).toList();
    return below.rows().stream()
        .filter(other -> !other.fields().equals(row.fields()))
        .anyMatch(other -> names.contains(other.get(u)) || names.contains(other.get(v)));
  }

  private boolean looksLikeHeader(Row first, Sample below) {
    if (first.fields().size() < 2) {
      return false;
    }
    // Between spaces, "0 1" above numbers is an edge beyond reasonable doubt.
    if (spaces
        && first.width() == 2
        && below.width() == 2
        && Sample.hasValue(first)
        && Sample.hasValue(below.row(0))) {
      return false;
    }
    if (isNumbered(first.fields())) {
      return numbersTheColumns(first, below);
    }
    if (Sample.hasValue(first) || recurs(first, below, 0, 1)) {
      return pairsTheEnds(first, below);
    }
    for (int column = 0; column < first.fields().size(); column++) {
      int at = column;
      boolean full = below.rows().stream().allMatch(row -> at < row.fields().size());
      if (full
          && !first.get(at).isEmpty()
          && below.all(at, Sample::isValue)
          && (at < 2 || !Literals.isDictionary(first.get(at)))) {
        return true;
      }
    }
    // Lists split at spaces seldom have a header, so there one typical name is not enough.
    long typical =
        first.fields().stream()
            .map(FieldName::of)
            .filter(name -> TYPICAL_NAMES.contains(name.key()))
            .count();
    return pairsTheEnds(first, below) || typical > (spaces ? 1 : 0);
  }

  /** Whether a row has two names that go together, and that are unlike the vertices under them. */
  private static boolean pairsTheEnds(Row row, Sample below) {
    EndNames ends = Sample.hasValue(row) ? null : endsOf(row);
    if (ends == null || recurs(row, below, ends.u(), ends.v())) {
      return false;
    }
    String name = row.get(ends.u());
    FieldName words = FieldName.of(name);
    if (words.has("id") || words.has("name")) {
      return below.values(ends.u()).stream()
          .noneMatch(it -> FieldName.of(it).has("id") || FieldName.of(it).has("name"));
    }
    if (ends.evidence() == EndNames.Evidence.TWINS) {
      String stem = name.substring(0, name.length() - 1);
      return below.size() > 0
          && words.key().matches("..+[1a]")
          && !name.equals(row.get(ends.v()))
          && below.rows().stream()
              .flatMap(it -> it.fields().stream())
              .noneMatch(field -> field.startsWith(stem));
    }
    return !below.all(
        ends.u(),
        vertex ->
            name.length() == 1
                ? vertex.length() == 1
                : words.words().size() > 1 && FieldName.of(vertex).has(words.words().get(0)));
  }

  /** Whether names count up from 0 or 1, after the empty one of an index if there is one. */
  private static boolean isNumbered(List<String> names) {
    List<String> counted =
        !names.isEmpty() && INDEX_NAMES.contains(names.get(0))
            ? names.subList(1, names.size())
            : names;
    Matcher first = NUMBERED.matcher(counted.size() < 2 ? "" : counted.get(0));
    return first.matches()
        && IntStream.range(0, counted.size())
            .allMatch(
                i ->
                    counted.get(i).equals(first.group(1) + (Integer.parseInt(first.group(2)) + i)));
  }

  /** Tells the header of a data frame without names from an edge between vertices 0 and 1. */
  private boolean numbersTheColumns(Row first, Sample below) {
    if (INDEX_NAMES.contains(first.get(0)) || hasRowNames(first, below)) {
      return true;
    }
    if (!Decimals.isNumber(first.get(0))) {
      String stem = first.get(0).substring(0, first.get(0).length() - 1);
      return below.size() > 0
          && below.distinct(0, 1).stream().noneMatch(name -> name.startsWith(stem));
    }
    int width = first.width();
    if (below.size() < 2 || below.width() != width || !scan.settings.guessesLayout()) {
      return false;
    }
    if ((below.isWords(0) && below.isWords(1))
        || (width > 4 && first.get(0).equals("0") && below.size() != width - 1)) {
      return true;
    }
    boolean framed = rows.delimiter() != Delimiter.SPACE && first.get(0).equals("0");
    boolean unlike =
        IntStream.range(0, width)
            .anyMatch(column -> below.all(column, field -> !Decimals.isNumber(field)));
    boolean decimals = width > 2 && below.all(2, field -> field.contains("."));
    boolean strangers =
        below.size() > 4
            && Collections.disjoint(
                below.distinct(0, 1), width > 2 ? List.of("0") : List.of("0", "1", "2", "3"))
            && !below.isCounter(0);
    List<List<String>> pairs =
        below.rows().stream().map(row -> List.of(row.get(0), row.get(1))).toList();
    boolean onlyRepeat =
        pairs.size() > 4
            && pairs.contains(List.of("0", "1"))
            && new HashSet<>(pairs).size() == pairs.size();
    if (framed && (unlike || decimals || strangers || onlyRepeat || width > 3)) {
      scan.remarks.warn(
          first.line(),
          first.shown()
              + " is read as an edge, but may number the columns; say which with --header or --no-header");
    }
    return false;
  }

  /** R and pandas write a name before each row, and nothing above those names. */
  private boolean hasRowNames(Row header, Sample below) {
    int width = header.fields().size() + 1;
    if (below.size() == 0
        || !(rows instanceof TextRows text)
        || !below.rows().stream().allMatch(row -> row.fields().size() == width)
        || !below.isUnique(0)
        || below.values(width - 1).isEmpty()) {
      return false;
    }
    // The last column may instead be one whose name was left out; then the first two share
    // vertices.
    boolean quoted = text.textOf(below.row(0)).startsWith("\"");
    boolean counted = below.isWholeNumbers(0) && below.isRising(0);
    return (counted && (quoted || below.isWords(1)))
        || (below.size() > 2
            && below.shared(1, 2) > 0
            && (below.isCounter(0) || below.shared(0, 1) == 0));
  }

  private Header at(int index) {
    Row row = sample.row(index);
    List<String> names = new ArrayList<>(row.fields());
    if (hasRowNames(row, sample.from(index + 1))) {
      names.add(0, "");
      scan.remarks.note("row names ignored");
    }
    if (index > 0) {
      scan.remarks.note(Words.count(index, "line", "lines") + " above the header skipped");
    }
    if (isNumbered(names) && INDEX_NAMES.contains(names.get(0))) {
      names.set(0, "");
    }
    return new Header(names, row.line(), index + 1, isNumbered(names));
  }

  /** Whether a first row that is read as an edge has nothing to show that it is one. */
  public boolean mayHaveMissed() {
    Row first = sample.row(0);
    boolean counting =
        !spaces && first.width() > 2 && isNumbered(first.fields()) && first.get(0).equals("0");
    return !isRuledOut()
        && first.width() > 1
        && (counting || (!Sample.hasValue(first) && !recurs(first, sample.from(1), 0, 1)));
  }
}
