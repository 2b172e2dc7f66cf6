package dev.cuttree.formats.internal.graph;

import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.internal.fields.FieldName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads Graphviz's DOT. Subgraphs are flattened, and as an edge's end stand for all their nodes.
 */
public final class DotReader {
  private static final int MAX_DEPTH = 100;

  /** Numbers that say how an edge is drawn, and are no weights. */
  private static final Set<String> STYLES =
      FieldName.set(
          "fontsize arrowsize labelfontsize labelangle labeldistance minlen len penwidth color lp pos");

  private record Edge(long line, String u, String v, Map<String, String> data) {}

  private final Scan scan;
  private final DotTokens tokens;
  private final LabelledGraph graph;
  private boolean directed;

  /** In a strict graph, where a second statement of an edge only sets its attributes; else null. */
  private @Nullable Map<List<String>, Edge> strictEdges;

  private DotReader(Scan scan) {
    this.scan = scan;
    tokens = new DotTokens(scan.text);
    graph = new LabelledGraph(scan, true);
  }

  public static String read(Scan scan, EdgeSink sink) {
    new DotReader(scan).read(sink);
    return "DOT";
  }

  private void read(EdgeSink sink) {
    strictEdges = tokens.take("strict") ? new LinkedHashMap<>() : null;
    directed = tokens.take("digraph");
    if (directed) {
      scan.remarks.noteDirected();
    } else {
      tokens.expect("graph");
    }
    if (tokens.atName()) {
      tokens.name();
    }
    readBlock(Map.of(), 0);
    tokens.take(";");
    if (!tokens.atEnd()) {
      throw scan.text.error("text after the graph's closing }; a file may hold only one graph");
    }
    if (strictEdges != null) {
      strictEdges.values().forEach(this::handOver);
    }
    graph.into(sink);
  }

  /** Reads the statements between braces, and gives the nodes of a subgraph. */
  private Set<String> readBlock(Map<String, String> outerDefaults, int depth) {
    if (depth > MAX_DEPTH) {
      throw scan.text.error("subgraphs are nested more than " + MAX_DEPTH + " deep");
    }
    Map<String, String> defaults = new HashMap<>(outerDefaults);
    Set<String> nodes = new LinkedHashSet<>();
    tokens.expect("{");
    while (!tokens.take("}")) {
      if (tokens.take("edge")) {
        defaults.putAll(readAttributes());
      } else if (tokens.take("node") || tokens.take("graph")) {
        readAttributes();
      } else if (!tokens.take(";") && !tokens.take(",")) {
        readStatement(defaults, depth).forEach(depth == 0 ? end -> {} : nodes::addAll);
      }
    }
    return nodes;
  }

  /** Reads a node, a subgraph, or a chain of edges between such, and gives its links. */
  private List<Set<String>> readStatement(Map<String, String> defaults, int depth) {
    long line = scan.text.line();
    List<Set<String>> chain = new ArrayList<>();
    boolean block = tokens.at("{") || tokens.at("subgraph");
    do {
      chain.add(readEnd(defaults, depth));
    } while (tokens.take("--") || tokens.take("->"));
    Map<String, String> given = readAttributes();
    String label = given.get("label");
    if (chain.size() == 1 && !block && label != null && !label.equals("\\N")) {
      chain.get(0).forEach(node -> graph.node(line, node, label));
    }
    for (int i = 1; i < chain.size(); i++) {
      for (String u : chain.get(i - 1)) {
        for (String v : chain.get(i)) {
          add(new Edge(line, u, v, new HashMap<>(defaults)), given);
        }
      }
    }
    return chain;
  }

  private Set<String> readEnd(Map<String, String> defaults, int depth) {
    if (tokens.take("subgraph") && tokens.atName()) {
      tokens.name();
    }
    if (tokens.at("{")) {
      return readBlock(defaults, depth + 1);
    }
    Set<String> nodes = new LinkedHashSet<>();
    do {
      String name = tokens.name();
      if (tokens.take("=")) {
        tokens.name();
        break;
      }
      // A port, and then a compass point.
      while (tokens.take(":")) {
        tokens.name();
      }
      graph.vertex(name);
      nodes.add(name);
    } while (tokens.take(",") && tokens.atName());
    return nodes;
  }

  private Map<String, String> readAttributes() {
    Map<String, String> data = new HashMap<>();
    while (tokens.take("[")) {
      while (!tokens.take("]")) {
        if (!tokens.take(",") && !tokens.take(";")) {
          String name = tokens.name().toLowerCase(Locale.ROOT);
          data.put(name, tokens.take("=") ? tokens.name() : "true");
        }
      }
    }
    if (scan.settings.columns() == null) {
      data.keySet().removeAll(STYLES);
    }
    return data;
  }

  private void add(Edge edge, Map<String, String> given) {
    if (strictEdges == null) {
      edge.data.putAll(given);
      handOver(edge);
    } else {
      List<String> pair =
          directed || edge.u.compareTo(edge.v) < 0
              ? List.of(edge.u, edge.v)
              : List.of(edge.v, edge.u);
      strictEdges.computeIfAbsent(pair, it -> edge).data.putAll(given);
    }
  }

  private void handOver(Edge edge) {
    String arrows = edge.data.getOrDefault("dir", "");
    graph.edge(
        edge.line,
        edge.u,
        edge.v,
        edge.data,
        !directed || arrows.equals("none") || arrows.equals("both"));
  }
}
