package dev.cuttree.formats.internal.table;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.layout.ColumnsOption;
import dev.cuttree.formats.internal.layout.CountLine;
import dev.cuttree.formats.internal.layout.Header;
import dev.cuttree.formats.internal.layout.HeaderDetector;
import dev.cuttree.formats.internal.layout.MatrixShape;
import dev.cuttree.formats.internal.layout.NamedColumns;
import dev.cuttree.formats.internal.layout.Sample;
import dev.cuttree.formats.internal.layout.Shapes;
import dev.cuttree.formats.internal.layout.UnnamedColumns;
import dev.cuttree.formats.internal.rows.BufferedRows;
import dev.cuttree.formats.internal.rows.Fields;
import dev.cuttree.formats.internal.rows.Keys;
import dev.cuttree.formats.internal.rows.Literals;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.rows.Rows;
import dev.cuttree.formats.internal.rows.TextRows;
import dev.cuttree.formats.internal.rows.TextSample;
import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.scan.FileFormat;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table in whatever way its first rows show: as edges, lists of neighbours or a matrix. */
public final class TableReader {
  private static final Pattern KONECT = Pattern.compile("%\\s*(sym|asym|bip)\\b");

  private final Scan scan;
  private final EdgeSink sink;
  private final Rows rows;
  private final List<String> comments;
  private final boolean declaredEnds;

  private TableReader(
      Scan scan, EdgeSink sink, Rows rows, List<String> comments, boolean declaredEnds) {
    this.scan = scan;
    this.sink = sink;
    this.rows = rows;
    this.comments = comments;
    this.declaredEnds = declaredEnds;
  }

  /** Reads a table in text, and gives the name of its format. */
  public static String read(Scan scan, EdgeSink sink) {
    TextSample first = new TextSample(scan);
    TextRows rows = first.inOtherDialect();
    rows = rows != null ? rows : delimited(scan, first);
    if (rows.delimiter() == Delimiter.SEMICOLON) {
      scan.decimals.expectCommas();
    }
    String shape =
        new TableReader(scan, sink, rows, first.comments(), scan.knownVertex != null).read();
    if (!shape.isEmpty() || rows.isRuled()) {
      return shape.isEmpty() ? "ruled table" : shape;
    }
    if (rows.delimiter() == Delimiter.COMMA || rows.delimiter() == Delimiter.SEMICOLON) {
      return "CSV";
    }
    return rows.delimiter() == Delimiter.TAB && rows.hasHeader() ? "TSV" : "edge list";
  }

  /**
   * Reads rows that another format holds, and gives {@code format} with the table's shape.
   *
   * @param declaredEnds whether the ends are ids that the file declares, and so need no guessing
   */
  public static String read(
      Scan scan, EdgeSink sink, Rows rows, String format, boolean declaredEnds) {
    String shape = new TableReader(scan, sink, rows, List.of(), declaredEnds).read();
    return shape.isEmpty() ? format : format + " " + shape;
  }

  /** Reads rows that are known to be an edge each. */
  static void readEdges(Scan scan, EdgeSink sink, Rows rows) {
    TableReader reader = new TableReader(scan, sink, rows, List.of(), false);
    HeaderDetector detector = new HeaderDetector(scan, rows);
    boolean named =
        !rows.sample().isEmpty() && FieldRoles.of(rows.sample().get(0).fields()).hasEnds();
    Table table = Table.under(named ? detector.detect() : Header.NONE, rows);
    if (table.header().isNamed()) {
      reader.readNamed(table);
    } else {
      reader.readUnnamed(table, false);
    }
  }

  /** A header that names the ends shows the delimiter, whatever titles stand above it. */
  private static TextRows delimited(Scan scan, TextSample first) {
    Delimiter usual = first.usualDelimiter();
    if (!new HeaderDetector(scan, first.splitAt(usual)).isRuledOut()) {
      for (Delimiter delimiter : first.candidates()) {
        boolean possible =
            delimiter != Delimiter.SPACE || usual == delimiter || usual == Delimiter.TAB;
        if (possible
            && first.holds(delimiter)
            && new HeaderDetector(scan, first.splitAt(delimiter)).namingTheEnds() >= 0) {
          return first.splitAt(delimiter);
        }
      }
    }
    return first.splitAt(usual);
  }

