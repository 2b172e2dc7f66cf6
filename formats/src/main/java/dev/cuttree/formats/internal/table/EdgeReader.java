package dev.cuttree.formats.internal.table;

import static dev.cuttree.internal.fields.FieldRoles.ABSENT;
import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.engine.Weights;
import dev.cuttree.formats.internal.layout.ColumnsOption;
import dev.cuttree.formats.internal.layout.Header;
import dev.cuttree.formats.internal.rows.Fields;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.rows.TextRows;
import dev.cuttree.formats.internal.scan.Delimiter;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import dev.cuttree.internal.fields.Times;
import dev.cuttree.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a row per edge. */
final class EdgeReader {
  private static final Set<String> ELLIPSES = FieldName.set("... .. \u2026 \u00b7 \u22ee");

  private final Scan scan;
  private final EdgeSink sink;
  private final Table table;
  private final Header header;
  private final @Nullable TextRows lines;
  private final boolean bipartite;
  private final Ends ends;
  private final Operations operations;
  private final StrayRows strays;

  /** Whether a line without the delimiter may use another: no name holds a space or a comma. */
  private final boolean mixedDelimiters;

  /** Gephi's column that says of each edge whether it is directed. */
  private final int direction;

  private FieldRoles columns;
  private int knownNames;
  private boolean weights;
  private long rowCount;
  private long leftOut;
  private long firstLeftOut;

  /**
   * {@code bipartite} says that the two ends are numbered apart, as in KONECT's two-mode networks.
   */
  EdgeReader(
      Scan scan,
      EdgeSink sink,
      Table table,
      FieldRoles columns,
      boolean declaredEnds,
      boolean bipartite) {
    this.scan = scan;
    this.sink = sink;
    this.table = table;
    this.columns = columns;
    this.bipartite = bipartite;
    header = table.header();
    lines = table.rows() instanceof TextRows text ? text : null;
    knownNames = header.names().size();
    strays = new StrayRows(scan, table.sample());
    ends = new Ends(scan, sink, table, columns, declaredEnds);
    operations = new Operations(scan, header, columns);
    mixedDelimiters =
        header.names().isEmpty()
            && scan.settings.delimiter() == null
            && table.sample().rows().stream()
                .filter(row -> row.fields().size() > 1)
                .allMatch(row -> Decimals.digits(row.get(0)) >= 0);
    direction = Math.max(header.names().indexOf("Type"), header.names().indexOf("type"));
  }

  /** Gives the number of rows. */
  long read() {
    prepare();
    table.forEach(scan, this::readRow);
    rowCount += lines == null ? 0 : lines.bypassed();
    if (leftOut > 0 && leftOut == rowCount) {
      throw scan.text.errorAt(
          firstLeftOut,
          "no row has two vertices in columns "
              + header.describe(columns.u())
              + " and "
              + header.describe(columns.v())
              + "; choose others with --columns");
    } else if (leftOut > 0) {
      scan.remarks.note(
          Words.count(leftOut, "row", "rows")
              + " with an empty end left out, from line "
              + firstLeftOut);
    }
    scan.remarks.noteWeights(weights);
    ends.finish();
    if (lines != null && !lines.taggedComments().isEmpty()) {
      warnOfTags(lines.taggedComments());
    }
    return rowCount;
  }

  private void prepare() {
    List<String> someWeights = table.sample().values(columns.weight());
    weights = !someWeights.isEmpty();
    if (scan.weighted()) {
      someWeights.forEach(scan.decimals::survey);
    }
    if (header.isNamed()
        && columns.time() != ABSENT
        && columns.time() < knownNames
        && columns.clock() == ABSENT) {
      scan.times.expect(FieldName.of(header.names().get(columns.time())));
    }
    if (columns.time() != ABSENT) {
      scan.times.survey(table.sample().values(columns.time()));
    }
    describe();
    sink.expectHistory(columns.time() != ABSENT, columns.op() != ABSENT);
    if (lines != null) {
      lines.expectHeader(header.names());
      if (isPlain()) {
        // A row that may repeat the header is left to readRow.
        String heading = knownNames > 0 ? header.names().get(0) : "";
        lines.bypass(
            scan.weighted() && columns.weight() == 2,
            knownNames > 0 ? knownNames : strays.usualWidth(),
            word ->
                !operations.isWatching()
                    && ends.isOrdinary(word)
                    && !word.equals(heading)
                    && !strays.mayBeHeading(word),
            sink);
      }
    }
  }

