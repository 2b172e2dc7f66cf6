package dev.cuttree.formats.internal.json;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.graph.LabelledGraph;
import dev.cuttree.formats.internal.rows.BufferedRows;
import dev.cuttree.formats.internal.rows.Literals;
import dev.cuttree.formats.internal.rows.Row;
import dev.cuttree.formats.internal.rows.Rows;
import dev.cuttree.formats.internal.rows.TextSample;
import dev.cuttree.formats.internal.scan.DeclaredCounts;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.table.TableReader;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.internal.fields.FieldName;
import dev.cuttree.internal.fields.FieldRoles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object that holds a graph: node-link, Cytoscape's, a data frame's, or lists of neighbours.
 */
final class JsonDocument {
  private static final Set<String> NODES = FieldName.set("nodes vertices nodelist nodedataarray");
  private static final Set<String> EDGES =
      FieldName.set(
          "edges links arcs relationships relations connections edgelist edgeindex linkdataarray ties");

  /** Under these, an array holds the edges unless another array does. */
  private static final Set<String> ROWS =
      FieldName.set("elements data rows records results items values");

  private final Scan scan;
  private final JsonValues json;
  private final String preview;
  private final LabelledGraph graph;

  /** The root's fields that are runs of plain values: columns, or the neighbours of a vertex. */
  private final Map<String, List<String>> lists = new LinkedHashMap<>();

  private boolean onlyArrays = true;
  private boolean sawNodes;
  private boolean sawEdges;
  private @Nullable String edgesName;

  JsonDocument(Scan scan, JsonValues json, String preview) {
    this.preview = preview;
    this.scan = scan;
    this.json = json;
    graph = new LabelledGraph(scan, true);
  }

  void read(EdgeSink sink) {
    readObject(null);
    if (!sawEdges) {
      readLists();
    }
    graph.into(sink);
  }

  /** {@code scalars} takes the plain values of an object in the root, which may be a column. */
  private void readObject(@Nullable List<String> scalars) {
    while (json.nextInside()) {
      String name = json.name();
      String key = FieldName.of(name).key();
      boolean root = json.depth() <= 2;
      onlyArrays &= json.atArray();
      if (json.atArray()) {
        readArray(name, key, root);
      } else if (json.atObject() && NODES.contains(key)) {
        readNodesById();
      } else if (json.atObject() && EDGES.contains(key)) {
        sawEdges = true;
        if (json.nextInside()) {
          readEdges(name, false);
        }
      } else if (json.atObject()) {
        readObject(root ? lists.computeIfAbsent(name, it -> new ArrayList<>()) : null);
      } else if (key.equals("directed") && json.field().matches("true|false")) {
        scan.undirected = json.field().equals("false");
        if (!scan.undirected) {
          scan.remarks.noteDirected();
        }
      } else if (scalars != null) {
        scalars.add(json.field());
      }
    }
  }

  private void readArray(String name, String key, boolean root) {
    boolean filled = json.nextInside();
    boolean nested = filled && (json.atObject() || json.atArray());
    sawEdges |= EDGES.contains(key) && (nested || !filled);
    if (NODES.contains(key)) {
      sawNodes = true;
      for (boolean more = filled; more; more = json.nextInside()) {
        long line = json.line();
        JsonRows.node(
            graph,
            line,
            json.atObject() ? JsonRows.withoutWrappers(json.record()) : Map.of("id", nodeItem()));
      }
    } else if (nested && key.equals("graphs")) {
      do {
        if (json.atObject()) {
          readObject(null);
        } else {
          json.skip();
        }
      } while (json.nextInside());
    } else if (nested
        && (EDGES.contains(key)
            || (edgesName == null && (ROWS.contains(key) || startsWithEdge(name))))) {
      readEdges(name, key.equals("elements"));
    } else {
      List<String> items = new ArrayList<>();
      for (boolean more = filled; more; more = json.nextInside()) {
        if (nested || !root) {
          json.skip();
        } else {
          items.add(json.field());
        }
      }
      onlyArrays &= !nested;
      if (root) {
        lists.put(name, items);
      }
    }
  }

  /** NetworkX lists a node with its attributes as an array of the two. */
  private String nodeItem() {
    if (!json.atArray()) {
      return json.field();
    }
    List<String> items = json.items();
    return items.size() == 2 && Literals.isDictionary(items.get(1))
        ? items.get(0)
        : "[" + String.join(", ", items) + "]";
  }

  /** Whether the text that was previewed shows an array of this name to start with an edge. */
  private boolean startsWithEdge(String name) {
    Matcher first =
        Pattern.compile(Pattern.quote(name) + "\"\\s*:\\s*\\[\\s*(\\{[^{}]*\\})").matcher(preview);
    if (!first.find() || Literals.items(first.group(1)) == null) {
      return false;
    }
    return FieldRoles.of(List.copyOf(Literals.entries(first.group(1)).keySet())).hasEnds();
  }

  private void readNodesById() {
    sawNodes = true;
    while (json.nextInside()) {
      String id = json.name();
      long line = json.line();
      Map<String, String> record =
          json.atObject()
              ? JsonRows.withoutWrappers(json.record())
              : new HashMap<>(Map.of("label", json.field()));
      record.put("id", id);
      JsonRows.node(graph, line, record);
    }
  }

  private void readEdges(String name, boolean mixed) {
    if (edgesName != null) {
      throw json.error(
          "edges under both "
              + quote(edgesName)
              + " and "
              + quote(name)
              + "; a file may hold only one graph");
    }
    edgesName = name;
    sawEdges = true;
    Rows rows =
        new JsonRows(scan, json, json::nextInside, graph, mixed)
            .rows(Integer.MAX_VALUE, lists.getOrDefault("columns", List.of()));
    TableReader.read(scan, graph, rows, "", sawNodes || mixed);
  }

  private void readLists() {
    List<String> names = List.copyOf(lists.keySet());
    FieldRoles roles = FieldRoles.of(names);
    List<List<String>> columns = List.copyOf(lists.values());
    boolean vertices =
        onlyArrays
            && columns.stream().flatMap(List::stream).filter(lists::containsKey).count() * 2
                > columns.stream().mapToLong(List::size).sum();
    if (roles.hasEnds() && !vertices) {
      int length = columns.get(roles.u()).size();
      DeclaredCounts.check(
          scan.text,
          "ends under " + quote(names.get(roles.v())),
          length,
          columns.get(roles.v()).size());
      Iterator<Row> rows =
          IntStream.range(0, length)
              .mapToObj(
                  i ->
                      new Row(
                          1,
                          columns.stream()
                              .map(column -> column.size() == length ? column.get(i) : "")
                              .toList()))
              .iterator();
      TableReader.read(
          scan,
          graph,
          new BufferedRows(() -> rows.hasNext() ? rows.next() : null, names, TextSample.ROWS),
          "",
          false);
    } else if (onlyArrays && !sawNodes && !lists.isEmpty()) {
      scan.remarks.note("each name read as a vertex with its neighbours");
      lists.forEach(
          (vertex, neighbours) -> {
            graph.vertex(vertex);
            neighbours.stream().filter(it -> !it.isEmpty()).forEach(graph::vertex);
            neighbours.stream()
                .filter(it -> !it.isEmpty())
                .forEach(neighbour -> graph.edge(new RawEdge(1, vertex, neighbour, null)));
          });
    } else {
      throw scan.text.errorAt(
          1,
          "the JSON has no array of edges under a name such as 'edges' or 'links'; export it as node-link JSON, or as an array of edges");
    }
  }
}