  /** Gives the name of the table's shape, or nothing for a row per edge. */
  private String read() {
    Sample all = new Sample(rows.sample(), rows.isWhole());
    Settings settings = scan.settings;
    FileFormat given =
        settings.format() != null
            ? settings.format()
            : settings.guessesLayout() && rows instanceof TextRows
                ? byNameOrComment(all)
                : FileFormat.EDGES;
    if (given == FileFormat.MATRIX) {
      return MatrixReader.read(
          scan, sink, Table.under(Header.NONE, rows), MatrixShape.of(all, settings.header()));
    } else if (given == FileFormat.ADJLIST
        || given == FileFormat.SIF
        || given == FileFormat.TRANSPOSED) {
      Header header =
          Boolean.TRUE.equals(settings.header())
              ? new HeaderDetector(scan, rows).detect()
              : Header.NONE;
      return ListReader.read(scan, sink, Table.under(header, rows), given);
    }
    boolean guesses = settings.guessesLayout() && rows.keys().isEmpty();
    if (guesses && Shapes.hasHeaderInColumn(all)) {
      return ListReader.read(scan, sink, Table.under(Header.NONE, rows), FileFormat.TRANSPOSED);
    }
    // A title or a count above a matrix has one field.
    int titles =
        (int)
            all.rows().stream()
                .takeWhile(
                    row ->
                        row.fields().size() == 1
                            || (row.width() == 1 && !Decimals.isNumber(row.get(0))))
                .count();
    MatrixShape matrix = guesses ? MatrixShape.detect(all.from(titles), settings.header()) : null;
    if (matrix != null
        && (!matrix.columnLabels() || new HeaderDetector(scan, rows).namingTheEnds() < 0)) {
      return MatrixReader.read(
          scan, sink, Table.under(new Header(List.of(), 0, titles, false), rows), matrix);
    }
    if (guesses
        && MatrixShape.isNearlyLabelled(all)
        && new HeaderDetector(scan, rows).namingTheEnds() < 0) {
      throw scan.text.errorAt(
          all.row(0).line(),
          "this looks like a matrix, but its rows and columns do not match; take out any totals and notes, pass over titles with --skip-lines, or say --format-in matrix or edges");
    }
    Header header = new HeaderDetector(scan, rows).detect();
    Table table = Table.under(header, rows);
    if (header.isNamed() || (!header.names().isEmpty() && settings.columns() != null)) {
      readNamed(table);
      return "";
    }
    return readUnnamed(table, guesses);
  }

  private FileFormat byNameOrComment(Sample all) {
    String extension = scan.text.source().extension();
    if (extension.equals("sif")
        && all.rows().stream().noneMatch(row -> row.width() == 2)
        && new HeaderDetector(scan, rows).namingTheEnds() < 0) {
      return FileFormat.SIF;
    }
    // NetworkX heads an adjacency list, but no edge list, with the time of writing.
    boolean stamped = comments.size() > 2 && comments.get(1).startsWith("# GMT ");
    return extension.endsWith("adjlist") || stamped ? FileFormat.ADJLIST : FileFormat.EDGES;
  }

  private void readNamed(Table table) {
    int last = table.header().names().size() - 1;
    boolean attributes =
        rows.keys().isEmpty()
            && last > 1
            && !ColumnsOption.settlesByPosition(scan.settings.columns())
            && table.sample().all(last, Literals::isDictionary);
    readEdges(attributes ? withAttributes(table, table.header().names().subList(0, last)) : table);
  }

  private void readEdges(Table table) {
    FieldRoles columns = new NamedColumns(scan, table.header(), table.sample()).choose();
    new EdgeReader(scan, sink, table, columns, declaredEnds, false).read();
  }

  /** Turns the entries of the dictionary that follows the {@code leading} columns into columns. */
  private Table withAttributes(Table table, List<String> leading) {
    Keys keys = new Keys(leading);
    int at = leading.size();
    Supplier<@Nullable Row> expanded =
        () -> {
          Row row = rows.next();
          while (row != null && row.fields().equals(table.header().names())) {
            row = rows.next();
          }
          if (row == null) {
            return null;
          }
          try {
            if (row.width() < Math.min(at, 2)
                || row.width() > at + 1
                || (row.width() > at
                    && !row.get(at).startsWith("{")
                    && !Decimals.isNumber(row.get(at)))) {
              throw new BadValueException(
                  "expected two names and their attributes, found "
                      + row.shown()
                      + "; names that hold spaces need quotes or another --delimiter");
            }
            List<String> ends = IntStream.range(0, at).mapToObj(row::get).toList();
            return keys.row(
                row.line(),
                ends,
                row.get(at).startsWith("{")
                    ? Literals.entries(row.get(at))
                    : row.width() > at ? Map.of("weight", row.get(at)) : Map.of());
          } catch (BadValueException e) {
            throw scan.text.errorAt(row.line(), e.reason());
          }
        };
    Rows records =
        new BufferedRows(expanded, keys.names(), table.sample().size() + (rows.isWhole() ? 1 : 0));
    return Table.under(new Header(keys.names(), table.sample().row(0).line(), 0, false), records);
  }

