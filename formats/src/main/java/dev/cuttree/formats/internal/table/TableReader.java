package dev.cuttree.formats.internal.table;

import static dev.cuttree.formats.internal.table.Columns.ABSENT;
import static dev.cuttree.formats.internal.table.Columns.field;
import static dev.cuttree.internal.text.Words.quote;
import static java.util.stream.Collectors.joining;

import dev.cuttree.engine.Weights;
import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.text.Words;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a row per edge: edge lists, CSV and TSV. */
public final class TableReader {
  private static final Pattern NETWORKX_WEIGHT = Pattern.compile("'weight':\\s*([^,}]+)");

  private final Scan scan;
  private final Cursor text;
  private final EdgeSink sink;
  private final TableLayout layout;
  private final Columns columns;
  private final Fields fields;

  /** Whether a line without the delimiter may use another: no name holds a space or a comma. */
  private final boolean mixedDelimiters;

  private long commentsAmongRows;
  private boolean pastFirstRow;

  private TableReader(Scan scan, EdgeSink sink, TableLayout layout) {
    this.scan = scan;
    this.sink = sink;
    this.layout = layout;
    text = scan.text;
    columns = layout.columns();
    fields = new Fields(layout.delimiter(), text::continuedLine);
    mixedDelimiters =
        layout.header().isEmpty()
            && scan.settings.delimiter() == null
            && layout.sample().stream()
                .filter(row -> row.size() > 1)
                .allMatch(row -> Decimals.digits(row.get(0)) >= 0);
  }

  public static String read(Scan scan, EdgeSink sink) {
    Cursor text = scan.text;
    for (int skipped = 0; skipped < scan.settings.skipLines() && text.nextLine(); skipped++) {
      text.restOfLine();
    }
    TableLayout layout = LayoutDetector.detect(scan);
    long lastAbove = Math.max(text.line() - 1, 0) + layout.linesAbove();
    new TableReader(scan, sink, layout).readRows(lastAbove);
    return switch (layout.delimiter()) {
      case COMMA, SEMICOLON -> "CSV";
      case TAB -> layout.header().isEmpty() ? "edge list" : "TSV";
      case PIPE, SPACE -> "edge list";
    };
  }

