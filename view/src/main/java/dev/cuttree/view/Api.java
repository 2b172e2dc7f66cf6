package dev.cuttree.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.engine.Dendrogram;
import dev.cuttree.formats.NamedTree;
import dev.cuttree.formats.Scale;
import dev.cuttree.formats.drawing.DendrogramJson;
import dev.cuttree.formats.drawing.Folding;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TreeVersion;
import dev.cuttree.view.GraphHistory.Received;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /api}. Those that the page uses have replies of bounded size. */
final class Api {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int DEFAULT_ROWS = 100;
  private static final int MAX_ROWS = 140;
  private static final int MAX_POINTS = 4000;
  private static final int MAX_HEADLINES = 200;
  private static final int MAX_SUGGESTIONS = 12;

  private interface Answer {
    /** Gives JSON as bytes, or a value to be written as JSON. */
    Object to(Query query) throws IOException;
  }

  record GraphLine(String graph, long version, int vertices, long edges, long revision) {}

  record Connectivity(long version, @Nullable Long value) {}

  record Communities(long version, List<List<String>> communities) {}

  record Moment(
      long version,
      String windowEnd,
      int vertices,
      long edges,
      int components,
      double meanConnectivity,
      long late,
      int alerts) {}

  record Points(long version, List<Snapshot.Level> distribution, boolean thinned) {}

  record Headline(
      long number, long version, String windowEnd, String rule, String state, String message) {}

  private final Store store;
  private final Status status;

  Api(Store store, Status status) {
    this.store = store;
    this.status = status;
  }

  void addTo(Javalin app) {
    app.get("/api/health", context -> reply(context, Map.of("status", "up")));
    app.get("/api/status", context -> reply(context, status.report()));
    app.get("/api/graphs", context -> reply(context, graphs()));
    route(app, "distributions", query -> array(query.graph.snapshots.oldestFirst()));
    route(app, "alerts", query -> array(query.graph.currentAlerts()));
    route(app, "connectivity", Api::connectivity);
    route(app, "communities", Api::communities);
    route(app, "dendrogram", Api::dendrogram);
    route(app, "timeline", Api::timeline);
    route(app, "distribution", Api::distribution);
    route(app, "headlines", Api::headlines);
    route(app, "alert", Api::alert);
    route(app, "history", Api::history);
    route(app, "vertices", Api::vertices);
  }

  private void route(Javalin app, String name, Answer answer) {
    app.get(
        "/api/graphs/{graph}/" + name,
        context -> reply(context, answer.to(new Query(context, store))));
  }

