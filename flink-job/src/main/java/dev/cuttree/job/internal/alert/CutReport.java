package dev.cuttree.job.internal.alert;

import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.build.LiveTree;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.kafka.Alert;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A minimum cut as an alert carries it: by name, and capped in count and in bytes. */
final class CutReport {
  /** The most edges, and the most vertices, that are listed. */
  static final int MOST_LISTED = 1000;

  private static final int SPOKEN_EDGES = 3;
  private static final int SHORT_CHARACTERS = 500;

  private final List<Alert.Edge> edges = new ArrayList<>();
  private final List<String> side = new ArrayList<>();
  private int edgeCount;
  private int sideSize;

  /** JSON may spell one character of a name in six bytes. */
  private int roomInCharacters = Limits.OUTPUT_BYTES / 8;

  private CutReport() {}

  /** A minimum cut between two vertices. Other components belong to neither side's count. */
  static CutReport between(LiveTree tree, int u, int v) {
    CutReport report = new CutReport();
    int[] smaller = tree.smallerSide(u, v);
    tree.forEachEdgeLeaving(
        smaller, (inside, outside, capacity) -> report.addEdge(tree, inside, outside, capacity));
    report.sideSize = smaller.length;
    Arrays.stream(smaller)
        .limit(MOST_LISTED)
        .forEach(vertex -> report.addVertex(tree.name(vertex)));
    return report;
  }

  /** The cut around vertices that the graph does not have. */
  static CutReport around(List<String> absent) {
    CutReport report = new CutReport();
    report.sideSize = absent.size();
    absent.stream().limit(MOST_LISTED).forEach(report::addVertex);
    return report;
  }

  /**
   * The same alert with only the first edge and the first vertex of its cut, unless that is short.
   */
  static Alert shortened(Alert it) {
    Alert.Cut cut = it.cut();
    if (cut == null || isShort(cut)) {
      return it;
    }
    Alert.Cut start =
        new Alert.Cut(
            cut.edges().stream().limit(1).toList(), cut.side().subList(0, 1), cut.sideSize(), true);
    return new Alert(
        it.graph(),
        it.version(),
        it.windowEnd(),
        it.ruleName(),
        it.id(),
        it.state(),
        it.value(),
        it.threshold(),
        it.k(),
        it.parts(),
        it.cohesion(),
        it.size(),
        it.members(),
        it.before(),
        it.after(),
        it.message(),
        start,
        it.otherFields());
  }

  private static boolean isShort(Alert.Cut cut) {
    int edges = cut.edges().stream().mapToInt(it -> it.u().length() + it.v().length() + 10).sum();
    int side = cut.side().stream().mapToInt(name -> name.length() + 3).sum();
    return edges + side <= SHORT_CHARACTERS || (cut.edges().size() <= 1 && cut.side().size() <= 1);
  }

  int edgeCount() {
    return edgeCount;
  }

  Alert.Cut toCut() {
    return new Alert.Cut(edges, side, sideSize, edges.size() < edgeCount || side.size() < sideSize);
  }

  /** The cut as the end of a sentence. */
  String spoken() {
    if (edgeCount == 0) {
      return "no path joins them";
    }
    List<String> named =
        edges.stream()
            .limit(SPOKEN_EDGES)
            .map(edge -> Words.spoken(edge.u()) + "-" + Words.spoken(edge.v()))
            .toList();
    String more = edgeCount > named.size() ? " and " + (edgeCount - named.size()) + " more" : "";
    return "losing %s (%s%s) would cut off %s"
        .formatted(
            edgeCount + " " + Words.plural(edgeCount, "edge", "edges"),
            String.join(", ", named),
            more,
            sideSize + " " + Words.plural(sideSize, "vertex", "vertices"));
  }

  private void addEdge(LiveTree tree, int inside, int outside, long capacity) {
    // Half of the room is kept for the side.
    if (edgeCount++ < MOST_LISTED && roomInCharacters > Limits.OUTPUT_BYTES / 16) {
      Alert.Edge edge = new Alert.Edge(tree.name(inside), tree.name(outside), capacity);
      roomInCharacters -= edge.u().length() + edge.v().length();
      edges.add(edge);
    }
  }

  private void addVertex(String name) {
    if (roomInCharacters > 0) {
      roomInCharacters -= name.length();
      side.add(name);
    }
  }
}
