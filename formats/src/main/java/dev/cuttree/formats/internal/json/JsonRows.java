package dev.cuttree.formats.internal.json;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.graph.LabelledGraph;
import dev.cuttree.formats.internal.layout.ColumnsOption;
import dev.cuttree.formats.internal.rows.BufferedRows;
import dev.cuttree.formats.internal.rows.Keys;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.rows.Rows;
import dev.cuttree.formats.internal.rows.TextSample;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.internal.fields.FieldRoles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run of JSON values as a table's rows. Records that are nodes go to the graph instead. */
final class JsonRows {
  /** Records need not all have the same fields, so more are looked at than of a table's rows. */
  private static final int SAMPLE_RECORDS = 1000;

  /** Cytoscape, Graphology and Neo4j put an element's own fields under one of these. */
  private static final List<String> WRAPPERS =
      List.of("data.", "attributes.", "properties.", "metadata.");

  private final JsonValues json;
  private final BooleanSupplier advance;
  private final @Nullable LabelledGraph graph;
  private final Keys keys = new Keys(List.of());

  /** The operation's field as the user names it, which only the removals far down may have. */
  private final @Nullable String lateField;

  private final boolean records;
  private final boolean mixed;
  private boolean atValue = true;

  /**
   * Starts at the first value.
   *
   * @param advance moves to the next value, and says whether there is one
   * @param graph takes the nodes, where the file may have some
   * @param mixed whether nodes stand among these edges
   */
  JsonRows(
      Scan scan,
      JsonValues json,
      BooleanSupplier advance,
      @Nullable LabelledGraph graph,
      boolean mixed) {
    this.mixed = mixed;
    lateField = ColumnsOption.nameOf("op", scan.settings.columns());
    this.json = json;
    this.advance = advance;
    this.graph = graph;
    records = json.atObject();
  }

  /** {@code columns} names the items of arrays, if it is not empty. */
  Rows rows(int atMost, List<String> columns) {
    if (!records) {
      return new BufferedRows(this::next, columns, Math.min(atMost, TextSample.ROWS));
    }
    Rows rows = new BufferedRows(this::next, keys.names(), Math.min(atMost, SAMPLE_RECORDS));
    if (lateField != null
        && !lateField.equals("-")
        && !rows.isWhole()
        && keys.names().stream().noneMatch(lateField::equalsIgnoreCase)) {
      keys.expect(lateField);
    }
    return rows;
  }

  private @Nullable Row next() {
    while (atValue || advance.getAsBoolean()) {
      atValue = false;
      long line = json.line();
      if (records ? !json.atObject() : !json.atArray()) {
        throw json.error(
            "expected an edge as "
                + (records ? "an object" : "an array")
                + ", found "
                + quote(json.field()));
      }
      Map<String, String> record =
          !records ? Map.of() : graph == null ? json.record() : withoutWrappers(json.record());
      Row row =
          !records
              ? new Row(line, json.items())
              : mixed && isNode(record) ? null : keys.row(line, List.of(), record);
      if (row == null && graph != null) {
        node(graph, line, record);
      } else if (row != null && row.width() > 0) {
        return row;
      }
    }
    return null;
  }

  /** The record with its wrapped fields under their own names, where those are free. */
  static Map<String, String> withoutWrappers(Map<String, String> record) {
    Map<String, String> plain = new LinkedHashMap<>();
    record.forEach(
        (name, value) -> {
          String bare =
              WRAPPERS.stream()
                  .filter(name::startsWith)
                  .findFirst()
                  .map(it -> name.substring(it.length()))
                  .orElse(name);
          plain.put(record.containsKey(bare) ? name : bare, value);
        });
    return plain;
  }

  /** Whether a record among edges is a node, as in Cytoscape's elements and Neo4j's export. */
  static boolean isNode(Map<String, String> record) {
    boolean marked = "nodes".equals(record.get("group")) || "node".equals(record.get("type"));
    return record.containsKey("id")
        && !record.containsKey("source")
        && (marked || !FieldRoles.of(List.copyOf(record.keySet())).hasEnds());
  }

  /** A node without an id is known by its position. */
  static void node(LabelledGraph graph, long line, Map<String, String> record) {
    Map<String, String> data = new HashMap<>();
    record.forEach((name, value) -> data.put(name.toLowerCase(Locale.ROOT), value));
    String id =
        Stream.of("id", "key", "_id", "nodeid", "node_id")
            .map(data::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(String.valueOf(graph.nodeCount()));
    graph.node(line, id, data);
  }
}
