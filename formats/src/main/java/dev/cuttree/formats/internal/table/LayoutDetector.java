package dev.cuttree.formats.internal.table;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.scan.FileFormat;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table's delimiter, header and columns in its first lines.
 *
 * <p>A row is a header if it names the two ends, wherever it stands among the first few. The first
 * row is also one if it has words above a column of numbers or dates, or typical column names that
 * never recur as vertices. What remains doubtful is refused, or said in the summary.
 */
final class LayoutDetector {
  private static final int SAMPLE_ROWS = 200;
  private static final int MAX_TITLE_ROWS = 20;
  private static final Pattern KONECT = Pattern.compile("%\\s*(sym|asym|bip)\\b");
  private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}\\b.*");

  /** Rows that spaces split although they hold commas or tabs further on. */
  private static final Pattern SPACED =
      Pattern.compile("\\d+ +\\d+(\\s.*)?|[^\\s,;]+ +[^\\s,;]+( +(\\{.*|\\d+(,\\d+)?( .*)?))?");

  private static final Set<String> TYPICAL_NAMES =
      Set.of(
          "id",
          "name",
          "node",
          "vertex",
          "user",
          "userid",
          "person",
          "friend",
          "follower",
          "author",
          "parent",
          "child",
          "head",
          "tail",
          "start",
          "end",
          "source",
          "target",
          "from",
          "to",
          "weight",
          "time",
          "timestamp",
          "date");

  private record Line(int number, String text) {}

  private final Scan scan;
  private final Settings settings;
  private final List<Line> lines = new ArrayList<>();
  private final Map<Delimiter, List<List<String>>> rows = new EnumMap<>(Delimiter.class);
  private List<Delimiter> candidates;
  private String lastComment = "";
  private String konectKind = "";
  private int linesSkipped;

  private LayoutDetector(Scan scan) {
    this.scan = scan;
    settings = scan.settings;
    if (settings.delimiter() != null) {
      candidates = List.of(settings.delimiter());
    } else if (settings.format() == FileFormat.TSV) {
      candidates = List.of(Delimiter.TAB);
    } else if (settings.format() == FileFormat.CSV) {
      candidates = List.of(Delimiter.SEMICOLON, Delimiter.COMMA);
    } else {
      candidates = List.of(Delimiter.values());
    }
  }

  /** Looks at the text from where it stands, and counts lines from there. */
  static TableLayout detect(Scan scan) {
    LayoutDetector detector = new LayoutDetector(scan);
    detector.sample();
    return detector.layout();
  }

  private void sample() {
    int number = 0;
    for (String text : scan.text.preview().lines().toList()) {
      String line = text.strip();
      if (++number <= (settings.skipLines() > 0 ? 1 : 0)) {
        linesSkipped = number; // the end of the last line that the option skipped
      } else if (lines.isEmpty() && line.matches("sep=.?")) {
        candidates =
            candidates.stream()
                .filter(it -> text.equals("sep=" + it.character))
                .findFirst()
                .map(List::of)
                .orElse(candidates);
        linesSkipped = number;
      } else if (TableReader.isComment(line)) {
        Matcher konect = KONECT.matcher(line);
        konectKind = number == 1 && konect.lookingAt() ? konect.group(1) : konectKind;
        lastComment = lines.isEmpty() ? line.substring(1).strip() : lastComment;
      } else if (!line.isEmpty() && lines.size() < SAMPLE_ROWS) {
        lines.add(new Line(number, text));
      }
    }
    if (konectKind.equals("asym")) {
      scan.remarks.noteDirected();
    }
  }

  private TableLayout layout() {
    Delimiter usual = usualDelimiter();
    if (lines.isEmpty()
        || Boolean.FALSE.equals(settings.header())
        || isKnownPair(rows(usual).get(0))) {
      return withoutHeader(usual);
    }
    for (Delimiter delimiter : candidates) {
      boolean possible =
          delimiter != Delimiter.SPACE || usual == delimiter || usual == Delimiter.TAB;
      for (int i = 0; possible && i < Math.min(lines.size(), MAX_TITLE_ROWS); i++) {
        Columns columns = namedColumns(delimiter, i);
        if (columns != null) {
          return withHeader(delimiter, i, columns);
        }
      }
    }
    return withOtherHeaderOrNone(usual);
  }

  /** A header of unknown names can only be the first row that has several fields. */
  private TableLayout withOtherHeaderOrNone(Delimiter delimiter) {
    List<List<String>> table = rows(delimiter);
    int index = 0;
    while (index < Math.min(table.size() - 1, MAX_TITLE_ROWS) && width(table.get(index)) < 2) {
      index++;
    }
    List<String> first = table.get(index);
    Columns numbered = Columns.byNumberedNames(first);
    if (isPandasDefault(first)) {
      Columns plain = Columns.byPosition(first.size() - 1, scan.events);
      int weight = plain.weight() == Columns.ABSENT ? Columns.ABSENT : plain.weight() + 1;
      int time = plain.time() == Columns.ABSENT ? Columns.ABSENT : plain.time() + 1;
      return withHeader(
          delimiter, index, new Columns(1, 2, weight, time, Columns.ABSENT, Columns.ABSENT));
    } else if (Boolean.TRUE.equals(settings.header())
        || (settings.columns() != null && settings.columns().contains("="))
        || looksLikeHeader(table.subList(index, table.size()), numbered, delimiter)) {
      return withHeader(
          delimiter, index, numbered != null ? numbered : Columns.byElimination(first));
    }
    return withoutHeader(delimiter);
  }

  /** The first delimiter that splits most lines, failing that the one that splits the most. */
  private Delimiter usualDelimiter() {
    if (candidates.contains(Delimiter.SPACE)
        && lines.stream().allMatch(line -> SPACED.matcher(line.text.strip()).matches())) {
      return Delimiter.SPACE;
    }
    Delimiter best = candidates.get(candidates.size() - 1);
    long most = 0;
    for (Delimiter delimiter : candidates) {
      long split = rows(delimiter).stream().filter(row -> row.size() > 1).count();
      if (split * 2 > lines.size()) {
        return delimiter;
      } else if (split > most) {
        best = delimiter;
        most = split;
      }
    }
    return best;
  }

  private List<List<String>> rows(Delimiter delimiter) {
    return rows.computeIfAbsent(
        delimiter, it -> lines.stream().map(line -> Fields.ofLine(line.text, it)).toList());
  }

  /** The columns, if the row at {@code index} is a header that names both ends. */
  private @Nullable Columns namedColumns(Delimiter delimiter, int index) {
    List<List<String>> table = rows(delimiter);
    List<String> row = table.get(index);
    Columns columns = row.size() > 1 && !hasValue(row) ? Columns.byKnownNames(row) : null;
    if (columns == null && row.size() > 2 && delimiter != Delimiter.SPACE) {
      // Other columns may well be headed by years; then only the strongest names count.
      List<String> keys = row.stream().map(Columns::key).toList();
      columns = keys.containsAll(List.of("source", "target")) ? Columns.byKnownNames(row) : null;
    }
    if (columns == null) {
      return null;
    }
    List<List<String>> below = table.subList(index + 1, table.size());
    if (delimiter == Delimiter.SPACE
        && !below.isEmpty()
        && below.get(0).size() != row.size()
        && row.size() > 4) {
      return null; // a title such as "Calls from May to June"
    }
    if (Boolean.TRUE.equals(settings.header())) {
      return columns;
    }
    boolean letters = row.get(columns.u()).length() == 1;
    boolean underEdge = index > 0 && isEdge(table.get(index - 1), row.size(), columns);
    if (letters && underEdge) {
      return null;
    }
    boolean recurs = recurs(row, below, columns.u(), columns.v());
    if (recurs && row.size() == 2 && (letters || underEdge)) {
      throw error(
          index,
          quote(lines.get(index).text)
              + " may be a header or an edge; say which with --header or --no-header");
    }
    return columns;
  }

  private boolean isKnownPair(List<String> row) {
    return row.size() > 1 && row.subList(0, 2).stream().allMatch(scan.knownVertex);
  }

  private static boolean isEdge(List<String> row, int width, Columns columns) {
    return row.size() == width
        && Columns.field(row, columns.u()) != null
        && Columns.field(row, columns.v()) != null;
  }

  /** Whether one of a row's two names is a vertex further down. */
  private static boolean recurs(List<String> row, List<List<String>> below, int u, int v) {
    List<String> names = List.of(row.get(u), row.get(v));
    return below.stream()
        .filter(other -> !other.equals(row) && other.size() > Math.max(u, v))
        .anyMatch(other -> names.contains(other.get(u)) || names.contains(other.get(v)));
  }

  private static boolean looksLikeHeader(
      List<List<String>> table, @Nullable Columns numbered, Delimiter delimiter) {
    List<String> first = table.get(0);
    List<List<String>> below = table.subList(1, table.size());
    if (first.size() < 2 || hasValue(first)) {
      return false;
    }
    boolean recurs = recurs(first, below, 0, 1);
    for (int column = 0; column < first.size() && !below.isEmpty() && !recurs; column++) {
      int at = column;
      if (below.stream().allMatch(row -> at < row.size() && isValue(row.get(at)))) {
        return true;
      }
    }
    if (numbered != null && !recurs) {
      String name = first.get(numbered.u());
      String stem = name.substring(0, name.length() - 1);
      return !below.isEmpty()
          && below.stream().flatMap(List::stream).noneMatch(field -> field.startsWith(stem));
    }
    // Lists split at spaces seldom have a header, so there one typical name is not enough.
    long typical = first.stream().map(Columns::key).filter(TYPICAL_NAMES::contains).count();
    return !recurs && typical > (delimiter == Delimiter.SPACE ? 1 : 0);
  }

  /** The header of a data frame without column names, saved with its index. */
  private static boolean isPandasDefault(List<String> row) {
    return row.size() > 2 && row.subList(0, 3).equals(List.of("", "0", "1"));
  }

  private static boolean hasValue(List<String> row) {
    return row.stream().anyMatch(LayoutDetector::isValue);
  }

  private static boolean isValue(String field) {
    return Decimals.isNumber(field) || DATE.matcher(field).matches();
  }

  private TableLayout withHeader(Delimiter delimiter, int index, @Nullable Columns detected) {
    List<List<String>> table = rows(delimiter);
    List<String> header = table.get(index);
    Columns columns =
        settings.columns() != null ? Columns.byOption(settings.columns(), header) : detected;
    if (columns == null) {
      throw error(
          index,
          "the header "
              + quote(lines.get(index).text)
              + " does not name a source and a target column; say which they are with --columns,"
              + " as in --columns u,v,weight; for an edge say --no-header, for a title --skip-lines");
    }
    for (int column = 0; column < header.size() && settings.columns() == null; column++) {
      String name = header.get(column);
      if (columns.uses(column)
          && header.stream().filter(name::equalsIgnoreCase).count() > 1
          && column != columns.u()
          && column != columns.v()) {
        throw error(index, "two columns are named " + quote(name) + "; choose with --columns");
      }
    }
    if (index > 0) {
      scan.remarks.note(Words.count(index, "line", "lines") + " above the header skipped");
    }
    return finish(delimiter, header, columns, lines.get(index).number, index + 1);
  }

  private TableLayout withoutHeader(Delimiter delimiter) {
    List<List<String>> table = rows(delimiter);
    int width = table.stream().mapToInt(LayoutDetector::width).max().orElse(2);
    if (settings.columns() != null) {
      return finish(
          delimiter, List.of(), Columns.byOption(settings.columns(), List.of()), linesSkipped, 0);
    }
    // NumPy and SNAP write the header as a comment.
    List<String> commented = Fields.ofLine(lastComment, delimiter);
    Columns columns = commented.size() == width ? Columns.byKnownNames(commented) : null;
    if (columns == null || (width > 2 && columns.weight() < 0 && columns.time() < 0)) {
      columns = Columns.byPosition(width, scan.events && (konectKind.isEmpty() || width > 3));
    }
    int used = Math.max(columns.weight(), Math.max(columns.time(), columns.op())) + 1;
    if (width > Math.max(used, 2)) {
      scan.remarks.note("columns after the first " + used + " ignored");
    }
    if (settings.header() == null && table.size() > 1 && table.get(0).size() > 1) {
      List<String> first = table.get(0);
      if (!hasValue(first)
          && !isKnownPair(first)
          && !recurs(first, table.subList(1, table.size()), 0, 1)) {
        scan.remarks.note(quote(lines.get(0).text) + " read as an edge (--header skips it)");
      }
    }
    return finish(delimiter, List.of(), columns, linesSkipped, 0);
  }

  /** A row's fields up to the last that is not empty. */
  static int width(List<String> row) {
    int width = row.size();
    while (width > 0 && row.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  private TableLayout finish(
      Delimiter delimiter, List<String> header, Columns columns, int linesAbove, int firstRow) {
    List<List<String>> sample = rows(delimiter).subList(firstRow, lines.size());
    return new TableLayout(
        delimiter, header, columns, linesAbove, konectKind.equals("bip"), sample);
  }

  private ReadException error(int index, String cause) {
    return scan.text.errorAt(
        Math.max(settings.skipLines() - 1, 0) + (long) lines.get(index).number, cause);
  }
}