  public static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("%") || line.startsWith("```");
  }

  private void readRows(long lastAbove) {
    prepare();
    PlainRows plain = isPlain() ? new PlainRows(text, layout, scan.weighted(), sink) : null;
    while (text.nextLine()) {
      if (text.line() <= lastAbove) {
        continue;
      }
      if (plain != null && plain.readRow()) {
        pastFirstRow = true;
        continue;
      }
      long line = text.line();
      try {
        readRow(line, text.restOfLine());
      } catch (BadValueException e) {
        throw ReadException.at(scan.name(), line, e.reason());
      }
    }
    if (commentsAmongRows > 0) {
      scan.remarks.note(
          Words.count(commentsAmongRows, "comment", "comments") + " among the rows skipped");
    }
  }

  private boolean isPlain() {
    boolean timeMatters = scan.events || scan.settings.weights() == Weights.LATEST;
    return columns.u() == 0
        && columns.v() == 1
        && (!scan.weighted() || columns.weight() == 2 || columns.weight() == ABSENT)
        && (!timeMatters || columns.time() == ABSENT)
        && columns.op() == ABSENT
        && !layout.bipartite();
  }

  private void prepare() {
    List<String> header = layout.header();
    if (layout.delimiter() == Delimiter.SEMICOLON) {
      scan.decimals.expectCommas();
    }
    boolean weights = false;
    for (List<String> row : layout.sample()) {
      String weight = weight(row);
      weights |= weight != null;
      if (weight != null && scan.weighted()) {
        scan.decimals.survey(weight);
      }
    }
    String timeName = field(header, columns.time());
    if (timeName != null && Columns.key(timeName).equals("date") && columns.clock() == ABSENT) {
      scan.times.expect(FieldName.of(timeName));
    }
    if (!header.isEmpty()) {
      scan.remarks.note(
          "edges from column " + name(columns.u()) + " to " + name(columns.v()) + ", undirected");
      String unused =
          IntStream.range(0, header.size())
              .filter(column -> !columns.uses(column) && !header.get(column).isEmpty())
              .limit(10)
              .mapToObj(this::name)
              .collect(joining(", "));
      if (!unused.isEmpty()) {
        scan.remarks.note("columns ignored: " + unused);
      }
    }
    if (hasEnd("\\d+\\.0") && hasEnd("\\d+")) {
      scan.remarks.note("names such as 2.0 and 2 are different vertices");
    }
    if (layout.bipartite()) {
      scan.remarks.note("bipartite, so the two sides are named L1, L2... and R1, R2...");
    }
    scan.remarks.noteWeights(weights);
    sink.expectHistory(columns.time() != ABSENT, columns.op() != ABSENT);
  }

  /** A data frame writes a column of ids that has a gap as floating-point numbers. */
  private boolean hasEnd(String spelling) {
    Pattern pattern = Pattern.compile(spelling);
    return layout.sample().stream()
        .flatMap(row -> Stream.of(field(row, columns.u()), field(row, columns.v())))
        .anyMatch(name -> name != null && pattern.matcher(name).matches());
  }

  private String name(int column) {
    String name = field(layout.header(), column);
    return name == null ? String.valueOf(column + 1) : quote(name);
  }

  private void readRow(long number, String line) {
    String bare = line.strip();
    if (isComment(bare) && !isRowOfTags(bare)) {
      commentsAmongRows += pastFirstRow ? 1 : 0;
      return;
    }
    // Files that were joined end to end carry byte-order marks, and headers, in the middle.
    List<String> row = fields.split(line.startsWith("\ufeff") ? line.substring(1) : line);
    int width = LayoutDetector.width(row);
    if (width == 0 || bare.equals("\u001a") || row.equals(layout.header())) {
      return;
    }
    if (row.size() == 1 && mixedDelimiters) {
      row = Fields.ofLine(bare.replace(',', ' '), Delimiter.SPACE);
    }
    if (!layout.header().isEmpty() && width > layout.header().size()) {
      throw new BadValueException(
          width
              + " fields under a header of "
              + layout.header().size()
              + "; put quotes around a name or number that holds the delimiter");
    }
    String u = field(row, columns.u());
    String v = field(row, columns.v());
    if (u == null || v == null) {
      throw new BadValueException(
          "an edge needs two vertices, but column "
              + name(u == null ? columns.u() : columns.v())
              + " is empty in "
              + quote(line));
    }
    pastFirstRow = true;
    RawEdge edge = new RawEdge(number, u, v, weight(row), time(row), field(row, columns.op()));
    sink.edge(layout.bipartite() ? edge.between("L" + u, "R" + v) : edge);
  }

  /** Under a header, a full row that starts with a name such as {@code #java} is no comment. */
  private boolean isRowOfTags(String line) {
    return line.length() > 1
        && !layout.header().isEmpty()
        && Character.isLetterOrDigit(line.charAt(1))
        && Fields.ofLine(line, layout.delimiter()).size() == layout.header().size();
  }

  private @Nullable String weight(List<String> row) {
    String weight = field(row, columns.weight());
    if (weight != null && weight.startsWith("{") && layout.delimiter() == Delimiter.SPACE) {
      Matcher attribute = NETWORKX_WEIGHT.matcher(weight);
      return attribute.find() ? attribute.group(1) : null;
    }
    return weight;
  }

  private @Nullable String time(List<String> row) {
    String time = field(row, columns.time());
    String clock = field(row, columns.clock());
    if (time == null || clock == null) {
      return time == null ? clock : time;
    }
    boolean timeOfDay = clock.indexOf(':') == 1 || clock.indexOf(':') == 2;
    return timeOfDay ? time + " " + clock : clock;
  }
}
