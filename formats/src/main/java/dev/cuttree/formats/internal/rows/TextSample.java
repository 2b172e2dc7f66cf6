package dev.cuttree.formats.internal.rows;

import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.scan.FileFormat;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.formats.internal.source.Cursor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first lines of a table in text, and the ways in which they might be split. */
public final class TextSample {
  /** How many rows a table's layout is judged by. */
  public static final int ROWS = 200;

  private static final int MAX_QUOTED_LINES = 20;

  /** Rows that spaces split although they hold commas or tabs further on. */
  private static final Pattern SPACED =
      Pattern.compile("\\d+ +\\d+(\\s.*)?|[^\\s,;]+ +[^\\s,;]+( +(\\{.*|\\d+(,\\d+)?( .*)?))?");

  /** A row whose second name is a hashtag. */
  private static final Pattern TAGGED = Pattern.compile("#?[^\\s,;|#]+[\\s,;|]+#[\\p{L}\\d_].*");

  record Line(long number, String text) {}

  final Scan scan;
  final List<Line> lines = new ArrayList<>();

  /** The number of the last line that an option or a {@code sep=} line puts above the table. */
  long lastAbove;

  /** Whether names start with #, so that only a # on its own starts a comment. */
  final boolean hashtags;

  boolean whole;
  private final List<String> comments = new ArrayList<>();
  private final Map<Delimiter, TextRows> byDelimiter = new EnumMap<>(Delimiter.class);
  private List<Delimiter> candidates;

  /** Passes the lines that are to be skipped, and looks at those that follow. */
  public TextSample(Scan scan) {
    this.scan = scan;
    Cursor text = scan.text;
    Settings settings = scan.settings;
    for (int skipped = 0; skipped < settings.skipLines() && text.nextLine(); skipped++) {
      text.restOfLine();
    }
    candidates = candidates(settings);
    String preview = text.preview();
    if (!text.isWhole(preview) && !text.source().live() && preview.lines().limit(5).count() < 5) {
      preview = text.longPreview();
    }
    whole = text.isWhole(preview);
    hashtags = settings.comments() == null && preview.indexOf('#') >= 0 && hasHashtags(preview);
    // After skipped lines, the preview starts with the end of the last of them.
    long number = Math.max(text.line() - 1, 0);
    for (Iterator<String> all = preview.lines().iterator(); all.hasNext(); ) {
      if (lines.size() == ROWS) {
        whole = false;
        break;
      }
      take(++number, all.next());
    }
  }

  private static List<Delimiter> candidates(Settings settings) {
    if (settings.delimiter() != null) {
      return List.of(settings.delimiter());
    }
    if (settings.format() == FileFormat.TSV) {
      return List.of(Delimiter.TAB);
    }
    return settings.format() == FileFormat.CSV
        ? List.of(Delimiter.SEMICOLON, Delimiter.COMMA)
        : List.of(Delimiter.values());
  }

  /** One line such as "#nodes #edges" is a comment, unless its tags start other lines too. */
  private static boolean hasHashtags(String preview) {
    List<String> tagged =
        preview
            .lines()
            .limit(ROWS)
            .filter(line -> line.indexOf('#', 1) > 0 && TAGGED.matcher(line.strip()).matches())
            .toList();
    if (tagged.size() != 1 || !tagged.get(0).strip().startsWith("#")) {
      return !tagged.isEmpty();
    }
    List<String> tags = List.of(tagged.get(0).strip().split("[\\s,;|]+", -1));
    return preview
            .lines()
            .limit(ROWS)
            .filter(line -> tags.contains(line.strip().split("[\\s,;|]", 2)[0]))
            .count()
        > 1;
  }

  private void take(long number, String text) {
    String line = text.strip();
    if (lines.isEmpty() && line.startsWith("sep=") && line.length() <= 5) {
      candidates =
          candidates.stream()
              .filter(it -> text.equals("sep=" + it.character))
              .findFirst()
              .map(List::of)
              .orElse(candidates);
      lastAbove = number;
    } else if (isComment(line)) {
      if (lines.isEmpty()) {
        comments.add(line);
      }
    } else if (!line.isEmpty()) {
      lines.add(new Line(number, text));
    }
  }

  boolean isComment(String line) {
    if (Boolean.FALSE.equals(scan.settings.comments())) {
      return false;
    }
    return line.startsWith("#")
        ? !(hashtags && isTag(line))
        : line.startsWith("%") || line.startsWith("```");
  }

  static boolean isTag(String line) {
    return line.length() > 1
        && (Character.isLetterOrDigit(line.codePointAt(1)) || line.charAt(1) == '_');
  }

