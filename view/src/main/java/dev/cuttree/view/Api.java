package dev.cuttree.view;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.view.GraphHistory.Received;
import io.javalin.Javalin;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The routes under {@code /api}. Those that the page uses have replies of bounded size. */
final class Api {
  private static final ObjectMapper JSON = new ObjectMapper();

  private interface Answer {
    /** Gives JSON as bytes, or a value to be written as JSON. */
    Object to(Query query) throws IOException;
  }

  record GraphLine(
      String graph, long version, int vertices, long edges, long revision, boolean behind) {}

  private final RetainedGraphs store;
  private final Status status;

  Api(RetainedGraphs store, Status status) {
    this.store = store;
    this.status = status;
  }

  void addTo(Javalin app) {
    app.before(
        "/api/*", context -> context.header("Cuttree-Behind", String.valueOf(status.isBehind())));
    app.get("/api/health", context -> reply(context, Map.of("status", "up")));
    app.get("/api/status", context -> reply(context, status.report()));
    app.get("/api/graphs", context -> reply(context, graphs()));
    route(app, "distributions", query -> array(query.graph.snapshots.oldestFirst()));
    route(app, "alerts", query -> array(query.graph.currentAlerts()));
    route(app, "connectivity", TreeAnswers::connectivity);
    route(app, "communities", TreeAnswers::communities);
    route(app, "dendrogram", TreeAnswers::dendrogram);
    route(app, "enclaves", EnclaveAnswers::all);
    route(app, "enclave-overview", EnclaveAnswers::overview);
    route(app, "enclave", EnclaveAnswers::detail);
    route(app, "cores", SnapshotAnswers::cores);
    route(app, "timeline", SnapshotAnswers::timeline);
    route(app, "distribution", SnapshotAnswers::distribution);
    route(app, "headlines", AlertAnswers::headlines);
    route(app, "alert", AlertAnswers::alert);
    route(app, "history", TreeAnswers::history);
    route(app, "vertices", TreeAnswers::vertices);
  }

  private void route(Javalin app, String name, Answer answer) {
    app.get(
        "/api/graphs/{graph}/" + name,
        context -> reply(context, answer.to(new Query(context, store, status))));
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
        lines.add(
            new GraphLine(
                graph.id, it.version(), it.vertices(), it.edges(), revision, status.isBehind()));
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
}
