package dev.cuttree.formats.internal.rows;

import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.internal.fields.BadValueException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table as a database client prints it, or in Markdown: with rules, and with bars or fixed
 * columns.
 */
final class Ruled implements Dialect {
  private static final int MAX_TITLE_LINES = 20;
  private static final String BARS = "|\u2502\u2503\u2551\u2506\u250a";
  private static final Pattern BAR = Pattern.compile("(?<!\\\\)[" + BARS + "]");
  private static final Pattern DASHES = Pattern.compile("[-=\u2500]{2,}");
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?i)\\(\\d+ (rows?|zeilen?|lignes?|filas?)\\b.*\\)|\\d+ (rows?|records?)( (in set|selected|available|returned|affected)\\b.*|\\s+\\d+ columns?|\\.)?|time( taken)?: .*|elapsed: .*");
  private static final Pattern SHORTENED =
      Pattern.compile("(?i)only showing top \\d+ rows?|.*\\(\\d+ shown\\).*");

  /** DuckDB and Polars print each column's type under its name. */
  private static final Pattern TYPE =
      Pattern.compile(
          "(?i)varchar|str|cat|u?int\\d+|[iuf](8|16|32|64)|double|float|bool(ean)?|date|uuid|(timestamp|datetime|decimal).*");

  /** The index of the header, or of the first row, among the lines that were judged. */
  final int firstLine;

  final boolean marksHeader;
  private final boolean bordered;

  /** Without bars: where each column starts, or what stands between the rule's parts. */
  private final int[] starts;

  private final @Nullable Delimiter delimiter;

  private Ruled(
      List<String> lines,
      int firstLine,
      boolean marksHeader,
      int[] starts,
      @Nullable Delimiter delimiter) {
    this.firstLine = firstLine;
    this.marksHeader = marksHeader;
    this.starts = starts;
    this.delimiter = delimiter;
    bordered = BAR.matcher(withBars(lines.get(firstLine).strip())).lookingAt();
  }

  static @Nullable Ruled detect(List<String> lines) {
    for (int i = 0; i < Math.min(lines.size(), MAX_TITLE_LINES); i++) {
      String line = lines.get(i);
      if (line.strip().startsWith("\u250c") && !isRule(line)) {
        return new Ruled(lines, i, true, new int[0], null);
      } else if (!isRule(line)) {
        continue;
      } else if (i > 0
          && hasBar(lines.get(i - 1))
          && line.strip().matches(".+[|+\u253c\u256a].+")) {
        return new Ruled(lines, i - 1, true, new int[0], null);
      } else if (i + 1 < lines.size()
          && hasBar(lines.get(i + 1))
          && line.strip().matches("[+|\u2500-\u257f].*")) {
        boolean header =
            IntStream.range(i + 2, Math.min(i + 6, lines.size() - 1))
                .anyMatch(at -> isRule(lines.get(at)) && hasBar(lines.get(at + 1)));
        return new Ruled(lines, i + 1, header, new int[0], null);
      }
      int[] starts = DASHES.matcher(line).results().mapToInt(MatchResult::start).toArray();
      if (starts.length > 1 && i + 1 < lines.size()) {
        Delimiter between =
            Arrays.stream(Delimiter.values())
                .filter(it -> it != Delimiter.SPACE && line.indexOf(it.character) > 0)
                .findFirst()
                .orElse(null);
        boolean headerBelow = i == 0 && lines.size() > 3 && isRule(lines.get(2));
        return new Ruled(lines, i == 0 ? 1 : i - 1, i > 0 || headerBelow, starts, between);
      }
    }
    return null;
  }

  private static boolean hasBar(String line) {
    return BAR.matcher(line).find() && !isRule(line);
  }

  static boolean isRule(String line) {
    int strokes = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '-' || c == '=' || (c >= '\u2500' && c <= '\u257f' && BARS.indexOf(c) < 0)) {
        strokes++;
      } else if ("+:,; \t".indexOf(c) < 0 && BARS.indexOf(c) < 0) {
        return false;
      }
    }
    return strokes > 2 || (strokes == 2 && line.contains("|"));
  }

  /** Whether a line is what a client prints under its rows, such as their number. */
  static boolean isFooter(String line) {
    return FOOTER.matcher(line).matches();
  }

  @Override
  public List<String> split(String line) {
    String bare = line.strip();
    if (isRule(bare) || isFooter(bare)) {
      return List.of();
    }
    if (SHORTENED.matcher(bare).matches()) {
      throw new BadValueException(
          "the client has shortened this table; have it print every row, or export CSV");
    }
    List<String> cells =
        delimiter != null
            ? Fields.ofLine(line, delimiter)
            : starts.length > 0 ? byPosition(line) : byBars(withBars(bare));
    boolean frame =
        cells.stream().allMatch(cell -> TYPE.matcher(cell).matches())
            || (cells.size() == 1 && isFooter(cells.get(0)));
    return frame ? List.of() : cells;
  }

  /** ClickHouse numbers its rows, and writes the header into the top rule. */
  private static String withBars(String line) {
    return line.startsWith("\u250c")
        ? line.replaceAll("[\u250c\u252c\u2510]", "|").replace('\u2500', ' ')
        : line.replaceFirst("^\\d+\\. (?=\u2502)", "");
  }

  private List<String> byBars(String line) {
    List<String> cells = new ArrayList<>();
    for (String cell : BAR.split(line, -1)) {
      cells.add(Fields.trim(cell).replace("\\|", "|").replaceFirst("^([`\"])(.*)\\1$", "$2"));
    }
    if (bordered && cells.size() > 1 && cells.get(0).isEmpty()) {
      cells.remove(0);
    }
    if (bordered && cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private List<String> byPosition(String line) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      int start = i == 0 ? 0 : Math.min(starts[i], line.length());
      int end = i + 1 < starts.length ? Math.min(starts[i + 1], line.length()) : line.length();
      if (line.indexOf('\t') >= 0
          || (end < line.length() && !Cursor.isBlank(line.charAt(end - 1)))) {
        // Tabs, wide letters or a long value have moved the columns.
        List<String> apart = List.of(line.strip().split("\\s{2,}|\\t", -1));
        return apart.size() == starts.length ? apart : Fields.ofLine(line, Delimiter.SPACE);
      }
      cells.add(line.substring(start, end).strip());
    }
    return cells;
  }

  /** Whether each row has a bar, so that a line without one is text beside the table. */
  boolean hasBars() {
    return starts.length == 0;
  }
}