  private boolean isPlain() {
    boolean timeMatters = scan.events || scan.settings.weights() == Weights.LATEST;
    return columns.u() == 0
        && columns.v() == 1
        && (!scan.weighted() || columns.weight() == 2 || columns.weight() == ABSENT)
        && (!timeMatters || columns.time() == ABSENT)
        && columns.op() == ABSENT
        && !bipartite
        && ends.takesNumbersAsTheyAre();
  }

  private void describe() {
    StringBuilder roles =
        new StringBuilder("edges from column ")
            .append(header.describe(columns.u()))
            .append(" to ")
            .append(header.describe(columns.v()));
    roles.append(scan.settings.directed() ? "" : ", undirected");
    roles.append(
        weights && scan.weighted() ? ", weight from " + header.describe(columns.weight()) : "");
    roles.append(columns.time() == ABSENT ? "" : ", time from " + header.describe(columns.time()));
    roles.append(columns.clock() == ABSENT ? "" : " and " + header.describe(columns.clock()));
    roles.append(columns.op() == ABSENT ? "" : ", op from " + header.describe(columns.op()));
    scan.remarks.note(roles.toString());
    List<String> unused = new ArrayList<>();
    for (int column = 0; header.isNamed() && column < knownNames && unused.size() < 10; column++) {
      if (!columns.uses(column) && !header.names().get(column).isEmpty()) {
        unused.add(header.describe(column));
      }
    }
    if (!unused.isEmpty()) {
      scan.remarks.note("columns ignored: " + String.join(", ", unused));
    }
    if (bipartite) {
      scan.remarks.note("bipartite, so the two sides are named L1, L2... and R1, R2...");
    }
  }

  private void readRow(Row given) {
    if (header.isNamed()
        && given.fields().equals(header.names())
        && table.rows().keys().isEmpty()) {
      return;
    }
    Row row = mended(given);
    checkWidth(row);
    rowCount++;
    if (knownNames > 0
        && row.get(columns.u()).length() <= 3
        && ELLIPSES.containsAll(row.fields())) {
      throw new BadValueException(
          "rows were left out when this table was printed; have them all printed, or export CSV");
    }
    if (ends.isOrdinary(row.get(columns.u())) && ends.isOrdinary(row.get(columns.v()))) {
      handOver(row, row.get(columns.u()), row.get(columns.v()));
      return;
    }
    List<String> us = ends.in(row, columns.u());
    List<String> vs = ends.in(row, columns.v());
    if (us.isEmpty() || vs.isEmpty()) {
      leaveOut(row, us.isEmpty() ? columns.u() : columns.v());
      return;
    }
    for (String u : us) {
      for (String v : vs) {
        handOver(row, u, v);
      }
    }
  }

  private void handOver(Row row, String u, String v) {
    String weight = row.orNull(columns.weight());
    weight =
        weight != null
                && Ends.isMarker(weight)
                && !weight.equalsIgnoreCase("NaN")
                && !weight.equals("-")
            ? null
            : weight;
    weights |= weight != null;
    boolean undirected =
        direction != ABSENT
            && (row.get(direction).equalsIgnoreCase("undirected")
                || row.get(direction).equalsIgnoreCase("mutual"));
    RawEdge edge = new RawEdge(row.line(), u, v, weight, time(row), operations.of(row), undirected);
    sink.edge(bipartite ? edge.between("L" + u, "R" + v) : edge);
  }

  /**
   * Splits a short line anew: it may have another delimiter, or an empty field between two spaces.
   */
  private Row mended(Row row) {
    if (lines == null || lines.delimiter() == null) {
      return row;
    }
    if (row.fields().size() == 1 && mixedDelimiters) {
      return new Row(
          row.line(), Fields.ofLine(lines.lastLine().strip().replace(',', ' '), Delimiter.SPACE));
    } else if (lines.delimiter() == Delimiter.SPACE
        && row.fields().size() < header.names().size()) {
      List<String> cells = List.of(lines.lastLine().split("[ \\t]", -1));
      return cells.size() == header.names().size() && lines.lastLine().indexOf('"') < 0
          ? new Row(row.line(), cells)
          : row;
    }
    return row;
  }

