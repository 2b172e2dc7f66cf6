package dev.cuttree.formats.internal.graph;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Xml;
import dev.cuttree.formats.internal.value.EdgeSink;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads Gephi's GEXF. Nested nodes are flattened. A dynamic graph is read as all the edges that it
 * ever has, except for a replay, where each is added at its start and removed at its end.
 */
public final class GexfReader {
  /** When an edge is there. Either may be null. */
  private record Spell(@Nullable String start, @Nullable String end) {}

  private final Scan scan;
  private final Xml xml;
  private final LabelledGraph graph;
  private final Map<String, String> titles = new HashMap<>();
  private final Map<String, String> defaults = new HashMap<>();
  private String title = "";
  private boolean forEdges;
  private String edgeType = "undirected";

  private GexfReader(Scan scan) {
    this.scan = scan;
    xml = new Xml(scan.text);
    graph = new LabelledGraph(scan, false);
  }

  public static String read(Scan scan, EdgeSink sink) {
    GexfReader reader = new GexfReader(scan);
    while (reader.xml.next()) {
      reader.readTag();
    }
    reader.graph.into(sink);
    return "GEXF";
  }

  private void readTag() {
    if (xml.depth() == 1 && !xml.name().equals("gexf")) {
      throw xml.error("XML, but not GEXF: its root is " + quote(xml.name()));
    }
    switch (xml.isStart() ? xml.name() : "/" + xml.name()) {
      case "graph" -> edgeType = xml.attribute("defaultedgetype", edgeType);
      case "attributes" -> forEdges = xml.attribute("class", "").equals("edge");
      case "attribute" -> {
        title = xml.attribute("title", "").toLowerCase(Locale.ROOT);
        if (forEdges) {
          titles.put(xml.attribute("id", ""), title);
        }
      }
      case "/default" -> {
        if (forEdges) {
          defaults.put(title, xml.textBefore().strip());
        }
      }
      case "node" -> graph.node(xml.line(), xml.attribute("id"), xml.attribute("label"));
      case "edge" -> readEdge();
      default -> {}
    }
  }

  private void readEdge() {
    long line = xml.line();
    String u = xml.attribute("source", "");
    String v = xml.attribute("target", "");
    boolean undirected = !xml.attribute("type", edgeType).equals("directed");
    Map<String, String> data = new HashMap<>(defaults);
    String weight = xml.attribute("weight");
    if (weight != null) {
      data.put("weight", weight);
    }
    Spell own = spell();
    List<Spell> spells = new ArrayList<>();
    for (int depth = xml.depth(); xml.next() && xml.depth() > depth; ) {
      if (xml.isStart() && xml.name().equals("attvalue")) {
        String id = xml.attribute("for", xml.attribute("id", ""));
        data.put(titles.getOrDefault(id, id), xml.attribute("value", ""));
      } else if (xml.isStart() && (xml.name().equals("spell") || xml.name().equals("slice"))) {
        spells.add(spell());
      }
    }
    if (!undirected) {
      scan.remarks.noteDirected();
    }
    if (spells.isEmpty() && (own.start != null || own.end != null)) {
      spells.add(own);
    }
    if (spells.isEmpty() || !scan.timesRequired) {
      if (!spells.isEmpty()) {
        scan.remarks.note("the edges' starts and ends ignored");
      }
      graph.edge(line, u, v, data, undirected);
      return;
    }
    for (Spell spell : spells) {
      data.put("timestamp", Objects.requireNonNullElse(spell.start, ""));
      graph.edge(line, u, v, data, undirected);
      if (spell.end != null) {
        graph.edge(line, u, v, Map.of("timestamp", spell.end, "op", "remove"), undirected);
      }
    }
  }

  private Spell spell() {
    String start =
        xml.attribute("start", xml.attribute("startopen", xml.attribute("timestamp", "")));
    String end = xml.attribute("end", xml.attribute("endopen", ""));
    return new Spell(start.isEmpty() ? null : start, end.isEmpty() ? null : end);
  }
}