  static void reply(Context context, Object value) {
    try {
      context
          .contentType("application/json")
          .result(value instanceof byte[] json ? json : JSON.writeValueAsBytes(value));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<GraphLine> graphs() {
    List<GraphLine> lines = new ArrayList<>();
    for (GraphHistory graph : store.graphs()) {
      long revision = graph.revision;
      Received<Snapshot> newest = graph.snapshots.newest();
      if (newest != null) {
        Snapshot it = newest.value();
        lines.add(new GraphLine(graph.id, it.version(), it.vertices(), it.edges(), revision));
      }
    }
    lines.sort(Comparator.comparing(GraphLine::graph));
    return lines;
  }

  private static byte[] array(Collection<? extends Received<?>> records) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    json.write('[');
    for (Received<?> record : records) {
      if (json.size() > 1) {
        json.write(',');
      }
      json.writeBytes(record.json());
    }
    json.write(']');
    return json.toByteArray();
  }

  private static Connectivity connectivity(Query query) {
    String[] pair = query.pair();
    TreeVersion tree = query.tree();
    long value = tree.tree().connectivity(Query.vertex(tree, pair[0]), Query.vertex(tree, pair[1]));
    return new Connectivity(tree.version(), value);
  }

  private static List<Connectivity> history(Query query) {
    String[] pair = query.pair();
    List<Connectivity> history = new ArrayList<>();
    for (TreeVersion tree : query.graph.trees.oldestFirst()) {
      int u = tree.indexOf(pair[0]);
      int v = tree.indexOf(pair[1]);
      history.add(
          new Connectivity(tree.version(), u < 0 || v < 0 ? null : tree.tree().connectivity(u, v)));
    }
    return history;
  }

  private static Communities communities(Query query) {
    long k = query.number("k", 0, Long.MAX_VALUE);
    TreeVersion tree = query.tree();
    return new Communities(tree.version(), tree.communities(k));
  }

  private static byte[] dendrogram(Query query) throws IOException {
    int rows = query.has("rows") ? (int) query.number("rows", 2, MAX_ROWS) : DEFAULT_ROWS;
    TreeVersion tree = query.tree();
    NamedTree named = new NamedTree(tree.tree(), tree.names()::get, Scale.WHOLE);
    StringWriter json = new StringWriter();
    if (tree.names().isEmpty()) {
      DendrogramJson.write(named, json);
    } else {
      Dendrogram whole = query.graph.dendrogram(tree);
      int top = query.has("node") ? (int) query.number("node", 0, whole.root()) : whole.root();
      int from = query.has("from") ? (int) query.number("from", 0, whole.childCount(top)) : 0;
      DendrogramJson.write(named, Folding.toRows(whole, top, from, rows), json);
    }
    return json.toString().getBytes(UTF_8);
  }

  private static List<Moment> timeline(Query query) {
    Map<Long, Integer> raised = new HashMap<>();
    for (Received<Alert> alert : query.graph.currentAlerts()) {
      if (alert.value().state() == Alert.State.RAISED) {
        raised.merge(alert.value().version(), 1, Integer::sum);
      }
    }
    return query.graph.snapshots.oldestFirst().stream()
        .map(Received::value)
        .map(
            it ->
                new Moment(
                    it.version(),
                    it.windowEnd().toString(),
                    it.vertices(),
                    it.edges(),
                    it.components(),
                    it.meanConnectivity(),
                    it.late(),
                    raised.getOrDefault(it.version(), 0)))
        .toList();
  }

  /** A distribution of very many levels keeps its lowest ones, then one in every few. */
  private static Points distribution(Query query) {
    Snapshot snapshot = query.version(query.graph.snapshots, "distribution").value();
    List<Snapshot.Level> levels = snapshot.distribution();
    int stride = levels.size() <= MAX_POINTS ? 1 : levels.size() / (MAX_POINTS / 2);
    List<Snapshot.Level> kept = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      if (i < MAX_POINTS / 2 || i % stride == 0 || i == levels.size() - 1) {
        kept.add(levels.get(i));
      }
    }
    return new Points(snapshot.version(), kept, stride > 1 || snapshot.truncated());
  }

  private static List<Headline> headlines(Query query) {
    List<Received<Alert>> alerts = query.graph.currentAlerts();
    List<Headline> newestFirst = new ArrayList<>();
    for (int i = alerts.size() - 1; i >= 0 && newestFirst.size() < MAX_HEADLINES; i--) {
      Alert alert = alerts.get(i).value();
      newestFirst.add(
          new Headline(
              alerts.get(i).number(),
              alert.version(),
              alert.windowEnd().toString(),
              alert.rule().name().toLowerCase(Locale.ROOT),
              alert.state().name().toLowerCase(Locale.ROOT),
              Status.shorten(alert.message())));
    }
    return newestFirst;
  }

  private static byte[] alert(Query query) {
    long number = query.number("number", 1, Long.MAX_VALUE);
    Received<Alert> alert = query.graph.alerts.get(number);
    if (alert == null) {
      throw new NotFoundResponse("alert " + number + " is not among those that are retained");
    }
    return alert.json();
  }

  private static List<String> vertices(Query query) {
    String prefix = query.has("prefix") ? query.text("prefix") : "";
    return query.tree().names().stream()
        .filter(name -> name.regionMatches(true, 0, prefix, 0, prefix.length()))
        .limit(MAX_SUGGESTIONS)
        .sorted()
        .toList();
  }
}
