package dev.cuttree.formats.internal.graph;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.NameTable;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.BadValueException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and edges of a format in which nodes have ids and may have labels. Labels name the
 * vertices only if every node has its own, which is not known before the end.
 */
final class LabelledGraph {
  private static final List<String> TIMES =
      List.of("timestamp", "datetime", "time", "date", "unixts", "ts");

  private final Scan scan;
  private final Set<String> ids = new LinkedHashSet<>();
  private final Map<String, String> labels = new HashMap<>();
  private final List<RawEdge> edges = new ArrayList<>();

  LabelledGraph(Scan scan) {
    this.scan = scan;
  }

  void node(long line, @Nullable String id, @Nullable String label) {
    if (id == null || id.isEmpty()) {
      throw scan.text.errorAt(line, "a node has no id");
    } else if (!ids.add(id)) {
      throw scan.text.errorAt(line, "a second node has the id " + quote(id));
    } else if (label != null && !label.isBlank()) {
      labels.put(id, label);
    }
  }

  /** A node whose attributes are named in lower case. */
  void node(long line, @Nullable String id, Map<String, String> attributes) {
    node(line, id, first(attributes, List.of("name", "label")));
  }

  void edge(RawEdge edge) {
    edges.add(edge);
  }

  /** An edge whose attributes are named in lower case. */
  void edge(long line, @Nullable String u, @Nullable String v, Map<String, String> attributes) {
    if (u == null || v == null) {
      throw scan.text.errorAt(line, "an edge lacks its source or its target");
    }
    String weight = first(attributes, List.of("weight", "capacity", "value"));
    edge(new RawEdge(line, u, v, weight, first(attributes, TIMES), attributes.get("op")));
  }

  private static @Nullable String first(Map<String, String> attributes, List<String> names) {
    for (String name : names) {
      String value = attributes.get(name);
      if (value != null && !value.isBlank()) {
        return value;
      }
    }
    return null;
  }

  void into(EdgeSink sink) {
    Set<String> distinct = new HashSet<>();
    labels.values().forEach(label -> distinct.add(NameTable.canonical(label)));
    if (scan.settings.ids() || labels.isEmpty()) {
      labels.clear();
    } else if (distinct.size() < ids.size()) {
      scan.remarks.note("vertices named by id, since labels are missing or repeated");
      labels.clear();
    } else if (!labels.entrySet().stream().allMatch(it -> it.getKey().equals(it.getValue()))) {
      scan.remarks.note("vertices named by label (--ids keeps the ids)");
    }
    scan.remarks.noteWeights(edges.stream().anyMatch(edge -> edge.weight() != null));
    sink.expectHistory(
        edges.stream().anyMatch(edge -> edge.time() != null),
        edges.stream().anyMatch(edge -> edge.op() != null));
    ids.forEach(id -> sink.vertex(labels.getOrDefault(id, id)));
    for (RawEdge edge : edges) {
      try {
        sink.edge(edge.between(name(edge.u()), name(edge.v())));
      } catch (BadValueException e) {
        throw ReadException.at(scan.name(), edge.line(), e.reason());
      }
    }
  }

  private String name(String id) {
    if (!ids.contains(id)) {
      throw new BadValueException("an edge ends at " + quote(id) + ", which is no node's id");
    }
    return labels.getOrDefault(id, id);
  }
}
