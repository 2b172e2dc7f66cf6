package dev.cuttree.formats.internal.graph;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.EdgeSink;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads GraphML. Nested graphs are flattened. No DTD and no external entity is ever loaded. */
public final class GraphMlReader {
  private static final int MAX_DEPTH = 1000;

  /** A node or an edge whose end tag is still to come. */
  private record Item(
      long line, @Nullable String u, @Nullable String v, Map<String, String> data) {}

  private final Scan scan;
  private final Cursor text;
  private final LabelledGraph graph;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>();
  private final Deque<Item> open = new ArrayDeque<>();
  private final StringBuilder characters = new StringBuilder();
  private String key = "";
  private boolean keyIsForEdges;
  private int depth;
  private boolean sawGraph;

  /** Characters read since the last tag. The parser would buffer any number of them. */
  private long sinceTag;

  private GraphMlReader(Scan scan) {
    this.scan = scan;
    text = scan.text;
    graph = new LabelledGraph(scan);
  }

  public static String read(Scan scan, EdgeSink sink) {
    GraphMlReader reader = new GraphMlReader(scan);
    try {
      reader.read();
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      long line = e.getLocation() == null ? 1 : Math.max(e.getLocation().getLineNumber(), 1);
      throw scan.text.errorAt(line, "the XML is damaged or truncated: " + cause);
    }
    reader.graph.into(sink);
    return "GraphML";
  }

  private void read() throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    while (Character.isWhitespace(text.peek())) {
      text.advance();
    }
    XMLStreamReader xml = factory.createXMLStreamReader(new BoundedReader());
    while (xml.hasNext()) {
      switch (next(xml)) {
        case XMLStreamConstants.START_ELEMENT -> start(xml);
        case XMLStreamConstants.END_ELEMENT -> end(xml.getLocalName());
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            characters.append(xml.getText());
        default -> {}
      }
    }
  }

  private static int next(XMLStreamReader xml) throws XMLStreamException {
    try {
      return xml.next();
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the message for a bad character in a DOCTYPE.
      throw new XMLStreamException("a character that XML forbids", xml.getLocation(), e);
    }
  }

  private void start(XMLStreamReader xml) {
    long line = xml.getLocation().getLineNumber();
    String name = xml.getLocalName();
    sinceTag = 0;
    characters.setLength(0);
    if (++depth == 1 && !name.equals("graphml")) {
      throw text.errorAt(line, "XML, but not GraphML: its root is " + quote(name));
    } else if (depth > MAX_DEPTH) {
      throw text.errorAt(line, "elements are nested more than " + MAX_DEPTH + " deep");
    }
    switch (name) {
      case "key" -> {
        String id = attribute(xml, "id", "");
        key = attribute(xml, "attr.name", id).toLowerCase(Locale.ROOT);
        keyIsForEdges = attribute(xml, "for", "all").matches("edge|all");
        keyNames.put(id, key);
      }
      case "data" -> {
        String id = attribute(xml, "key", "");
        key = keyNames.getOrDefault(id, id.toLowerCase(Locale.ROOT));
      }
      case "graph" -> {
        if (depth == 2 && sawGraph) {
          throw text.errorAt(line, "a second graph; a file may hold only one");
        } else if (attribute(xml, "edgedefault", "").equals("directed")) {
          scan.remarks.noteDirected();
        }
        sawGraph = true;
      }
      case "node" ->
          open.push(new Item(line, xml.getAttributeValue(null, "id"), null, new HashMap<>()));
      case "edge" -> {
        String source = xml.getAttributeValue(null, "source");
        String target = xml.getAttributeValue(null, "target");
        open.push(new Item(line, source, target, new HashMap<>(edgeDefaults)));
      }
      case "hyperedge" -> throw text.errorAt(line, "hyperedges are not supported");
      default -> {}
    }
  }

  private void end(String name) {
    depth--;
    sinceTag = 0;
    switch (name) {
      case "default" -> {
        if (keyIsForEdges) {
          edgeDefaults.put(key, characters.toString().strip());
        }
      }
      case "data", "NodeLabel" -> {
        // yEd keeps a node's label in an element of its own.
        if (!open.isEmpty() && !characters.toString().isBlank()) {
          open.element()
              .data
              .put(name.equals("data") ? key : "label", characters.toString().strip());
        }
      }
      case "node" -> {
        Item node = open.pop();
        graph.node(node.line, node.u, node.data);
      }
      case "edge" -> {
        Item edge = open.pop();
        graph.edge(edge.line, edge.u, edge.v, edge.data);
      }
      default -> {}
    }
    characters.setLength(0);
  }

  private static String attribute(XMLStreamReader xml, String name, String otherwise) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? otherwise : value;
  }

  private final class BoundedReader extends Reader {
    @Override
    public int read(char[] into, int offset, int length) {
      if (sinceTag > Cursor.MAX_LINE) {
        throw text.error(
            "a tag or text is longer than the limit of " + Cursor.MAX_LINE + " characters");
      }
      int read = text.read(into, offset, length);
      sinceTag += read;
      return read;
    }

    @Override
    public void close() {}
  }
}
