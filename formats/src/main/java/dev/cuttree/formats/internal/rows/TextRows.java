package dev.cuttree.formats.internal.rows;

import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows of a text, split in one way, without its comments. */
public final class TextRows implements Rows {
  private static final int MAX_KEPT_COMMENTS = 100;

  private final TextSample first;
  private final Cursor text;
  private final Dialect dialect;
  private final @Nullable Delimiter delimiter;
  private final List<Row> sample = new ArrayList<>();
  private final List<Row> taggedComments = new ArrayList<>();
  private final int sampledLines;
  private long lastAbove;
  private List<String> header = List.of();
  private @Nullable PlainRows plain;
  private long plainRows;
  private boolean pastFirstRow;
  private long commentsAmongRows;
  private boolean pastTable;
  private String lastLine = "";

  TextRows(TextSample first, List<TextSample.Line> lines, Delimiter delimiter) {
    this(
        first,
        lines,
        new Fields(delimiter, first.scan.text::continuedLine),
        line -> Fields.ofLine(line, delimiter),
        delimiter);
  }

  TextRows(TextSample first, List<TextSample.Line> lines, Dialect dialect) {
    this(first, lines, dialect, dialect, null);
    lastAbove = lines.get(0).number() - 1;
  }

  /** {@code alone} splits a line without reading on. */
  private TextRows(
      TextSample first,
      List<TextSample.Line> lines,
      Dialect dialect,
      Dialect alone,
      @Nullable Delimiter delimiter) {
    this.first = first;
    this.dialect = dialect;
    this.delimiter = delimiter;
    text = first.scan.text;
    lastAbove = first.lastAbove;
    sampledLines = lines.size();
    for (TextSample.Line line : lines) {
      try {
        Row row = new Row(line.number(), split(alone, line.text()));
        if (row.width() > 0 && !isTrim(row)) {
          sample.add(row);
        }
      } catch (BadValueException e) {
        throw text.errorAt(line.number(), e.reason());
      }
    }
  }

  /** A line up to the delimiter before NetworkX's dictionary, which has no quotes around it. */
  static String beforeAttributes(String line) {
    int brace = line.indexOf('{');
    boolean attributes =
        brace > 1
            && " \t,;|".indexOf(line.charAt(brace - 1)) >= 0
            && Literals.isDictionary(line.substring(brace).strip())
            && line.substring(0, brace).chars().filter(c -> c == '"').count() % 2 == 0;
    return attributes
        ? line.substring(
            0, line.substring(0, brace).stripTrailing().replaceFirst("[,;|]$", "").length())
        : line;
  }

  private static List<String> split(Dialect dialect, String line) {
    String head = dialect instanceof Ruled ? line : beforeAttributes(line);
    if (head.length() == line.length()) {
      return dialect.split(line);
    }
    List<String> fields = new ArrayList<>(dialect.split(head));
    fields.add(line.substring(line.indexOf('{')).strip());
    return fields;
  }

  /** Whether a line is a rule, a client's count of rows, or text beside a ruled table. */
  private boolean isTrim(Row row) {
    return row.fields().size() == 1
        && (hasBars() || Ruled.isRule(row.get(0)) || Ruled.isFooter(row.get(0)));
  }

  private boolean hasBars() {
    return dialect instanceof Ruled ruled && ruled.hasBars();
  }

  int sampledLines() {
    return sampledLines;
  }

  @Override
  public List<Row> sample() {
    return sample;
  }

  @Override
  public boolean isWhole() {
    return first.whole;
  }

  @Override
  public boolean marksHeader() {
    return dialect instanceof Ruled ruled
        && ruled.marksHeader
        && !sample.isEmpty()
        && sample.get(0).line() == first.lines.get(ruled.firstLine).number();
  }

  public boolean isRuled() {
    return dialect instanceof Ruled;
  }

  @Override
  public @Nullable Delimiter delimiter() {
    return delimiter;
  }

  @Override
  public void skip(int rows) {
    if (rows > 0) {
      lastAbove = lastLineOf(sample.get(rows - 1));
    }
  }

  private static long lastLineOf(Row row) {
    return row.line()
        + row.fields().stream().flatMapToInt(String::chars).filter(c -> c == '\n').count();
  }

  /** Under a header, a full row that starts with a name such as {@code #java} is no comment. */
  public void expectHeader(List<String> names) {
    header = names;
  }

  /**
   * Hands rows that start with two plain numbers or words straight to the sink, and not to {@link
   * #next}.
   *
   * @param widest how many fields such a row may have
   * @param isVertex whether a word is a vertex beyond doubt
   */
  public void bypass(boolean readsWeight, int widest, Predicate<String> isVertex, EdgeSink sink) {
    if (delimiter != null) {
      plain = new PlainRows(text, delimiter, header.size(), widest, readsWeight, isVertex, sink);
    }
  }

  /** How many rows have bypassed {@link #next}. */
  public long bypassed() {
    return plainRows;
  }

  /** The line of the newest row, as it is written. */
  public String lastLine() {
    return lastLine;
  }

  /** The first comments that would be rows if a name could start with #. */
  public List<Row> taggedComments() {
    return taggedComments;
  }

  @Override
  public @Nullable Row next() {
    while (passPlainRows()) {
      long line = text.line();
      try {
        Row row = rowOf(line, text.restOfLine());
        if (row != null) {
          pastFirstRow = true;
          return row;
        }
      } catch (BadValueException e) {
        throw text.errorAt(line, e.reason());
      }
    }
    if (commentsAmongRows > 0) {
      first.scan.remarks.note(
          Words.count(commentsAmongRows, "comment", "comments") + " among the rows skipped");
    }
    return null;
  }

  /** Moves to the next line that needs the general path, and says whether there is one. */
  private boolean passPlainRows() {
    while (text.nextLine()) {
      if (text.line() > lastAbove) {
        if (plain == null || !plain.readRow()) {
          return true;
        }
        plainRows++;
      }
    }
    return false;
  }

  private @Nullable Row rowOf(long number, String line) {
    String bare = line.strip();
    if (first.isComment(bare) && !isRowOfTags(number, bare)) {
      commentsAmongRows += pastFirstRow || plainRows > 0 ? 1 : 0;
      return null;
    }
    // Files that were joined end to end carry byte-order marks, and headers, in the middle.
    lastLine = line.startsWith("\ufeff") ? line.substring(1) : line;
    Row row = new Row(number, split(dialect, lastLine));
    if (row.width() == 0 || bare.equals("\u001a")) {
      return null;
    }
    if (isTrim(row)) {
      pastTable |= hasBars();
      return null;
    } else if (pastTable && !row.fields().equals(header)) {
      throw new BadValueException(
          "a second table; a file may hold only one, and --skip-lines passes over the first");
    }
    pastTable = false;
    return row;
  }

  private boolean isRowOfTags(long number, String line) {
    if (!TextSample.isTag(line)
        || first.scan.settings.comments() != null
        || (delimiter == null && !isRuled())) {
      return false;
    }
    List<String> fields = delimiter == null ? dialect.split(line) : Fields.ofLine(line, delimiter);
    if (header.isEmpty() && line.startsWith("#") && taggedComments.size() < MAX_KEPT_COMMENTS) {
      taggedComments.add(new Row(number, fields));
    }
    return !header.isEmpty() && fields.size() == header.size();
  }

  /** A row of the sample as it is written. */
  public String textOf(Row row) {
    return first.lines.stream()
        .filter(line -> line.number() == row.line())
        .map(TextSample.Line::text)
        .findFirst()
        .orElse("");
  }

  public boolean hasHeader() {
    return !header.isEmpty();
  }
}
