package dev.cuttree.formats.internal.graph;

import static dev.cuttree.internal.text.Words.quote;

import dev.cuttree.formats.internal.rows.TextSample;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.NameTable;
import dev.cuttree.formats.internal.value.RawEdge;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.Decimals;
import dev.cuttree.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and edges of a format in which nodes have ids and may have labels. Labels name the
 * vertices only if every node has its own, which is not known before the end. Until then an edge
 * takes 16 bytes, and what else is needed of it.
 */
public final class LabelledGraph implements EdgeSink {
  private final Scan scan;
  private final boolean idsAreNames;
  private final EdgeAttributes attributes;
  private final NameTable ids = new NameTable();
  private final IntArrayList nodes = new IntArrayList();
  private final BitSet declared = new BitSet();
  private final Map<Integer, String> labels = new HashMap<>();
  private final IntArrayList ends = new IntArrayList();
  private final LongArrayList lines = new LongArrayList();
  private final BitSet undirected = new BitSet();
  private final Strings weights = new Strings();
  private final Strings times = new Strings();
  private final Strings ops = new Strings();
  private boolean weighted;

  /** A value for each edge, which takes no room until one is not null. */
  private static final class Strings {
    private final List<@Nullable String> values = new ArrayList<>();
    private int count;

    void set(int edge, @Nullable String value) {
      while (value != null && values.size() <= edge) {
        values.add(values.size() == edge ? value : null);
      }
      count += value == null ? 0 : 1;
    }

    @Nullable String get(int edge) {
      return edge < values.size() ? values.get(edge) : null;
    }
  }

  /**
   * Starts without nodes.
   *
   * @param idsAreNames whether ids are commonly names, so that labels replace only mere numbers,
   *     and an edge may bring a node of its own
   */
  public LabelledGraph(Scan scan, boolean idsAreNames) {
    this.scan = scan;
    this.idsAreNames = idsAreNames;
    attributes = new EdgeAttributes(scan);
  }

  public int nodeCount() {
    return nodes.size();
  }

  public void node(long line, @Nullable String id, @Nullable String label) {
    if (id == null || id.isEmpty()) {
      throw scan.text.errorAt(line, "a node has no id");
    }
    int node = ids.intern(id);
    if (!declared.get(node)) {
      declared.set(node);
      nodes.add(node);
    } else if (!idsAreNames) {
      throw scan.text.errorAt(line, "a second node has the id " + quote(id));
    }
    if (label != null && !label.isBlank()) {
      labels.put(node, label);
    }
  }

  /** A node whose attributes are named in lower case. */
  public void node(long line, @Nullable String id, Map<String, String> data) {
    node(line, id, EdgeAttributes.first(data, List.of("name", "label")));
  }

  @Override
  public void vertex(String name) {
    node(scan.text.line(), name, (String) null);
  }

  @Override
  public void edge(long u, long v, @Nullable String weight) {
    edge(new RawEdge(scan.text.line(), Long.toString(u), Long.toString(v), weight));
  }

  @Override
  public void edge(RawEdge edge) {
    int index = lines.size();
    lines.add(edge.line());
    ends.add(ids.intern(edge.u()));
    ends.add(ids.intern(edge.v()));
    undirected.set(index, edge.undirected());
    weighted |= edge.weight() != null;
    weights.set(index, scan.weighted() ? edge.weight() : null);
    times.set(index, edge.time());
    ops.set(index, edge.op());
  }

  /** An edge whose attributes are named in lower case. */
  void edge(
      long line,
      @Nullable String u,
      @Nullable String v,
      Map<String, String> data,
      boolean bothWays) {
    if (u == null || v == null || u.isEmpty() || v.isEmpty()) {
      throw scan.text.errorAt(line, "an edge lacks its source or its target");
    }
    edge(attributes.edge(line, u, v, data, bothWays));
  }

  @Override
  public boolean hasVertex(String name) {
    return ids.find(name) != NameTable.UNKNOWN;
  }

  public void into(EdgeSink sink) {
    int[] nodeOf = resolveEnds();
    chooseNames();
    if (!weighted) {
      attributes.warnOfWeights();
    }
    if (!lines.isEmpty() || scan.weighted()) {
      scan.remarks.noteWeights(weighted);
    }
    boolean timed = times.count > 0 && (times.count == lines.size() || !attributes.hasLooseTimes());
    scan.times.survey(
        times.values.stream().filter(Objects::nonNull).limit(TextSample.ROWS).toList());
    sink.expectHistory(timed, ops.count > 0);
    nodes.forEach((int node) -> sink.vertex(name(node)));
    for (int i = 0; i < lines.size(); i++) {
      try {
        sink.edge(
            new RawEdge(
                lines.getLong(i),
                name(nodeOf[ends.getInt(2 * i)]),
                name(nodeOf[ends.getInt(2 * i + 1)]),
                weights.get(i),
                timed ? times.get(i) : null,
                ops.get(i),
                undirected.get(i)));
      } catch (BadValueException e) {
        throw scan.text.errorAt(lines.getLong(i), e.reason());
      }
    }
  }

  /**
   * The node that each id stands for at an edge's end. D3's links may give a position or a name.
   */
  private int[] resolveEnds() {
    int[] nodeOf = IntStream.range(0, ids.size()).toArray();
    int stray =
        IntStream.range(0, ends.size())
            .filter(end -> !declared.get(ends.getInt(end)))
            .findFirst()
            .orElse(-1);
    if (stray < 0) {
      return nodeOf;
    }
    if (!idsAreNames) {
      throw scan.text.errorAt(
          lines.getLong(stray / 2),
          "an edge ends at " + quote(ids.name(ends.getInt(stray))) + ", which is no node's id");
    }
    Map<String, Integer> byLabel = new HashMap<>();
    labels.forEach((node, label) -> byLabel.put(label, node));
    if (ends.intStream()
        .mapToLong(id -> Decimals.digits(ids.name(id)))
        .allMatch(at -> at >= 0 && at < nodes.size())) {
      scan.remarks.note("ends read as positions among the nodes");
      ends.forEach((int id) -> nodeOf[id] = nodes.getInt((int) Decimals.digits(ids.name(id))));
    } else if (ends.intStream().allMatch(id -> byLabel.containsKey(ids.name(id)))) {
      ends.forEach((int id) -> nodeOf[id] = byLabel.getOrDefault(ids.name(id), id));
    } else {
      int before = nodes.size();
      ends.forEach((int id) -> vertex(ids.name(id)));
      if (before > 0) {
        scan.remarks.note(
            Words.count(nodes.size() - before, "end", "ends") + " not among the nodes added");
      }
    }
    return nodeOf;
  }

  private void chooseNames() {
    Set<String> distinct = new HashSet<>();
    labels.values().forEach(label -> distinct.add(NameTable.canonical(label)));
    Pattern generated = Pattern.compile("(n|N|v|node_?)?\\d+|[\\p{XDigit}-]{32,36}");
    if (scan.settings.ids()
        || labels.isEmpty()
        || (idsAreNames
            && !nodes.intStream().allMatch(node -> generated.matcher(ids.name(node)).matches()))) {
      labels.clear();
    } else if (distinct.size() < nodes.size()) {
      scan.remarks.note("vertices named by id, since labels are missing or repeated");
      labels.clear();
    } else if (!labels.entrySet().stream()
        .allMatch(it -> ids.name(it.getKey()).equals(it.getValue()))) {
      scan.remarks.note("vertices named by label (--ids keeps the ids)");
    }
  }

  private String name(int node) {
    String label = labels.get(node);
    return label != null ? label : ids.name(node);
  }
}
