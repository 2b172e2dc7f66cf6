package dev.cuttree.formats.internal.table;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.rows.Fields;
import dev.cuttree.formats.internal.rows.Literals;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.rows.TextRows;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The vertices in a cell: none for a marker such as NULL, several for a list, and mostly one. */
final class Ends {
  /** What databases and spreadsheets write for no value, and nobody would name a vertex. */
  private static final Set<String> MARKERS =
      FieldName.set("\\N <NA> #N/A (null) [NULL] <null> <NULL> NaT");

  /** These may be names too: NA is Namibia. */
  private static final Set<String> MARKER_WORDS =
      FieldName.set("NA N/A n/a NULL null Null NaN nan None nil -");

  private static final Set<String> SHEET_ERRORS =
      FieldName.set("#REF! #VALUE! #NAME? #DIV/0! #NUM! #FORMULA!");

  private static final String SEPARATORS = ";|,\n";
  private static final int MAX_KEPT_CELLS = 500;

  private record Cell(long line, int column, String text) {}

  private final Scan scan;
  private final EdgeSink sink;
  private final boolean declared;
  private final NumericIds numbers;
  private final boolean wordsAreMarkers;

  /** The columns of codes such as those of countries, among which NA is at home. */
  private final BitSet codes = new BitSet();

  /** The columns that are known to hold lists. */
  private final BitSet lists = new BitSet();

  private final List<Cell> possibleLists = new ArrayList<>();

  /** Whether no option and no column of lists bears on the cells. */
  private final boolean unguided;

  private boolean warnedOfMarker;

  Ends(Scan scan, EdgeSink sink, Table table, FieldRoles columns, boolean declared) {
    this.scan = scan;
    this.sink = sink;
    this.declared = declared;
    List<String> us = table.sample().values(columns.u());
    List<String> vs = table.sample().values(columns.v());
    // Short numbers leave nothing to judge, which spares the plain edge list's start-up.
    boolean plain = areShortNumbers(us) && areShortNumbers(vs);
    List<String> names =
        plain || declared
            ? List.of()
            : Stream.concat(us.stream(), vs.stream()).filter(name -> !isMarker(name)).toList();
    numbers =
        new NumericIds(
            scan, sink, names, table.sample().size() == 0 ? 1 : table.sample().row(0).line());
    wordsAreMarkers =
        plain
            || isSetApart(table, columns)
            || (Stream.of(us, vs).allMatch(column -> column.stream().anyMatch(Decimals::isNumber))
                && names.stream().allMatch(Decimals::isNumber));
    codes.set(columns.u(), !plain && areCodes(us));
    codes.set(columns.v(), !plain && areCodes(vs));
    if (!plain && scan.settings.cellSeparator() == null) {
      lists.set(columns.u(), holdsLists(us, vs));
      lists.set(columns.v(), holdsLists(vs, us));
    }
    unguided =
        lists.isEmpty() && scan.settings.missing() == null && scan.settings.cellSeparator() == null;
  }

  private static boolean areShortNumbers(List<String> names) {
    for (String name : names) {
      if (name.length() > NumericIds.KEPT_DIGITS || Decimals.digits(name) < 0) {
        return false;
      }
    }
    return !names.isEmpty();
  }

  private static boolean areCodes(List<String> names) {
    return names.stream().allMatch(name -> name.length() == 2 && name.matches("[A-Z]+"))
        && names.stream().anyMatch(name -> !name.equals("NA"));
  }

  static boolean isMarker(String field) {
    return field.length() <= 6
        && !field.isEmpty()
        && !Character.isDigit(field.charAt(field.length() - 1))
        && (MARKERS.contains(field) || MARKER_WORDS.contains(field));
  }

  /**
   * Whether a marker cannot be a name: R puts quotes around each name, and a client prints NULL.
   */
  private static boolean isSetApart(Table table, FieldRoles columns) {
    if (!(table.rows() instanceof TextRows lines)) {
      return false;
    }
    boolean found = false;
    for (Row row : table.sample().rows()) {
      String u = row.get(columns.u());
      String v = row.get(columns.v());
      if (isMarker(u) != isMarker(v)) {
        String text = lines.textOf(row);
        boolean printed = lines.isRuled() && (u.equals("NULL") || v.equals("NULL"));
        if (!printed
            && (text.contains('"' + u + '"') == isMarker(u)
                || text.contains('"' + v + '"') == isMarker(v))) {
          return false;
        }
        found = true;
      }
    }
    return found;
  }

  /** Addresses, or items in square brackets where the other end has none, can only be lists. */
  private static boolean holdsLists(List<String> cells, List<String> others) {
    boolean bracketed =
        !cells.isEmpty()
            && cells.stream().allMatch(cell -> isBracketed(cell) || isMarker(cell))
            && others.stream().noneMatch(Ends::isBracketed)
            && cells.stream().anyMatch(cell -> cell.contains(","));
    return bracketed || cells.stream().anyMatch(cell -> addresses(cell).size() > 1);
  }

  private static boolean isBracketed(String cell) {
    return (cell.startsWith("[") || cell.startsWith("{")) && Literals.items(cell) != null;
  }

  /** The e-mail addresses that make up a cell, or none. */
  private static List<String> addresses(String cell) {
    if (cell.indexOf('@') != cell.lastIndexOf('@')) {
      for (char separator : (SEPARATORS + " ").toCharArray()) {
        List<String> parts = parts(cell, String.valueOf(separator));
        if (parts.stream()
            .allMatch(
                part -> part.indexOf('@') >= 0 && part.indexOf('@') == part.lastIndexOf('@'))) {
          return parts;
        }
      }
    }
    return List.of();
  }