  private void checkWidth(Row row) {
    int width = row.width();
    if (header.names().size() > knownNames) {
      takeNewNames(row);
    } else if (lines != null && knownNames > 0 && width > knownNames) {
      throw new BadValueException(
          width
              + " fields under a header of "
              + knownNames
              + "; put quotes around a name or number that holds the delimiter"
              + " or a space; for row names say --no-header --skip-lines "
              + header.line()
              + " --columns -,u,v, and for an adjacency list --header --format-in adjlist");
    } else if (knownNames == 0) {
      strays.check(row);
    }
  }

  /** A record may have a field that none of the first had. */
  private void takeNewNames(Row row) {
    List<FieldName> names = header.names().stream().map(FieldName::of).toList();
    FieldRoles now =
        FieldRoles.withEnds(
            columns.u(),
            columns.v(),
            names,
            column -> row.get(column).isEmpty() ? List.of() : List.of(row.get(column)));
    if (columns.weight() == ABSENT
        && now.weight() >= knownNames
        && !ColumnsOption.settles("weight", scan.settings.columns())) {
      columns =
          new FieldRoles(
              columns.u(),
              columns.v(),
              now.weight(),
              columns.time(),
              columns.clock(),
              columns.op());
    }
    operations.watch(knownNames, columns);
    knownNames = names.size();
  }

  private void leaveOut(Row row, int column) {
    // Only a delimiter shows that a field is empty, and that the line is not cut short or a title.
    boolean cutShort =
        lines != null
            && !lines.isRuled()
            && column >= row.fields().size()
            && (knownNames == 0 || lines.delimiter() != Delimiter.TAB);
    boolean blank =
        lines != null
            && lines.delimiter() == Delimiter.SPACE
            && lines.lastLine().endsWith(" ")
            && table.sample().width() == 2;
    if ((cutShort && !blank) || scan.knownVertex != null) {
      throw new BadValueException(
          "an edge needs two vertices, but column "
              + header.describe(column)
              + " is empty in "
              + (lines == null ? row.shown() : quote(lines.lastLine()))
              + (knownNames > 0 || scan.knownVertex != null
                  ? ""
                  : "; for a title or a count say --skip-lines, for an adjacency list --format-in adjlist"));
    }
    firstLeftOut = leftOut++ == 0 ? row.line() : firstLeftOut;
  }

  private @Nullable String time(Row row) {
    String time = row.orNull(columns.time());
    String clock = row.orNull(columns.clock());
    if (time == null || clock == null) {
      return time == null ? clock : time;
    }
    return Times.isClock(clock)
        ? time.replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)[T ]00:00:00$", "$1") + " " + clock
        : clock;
  }

  /**
   * A line that was skipped for its # may be the edge of a hashtag, unless it is one struck out.
   */
  private void warnOfTags(List<Row> comments) {
    int width = table.sample().width();
    List<Row> shaped =
        comments.stream()
            .filter(
                row ->
                    row.width() > 1
                        && (width == 0 || row.width() == width)
                        && !row.get(0).endsWith(":")
                        && !FieldRoles.of(row.fields()).hasEnds())
            .filter(
                row ->
                    !sink.hasVertex(row.get(0).substring(1))
                        && !Decimals.isNumber(row.get(0).substring(1)))
            .toList();
    for (Row row : shaped) {
      boolean known =
          sink.hasVertex(row.get(0))
              || (sink.hasVertex(row.get(1)) && !Decimals.isNumber(row.get(1)));
      if (known
          || (rowCount == 0 && shaped.size() > 1)
          || (shaped.size() > 2 && sink.hasVertex(row.get(1)))) {
        scan.remarks.warn(
            row.line(),
            row.shown()
                + " is skipped as a comment, but may be an edge whose vertex starts with #; say which with --comments or --no-comments");
        return;
      }
    }
  }
}
