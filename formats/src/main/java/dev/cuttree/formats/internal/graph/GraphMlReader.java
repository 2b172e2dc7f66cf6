package dev.cuttree.formats.internal.graph;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Xml;
import dev.cuttree.formats.internal.value.EdgeSink;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads GraphML. Nested graphs are flattened. */
public final class GraphMlReader {
  /** A node or an edge whose end tag is still to come. */
  private record Item(
      long line,
      @Nullable String u,
      @Nullable String v,
      boolean undirected,
      Map<String, String> data) {}

  private final Scan scan;
  private final Xml xml;
  private final LabelledGraph graph;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>();
  private final Deque<Item> open = new ArrayDeque<>();
  private String key = "";
  private boolean keyIsForEdges;
  private boolean sawGraph;
  private boolean directed;

  /** Whether the tag before opened a label of yEd, whose text precedes the elements inside it. */
  private boolean atLabel;

  private GraphMlReader(Scan scan) {
    this.scan = scan;
    xml = new Xml(scan.text);
    graph = new LabelledGraph(scan, false);
  }

  public static String read(Scan scan, EdgeSink sink) {
    GraphMlReader reader = new GraphMlReader(scan);
    while (reader.xml.next()) {
      reader.readTag();
    }
    reader.graph.into(sink);
    return "GraphML";
  }

  private void readTag() {
    String name = xml.name();
    if (atLabel) {
      label(xml.textBefore());
    }
    atLabel =
        xml.isStart()
            && (name.equals("NodeLabel") || name.equals("EdgeLabel") || name.equals("Label.Text"));
    if (xml.isStart()) {
      start(name);
    } else {
      end(name);
    }
  }

  /** The first of a node's labels is its main one. */
  private void label(String text) {
    if (!open.isEmpty() && !text.isBlank()) {
      open.element().data.putIfAbsent("label", text.strip());
    }
  }

  private void start(String name) {
    if (xml.depth() == 1 && !name.equals("graphml")) {
      throw xml.error("XML, but not GraphML or GEXF: its root is " + quote(name));
    }
    switch (name) {
      case "key" -> {
        String id = xml.attribute("id", "");
        key = xml.attribute("attr.name", id).toLowerCase(Locale.ROOT);
        keyIsForEdges = xml.attribute("for", "all").matches("edge|all");
        keyNames.put(id, key);
      }
      case "data" -> {
        String id = xml.attribute("key", "");
        key = keyNames.getOrDefault(id, id.toLowerCase(Locale.ROOT));
      }
      case "graph" -> {
        if (xml.depth() == 2 && sawGraph) {
          throw xml.error("a second graph; a file may hold only one");
        }
        directed |= xml.attribute("edgedefault", "").equals("directed");
        if (directed) {
          scan.remarks.noteDirected();
        }
        sawGraph = true;
      }
      case "node" ->
          open.push(new Item(xml.line(), xml.attribute("id"), null, false, new HashMap<>()));
      case "edge" -> {
        boolean undirected = !xml.attribute("directed", String.valueOf(directed)).matches("true|1");
        open.push(
            new Item(
                xml.line(),
                xml.attribute("source"),
                xml.attribute("target"),
                undirected,
                new HashMap<>(edgeDefaults)));
      }
      case "Label" -> label(xml.attribute("Text", ""));
      case "hyperedge" -> throw xml.error("hyperedges are not supported");
      default -> {}
    }
  }

  private void end(String name) {
    switch (name) {
      case "default" -> {
        if (keyIsForEdges) {
          edgeDefaults.put(key, xml.textBefore().strip());
        }
      }
      case "data" -> {
        if (!open.isEmpty() && !xml.textBefore().isBlank()) {
          open.element().data.put(key, xml.textBefore().strip());
        }
      }
      case "node" -> {
        Item node = open.pop();
        graph.node(node.line, node.u, node.data);
      }
      case "edge" -> {
        Item edge = open.pop();
        graph.edge(edge.line, edge.u, edge.v, edge.data, edge.undirected);
      }
      default -> {}
    }
  }
}