  /** The comments above the first row, with their marks. */
  public List<String> comments() {
    return comments;
  }

  /** The rows, if they are written in some way that no delimiter describes, or else null. */
  public @Nullable TextRows inOtherDialect() {
    if (candidates.size() < Delimiter.values().length || lines.isEmpty() || areAllNumbers()) {
      return null;
    }
    List<String> texts = lines.stream().map(Line::text).toList();
    Ruled ruled = Ruled.detect(texts);
    if (ruled != null) {
      return new TextRows(this, lines.subList(ruled.firstLine, lines.size()), ruled);
    }
    List<String> heads = texts.stream().map(TextRows::beforeAttributes).toList();
    Dialect dialect = Bracketed.detect(texts.get(0).strip().endsWith("}") ? heads : texts);
    dialect = dialect != null ? dialect : Arrows.detect(heads);
    dialect = dialect != null ? dialect : Gaps.detect(heads);
    return dialect == null ? null : new TextRows(this, lines, dialect);
  }

  /** Spares the plain edge list the search for other dialects. */
  private boolean areAllNumbers() {
    for (Line line : lines) {
      for (int i = 0; i < line.text.length(); i++) {
        char c = line.text.charAt(i);
        if ((c < '0' || c > '9') && " \t,.".indexOf(c) < 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** The delimiters that the options leave open. */
  public List<Delimiter> candidates() {
    return candidates;
  }

  /** The first delimiter that splits most lines, failing that the one that splits the most. */
  public Delimiter usualDelimiter() {
    if (candidates.contains(Delimiter.SPACE)
        && lines.stream().allMatch(line -> SPACED.matcher(line.text.strip()).matches())) {
      return Delimiter.SPACE;
    }
    Delimiter best = candidates.get(candidates.size() - 1);
    long most = 0;
    for (Delimiter delimiter : candidates) {
      if (!holds(delimiter)) {
        continue;
      }
      List<Row> rows = splitAt(delimiter).sample();
      long split =
          rows.stream()
              .filter(row -> row.fields().size() > (Literals.isDictionary(row.get(1)) ? 2 : 1))
              .count();
      if (split * 2 > splitAt(delimiter).sampledLines()) {
        return unlessWithinCells(delimiter);
      }
      if (split > most) {
        best = delimiter;
        most = split;
      }
    }
    return best;
  }

  /**
   * What splits only some rows, and unevenly, is inside their cells if something splits all alike.
   */
  private Delimiter unlessWithinCells(Delimiter found) {
    List<Integer> sizes = splitAt(found).sample().stream().map(row -> row.fields().size()).toList();
    if (!sizes.contains(1)
        || (sizes.stream().distinct().count() < 3 && Collections.frequency(sizes, 1) < 2)) {
      return found;
    }
    return candidates.stream()
        .filter(other -> other != Delimiter.SPACE && holds(other))
        .filter(
            other ->
                splitAt(other).sample().stream().map(row -> row.fields().size()).distinct().count()
                    == 1)
        .findFirst()
        .orElse(found);
  }

  /** Whether the delimiter is in the sample at all. */
  public boolean holds(Delimiter delimiter) {
    return delimiter == Delimiter.SPACE
        || lines.stream().anyMatch(line -> line.text.indexOf(delimiter.character) >= 0);
  }

  public TextRows splitAt(Delimiter delimiter) {
    return byDelimiter.computeIfAbsent(delimiter, it -> new TextRows(this, joined(it), it));
  }

  /** The lines, with those that a quoted field runs over made one. */
  private List<Line> joined(Delimiter delimiter) {
    List<Line> joined = new ArrayList<>();
    int next = 0;
    while (next < lines.size()) {
      Line line = lines.get(next++);
      StringBuilder text = new StringBuilder(line.text);
      boolean open = hasOddQuotes(line.text) && Fields.ofLine(line.text, delimiter).isEmpty();
      for (int end = next; open && end < Math.min(lines.size(), next + MAX_QUOTED_LINES); end++) {
        text.append('\n').append(lines.get(end).text);
        open = !hasOddQuotes(lines.get(end).text);
        if (!open && !Fields.ofLine(text.toString(), delimiter).isEmpty()) {
          line = new Line(line.number, text.toString());
          next = end + 1;
        }
      }
      joined.add(line);
    }
    return joined;
  }

  private static boolean hasOddQuotes(String text) {
    return text.indexOf('"') >= 0 && text.chars().filter(c -> c == '"').count() % 2 == 1;
  }
}
