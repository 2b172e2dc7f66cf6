package dev.cuttree.formats.internal.table;

import dev.cuttree.formats.internal.rows.BufferedRows;
import dev.cuttree.formats.internal.rows.Literals;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.rows.TextSample;
import dev.cuttree.formats.internal.scan.DeclaredCounts;
import dev.cuttree.formats.internal.scan.FileFormat;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.fields.FieldRoles;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Reads the tables whose rows are lists of vertices: adjacency lists, SIF, and a row for each end.
 */
final class ListReader {
  private final Scan scan;
  private final EdgeSink sink;
  private final Table table;

  /**
   * In NetworkX's multi-line lists, the vertex whose neighbours follow, and how many are to come.
   */
  private String owner = "";

  private long awaited;
  private boolean weights;

  private ListReader(Scan scan, EdgeSink sink, Table table) {
    this.scan = scan;
    this.sink = sink;
    this.table = table;
  }

  static String read(Scan scan, EdgeSink sink, Table table, FileFormat format) {
    ListReader reader = new ListReader(scan, sink, table);
    String name =
        format == FileFormat.SIF
            ? reader.readSif()
            : format == FileFormat.ADJLIST ? reader.readAdjacency() : reader.readTransposed();
    if (format != FileFormat.TRANSPOSED) {
      scan.remarks.noteWeights(reader.weights);
    }
    return name;
  }

  private String readSif() {
    scan.remarks.note("edges from column 1 to each from 3 on; the relation in column 2 ignored");
    table.forEach(
        scan,
        row -> {
          if (row.width() == 2) {
            throw new BadValueException(
                "expected a source, a relation and targets, found " + row.shown());
          }
          link(row, row.get(0), row.from(2));
        });
    return "SIF";
  }

  private String readAdjacency() {
    if (table.sample().values(1).stream().anyMatch(Literals::isDictionary)) {
      table.forEach(scan, this::readMultiline);
      DeclaredCounts.check(scan.text, "further neighbours", awaited, 0);
      return "multi-line adjacency list";
    }
    scan.remarks.note("edges from column 1 to each of the others");
    boolean colons = table.sample().all(0, first -> first.contains(": ") || first.endsWith(":"));
    String separator = separatorOfNeighbours();
    table.forEach(
        scan,
        row -> {
          if (colons) {
            String[] sides = String.join(" ", row.fields()).split(":(\\s|$)", 2);
            link(
                row,
                sides[0].strip(),
                sides.length < 2 ? List.of() : List.of(sides[1].split("[\\s,;\\[\\]]+", -1)));
          } else if (separator.isEmpty()) {
            link(row, row.get(0), row.from(1));
          } else {
            link(row, row.get(0), partsOf(row.from(1), separator));
          }
        });
    return "adjacency list";
  }

  /** What stands between the neighbours where one cell holds them all, or else nothing. */
  private String separatorOfNeighbours() {
    String given = scan.settings.cellSeparator();
    if (given != null) {
      return given;
    }
    List<String> vertices = table.sample().values(0);
    for (String separator : List.of(",", ";", "|")) {
      List<Row> lists =
          table.sample().rows().stream().filter(row -> row.get(1).contains(separator)).toList();
      if (table.sample().width() != 2
          || lists.isEmpty()
          || vertices.stream().anyMatch(vertex -> vertex.contains(separator))) {
        continue;
      }
      if (lists.stream()
          .flatMap(row -> Ends.split(row.get(1), separator).stream())
          .anyMatch(vertices::contains)) {
        scan.remarks.note("neighbours split at '" + separator + "' (--split-cells)");
        return separator;
      }
      Ends.warnOfList(scan, lists.get(0).line(), lists.get(0).get(1), separator);
      break;
    }
    return "";
  }

  private static List<String> partsOf(List<String> cells, String separator) {
    return cells.stream().flatMap(cell -> Ends.split(cell, separator).stream()).toList();
  }

  private void link(Row row, String vertex, List<String> neighbours) {
    if (vertex.isEmpty()) {
      throw new BadValueException("the row " + row.shown() + " does not start with a vertex");
    }
    sink.vertex(vertex);
    for (String neighbour : neighbours) {
      if (!neighbour.isEmpty()) {
        sink.edge(new RawEdge(row.line(), vertex, neighbour, null));
      }
    }
  }

  private void readMultiline(Row row) {
    if (awaited == 0) {
      owner = row.get(0);
      awaited = Decimals.digits(row.get(1));
      if (awaited < 0 || row.width() != 2) {
        throw new BadValueException(
            "expected a vertex and its number of neighbours, found " + row.shown());
      }
      link(row, owner, List.of());
      return;
    }
    awaited--;
    Map<String, String> attributes = row.width() < 2 ? Map.of() : Literals.entries(row.get(1));
    String weight =
        FieldRoles.WEIGHT.stream()
            .map(attributes::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    weights |= weight != null;
    sink.edge(new RawEdge(row.line(), owner, row.get(0), weight));
  }

  /** Turns the rows into columns, and reads those as any other table. */
  private String readTransposed() {
    List<Row> rows = new ArrayList<>();
    table.forEach(
        scan,
        row -> {
          if (rows.size() == 5 || (!rows.isEmpty() && row.width() != rows.get(0).width())) {
            throw new BadValueException(
                "transposed edges are two rows of equal length, and at most three more for weights, times and operations");
          }
          rows.add(row);
        });
    int width = rows.isEmpty() ? 0 : rows.get(0).width();
    boolean indexed =
        table.header().numbered()
            && table.header().names().get(0).isEmpty()
            && rows.size() > 1
            && Decimals.isNumber(rows.get(0).get(0));
    Iterator<Row> columns =
        IntStream.range(indexed ? 1 : 0, width)
            .mapToObj(
                i -> new Row(rows.get(0).line(), rows.stream().map(row -> row.get(i)).toList()))
            .iterator();
    scan.remarks.note("rows and columns swapped");
    TableReader.readEdges(
        scan,
        sink,
        new BufferedRows(
            () -> columns.hasNext() ? columns.next() : null, List.of(), TextSample.ROWS));
    return "transposed edge list";
  }
}