  private static List<String> parts(String cell, String separator) {
    return Arrays.stream(cell.split(Pattern.quote(separator), -1))
        .map(Fields::trim)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /** Whether a row of plain numbers needs nothing from this class. */
  boolean takesNumbersAsTheyAre() {
    return scan.settings.missing() == null
        || scan.settings.missing().stream().noneMatch(Decimals::isNumber);
  }

  /** The usual case, told quickly: a cell that is one vertex and raises no doubt. */
  boolean isOrdinary(String cell) {
    if (cell.isEmpty() || declared) {
      return !cell.isEmpty();
    }
    return unguided
        && cell.charAt(0) != '#'
        && !NumericIds.mayBeFloat(cell)
        && !isMarker(cell)
        && !(possibleLists.size() < MAX_KEPT_CELLS && hasSeparator(cell));
  }

  List<String> in(Row row, int column) {
    String cell = row.get(column);
    if (cell.isEmpty() || declared) {
      return cell.isEmpty() ? List.of() : List.of(cell);
    }
    if (scan.settings.missing() == null && cell.charAt(0) == '#' && SHEET_ERRORS.contains(cell)) {
      throw new BadValueException(
          quote(cell)
              + " is a spreadsheet's error or a formula without its result, and no vertex; mend the cell and save again");
    }
    if (isMissing(cell, row.line(), column)) {
      return List.of();
    }
    String separator = scan.settings.cellSeparator();
    if (lists.get(column) || (separator != null && !separator.isEmpty())) {
      List<String> names = split(cell, separator);
      if (names.size() > 1) {
        scan.remarks.note("cells with several vertices split");
      }
      return names.stream().map(name -> numbers.name(name, row.line())).toList();
    }
    if (separator == null && possibleLists.size() < MAX_KEPT_CELLS && hasSeparator(cell)) {
      possibleLists.add(new Cell(row.line(), column, cell));
    }
    return List.of(numbers.name(cell, row.line()));
  }

  static List<String> split(String cell, @Nullable String separator) {
    List<String> items = isBracketed(cell) ? Literals.items(cell) : null;
    if (items != null) {
      return items.stream().map(Literals::value).filter(item -> !item.isEmpty()).toList();
    }
    List<String> parts = separator != null ? parts(cell, separator) : addresses(cell);
    return separator == null && parts.isEmpty() ? List.of(cell) : parts;
  }

  private static boolean hasSeparator(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == ',' || c == ';' || c == '|' || c == '\n' || c == ' ') {
        return true;
      }
    }
    return false;
  }

  private boolean isMissing(String cell, long line, int column) {
    List<String> given = scan.settings.missing();
    if (given != null || !isMarker(cell)) {
      return given != null && given.contains(cell);
    }
    if (wordsAreMarkers || MARKERS.contains(cell)) {
      scan.remarks.note(quote(cell) + " read as a missing end (--missing)");
      return true;
    } else if (!warnedOfMarker && !(codes.get(column) && cell.equals("NA"))) {
      warnedOfMarker = true;
      scan.remarks.warn(
          line,
          quote(cell)
              + " is read as a vertex, but may mark a missing end; say --missing "
              + cell
              + " to leave such rows out, or --missing '' to keep them");
    }
    return false;
  }

  /** Raises the doubts that only the whole file can show. */
  void finish() {
    numbers.finish();
    if (possibleLists.isEmpty()) {
      return;
    }
    for (char separator : (SEPARATORS + " ").toCharArray()) {
      Cell list = firstList(String.valueOf(separator));
      if (list != null) {
        warnOfList(scan, list.line, list.text, String.valueOf(separator));
        return;
      }
    }
  }

  static void warnOfList(Scan scan, long line, String cell, String separator) {
    scan.remarks.warn(
        line,
        quote(cell)
            + " is read as one vertex, but may be a list of several; say --split-cells "
            + quote(separator)
            + " to split such cells, or --split-cells '' to keep them");
  }

  /**
   * "Lee, Ann" is a name. A list's parts are vertices elsewhere, or recur in lists of other
   * lengths.
   */
  private @Nullable Cell firstList(String separator) {
    Map<String, Integer> lengths = new HashMap<>();
    boolean oneColumn =
        possibleLists.stream()
                .filter(cell -> cell.text.contains(separator))
                .map(Cell::column)
                .distinct()
                .count()
            == 1;
    int fitting = 0;
    int split = 0;
    Cell first = null;
    for (Cell cell : possibleLists) {
      List<String> parts = parts(cell.text, separator);
      if (parts.size() < 2) {
        continue;
      }
      long vertices = parts.stream().distinct().filter(sink::hasVertex).count();
      boolean recurs = false;
      for (String part :
          separator.equals(" ") ? List.<String>of() : parts.subList(0, parts.size() - 1)) {
        recurs |= lengths.computeIfAbsent(part, it -> parts.size()) != parts.size();
      }
      boolean fits =
          separator.equals(" ")
              ? vertices * 2 > parts.size()
              : vertices > 1
                  || recurs
                  || (vertices > 0 && !separator.equals(","))
                  || (oneColumn && isBareList(cell.text, separator));
      split++;
      fitting += fits ? 1 : 0;
      first = fits && first == null ? cell : first;
    }
    return fitting * (separator.equals(" ") ? 2 : 4) >= split ? first : null;
  }

  /** Names have their commas before a space or among digits, and seldom a semicolon. */
  private static boolean isBareList(String cell, String separator) {
    return separator.equals(";")
        ? !cell.contains("&")
        : separator.equals(",") && cell.matches("[^ (\\d]+");
  }
}