  private String readUnnamed(Table whole, boolean guesses) {
    Table table = whole;
    boolean indexed = table.header().numbered() && table.header().names().get(0).isEmpty();
    CountLine counts =
        guesses && scan.settings.header() == null && table.header().rows() == 0
            ? CountLine.of(table.sample())
            : null;
    if (counts != null && counts.isCertain(table.sample())) {
      table = Table.under(new Header(List.of(), counts.line(), counts.rows(), false), rows);
      scan.remarks.note("the line of counts skipped");
      counts.declareVertices(table.sample(), sink);
      counts = null;
    }
    String konect = konectKind();
    FieldRoles columns = scan.settings.columns() == null ? commentedColumns(table.sample()) : null;
    Shapes shapes = new Shapes(scan, table.sample(), rows.delimiter());
    boolean open =
        guesses && columns == null && konect.isEmpty() && !(indexed && table.sample().width() <= 5);
    FileFormat shape = open ? shapes.detect() : FileFormat.EDGES;
    if (shape != FileFormat.EDGES && (!indexed || shape == FileFormat.TRANSPOSED)) {
      return ListReader.read(scan, sink, table, shape);
    }
    Sample sample = table.sample();
    if (!indexed
        && !ColumnsOption.settlesByPosition(scan.settings.columns())
        && sample.width() > 2
        && sample.values(2).stream().anyMatch(Literals::isDictionary)) {
      readEdges(withAttributes(table, List.of("source", "target")));
      return "";
    }

    if (columns == null) {
      columns =
          new UnnamedColumns(scan, sample, indexed ? 1 : 0)
              .choose(
                  scan.events && (konect.isEmpty() || sample.width() > 3),
                  konect.isEmpty() && !shapes.hasWarned());
    }
    noteFirstRow(table);
    long read =
        new EdgeReader(scan, sink, table, columns, declaredEnds, konect.equals("bip")).read();
    if (counts != null
        && counts.rows() == 1
        && counts.fitsEdges(read - 1)
        && counts.fitsVertices(sample.from(1))) {
      scan.remarks.warn(
          counts.line(),
          sample.row(0).shown()
              + " is read as an edge, but may be the counts of vertices and edges; say which with --skip-lines "
              + counts.line()
              + " or --no-header");
    }
    return "";
  }

  private String konectKind() {
    Matcher konect = KONECT.matcher(comments.isEmpty() ? "" : comments.get(0));
    String kind = konect.lookingAt() ? konect.group(1) : "";
    if (kind.equals("asym")) {
      scan.remarks.noteDirected();
    }
    scan.undirected |=
        kind.equals("sym")
            || kind.equals("bip")
            || (!comments.isEmpty() && comments.get(0).startsWith("# Undirected graph"));
    return kind;
  }

  /** NumPy and SNAP write the header as a comment. */
  private @Nullable FieldRoles commentedColumns(Sample sample) {
    Delimiter delimiter = rows.delimiter();
    if (comments.isEmpty() || delimiter == null) {
      return null;
    }
    List<String> names =
        Fields.ofLine(comments.get(comments.size() - 1).substring(1).strip(), delimiter);
    FieldRoles columns =
        names.size() == sample.width() ? FieldRoles.of(names, sample::values) : null;
    if (columns == null || !columns.hasEnds()) {
      return null;
    }
    // Between spaces, "edges from to" may be prose, but "id from to" is not.
    boolean elsewhere =
        Math.max(columns.u(), columns.v()) > 1
            && (delimiter != Delimiter.SPACE
                || !NamedColumns.mayBeWeight(FieldName.of(names.get(0))));
    boolean telling =
        names.size() == 2
            || elsewhere
            || columns.weight() >= 0
            || columns.time() >= 0
            || columns.op() >= 0;
    return telling ? columns : null;
  }

  private void noteFirstRow(Table table) {
    Sample sample = table.sample();
    if (scan.settings.header() == null
        && table.header().rows() == 0
        && sample.size() > 1
        && new HeaderDetector(scan, rows).mayHaveMissed()) {
      String text =
          rows instanceof TextRows lines
              ? quote(lines.textOf(sample.row(0)))
              : sample.row(0).shown();
      scan.remarks.note(text + " read as an edge (--header skips it)");
    }
  }
}
