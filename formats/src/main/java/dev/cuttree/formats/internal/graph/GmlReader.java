package dev.cuttree.formats.internal.graph;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.value.EdgeSink;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.StringEscapeUtils;

/** Reads GML: nested lists of keys and values, of which only a graph's nodes and edges count. */
public final class GmlReader {
  private static final int GRAPH_DEPTH = 1;
  private static final int ITEM_DEPTH = 2;

  private final Scan scan;
  private final Cursor text;
  private final LabelledGraph graph;
  private final Map<String, String> attributes = new HashMap<>();
  private long depth;
  private boolean inGraph;
  private boolean sawGraph;
  private String item = "";
  private long itemLine;

  private GmlReader(Scan scan) {
    this.scan = scan;
    text = scan.text;
    graph = new LabelledGraph(scan, false);
  }

  public static String read(Scan scan, EdgeSink sink) {
    GmlReader reader = new GmlReader(scan);
    reader.read();
    reader.graph.into(sink);
    return "GML";
  }

  private void read() {
    scan.undirected = true;
    text.nextLine();
    while (hasToken()) {
      if (text.peek() == ']') {
        text.advance();
        close();
        continue;
      }
      String key = bareToken().toLowerCase(Locale.ROOT);
      if (key.isEmpty() || !hasToken() || text.peek() == ']') {
        throw text.error(key.isEmpty() ? "expected a key" : quote(key) + " has no value");
      } else if (text.peek() == '[') {
        text.advance();
        open(key);
      } else {
        set(key, text.peek() == '"' ? quotedToken() : bareToken());
      }
    }
    if (depth > 0 || !sawGraph) {
      throw text.error(depth > 0 ? "a [ is not closed; is the file truncated?" : "no graph [...]");
    }
  }

  private void open(String key) {
    depth++;
    if (depth == GRAPH_DEPTH) {
      inGraph = key.equals("graph");
      if (inGraph && sawGraph) {
        throw text.error("a second graph; a file may hold only one");
      }
      sawGraph |= inGraph;
    } else if (depth == ITEM_DEPTH) {
      item = inGraph ? key : "";
      itemLine = text.line();
      attributes.clear();
    }
  }

  private void set(String key, String value) {
    if (depth == ITEM_DEPTH) {
      attributes.put(key, value);
    } else if (depth == GRAPH_DEPTH && key.equals("directed") && value.equals("1")) {
      scan.remarks.noteDirected();
      scan.undirected = false;
    }
  }

  private void close() {
    if (depth == 0) {
      throw text.error("a ] that closes nothing");
    } else if (depth == ITEM_DEPTH && item.equals("node")) {
      graph.node(itemLine, attributes.get("id"), attributes);
    } else if (depth == ITEM_DEPTH && item.equals("edge")) {
      graph.edge(itemLine, attributes.get("source"), attributes.get("target"), attributes, false);
    }
    depth--;
  }

  private boolean hasToken() {
    return (text.hasWord() && text.peek() != '#') || text.nextContent('#');
  }

  private String bareToken() {
    StringBuilder token = new StringBuilder();
    while (!text.atLineEnd() && " \t[]\"".indexOf(text.peek()) < 0) {
      take(token);
    }
    return token.toString();
  }

  private String quotedToken() {
    long start = text.line();
    StringBuilder token = new StringBuilder();
    text.advance();
    while (text.peek() != '"') {
      if (!text.atLineEnd()) {
        take(token);
      } else if (text.nextLine() && token.length() < Cursor.MAX_LINE) {
        token.append('\n');
      } else {
        throw text.errorAt(start, "a quote is not closed");
      }
    }
    text.advance();
    return token.indexOf("&") < 0 ? token.toString() : unescape(token.toString());
  }

  private String unescape(String token) {
    try {
      return StringEscapeUtils.unescapeHtml4(token);
    } catch (IllegalArgumentException e) {
      throw text.error(quote(token) + " refers to a character that does not exist");
    }
  }

  private void take(StringBuilder token) {
    if (token.length() >= Cursor.MAX_LINE) {
      throw text.tooLong(text.line());
    }
    token.append((char) text.peek());
    text.advance();
  }
}
