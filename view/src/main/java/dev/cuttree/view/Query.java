package dev.cuttree.view;

import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.TreeVersion;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.ServiceUnavailableResponse;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/**
 * A request about one graph. A bad parameter is a 400, one that names nothing a 404, and one for
 * the newest version a 503 while the view is behind.
 */
final class Query {
  private final Context context;
  private final RetainedGraphs store;
  private final Status status;
  final GraphHistory graph;

  Query(Context context, RetainedGraphs store, Status status) {
    this.context = context;
    this.store = store;
    this.status = status;
    // A browser cannot put every id, such as "..", into a path.
    String given = context.queryParam("graph");
    String id = given != null ? given : context.pathParam("graph");
    if (store.graph(id) == null) {
      requireCurrent("there is no graph '" + id + "' so far");
    }
    GraphHistory found = store.graph(id);
    if (found == null) {
      throw new NotFoundResponse("there is no graph '" + id + "'");
    }
    graph = found;
  }

  String text(String name) {
    String value = context.queryParam(name);
    if (value == null || value.isEmpty()) {
      throw new BadRequestResponse("the parameter '" + name + "' is missing");
    }
    return value;
  }

  boolean has(String name) {
    String value = context.queryParam(name);
    return value != null && !value.isEmpty();
  }

  long number(String name, long least, long most) {
    String text = text(name);
    try {
      long value = Long.parseLong(text);
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw new BadRequestResponse("'" + name + "' must be a whole number, not '" + text + "'");
    }
    throw new BadRequestResponse(
        "'"
            + name
            + "' must be "
            + (most == Long.MAX_VALUE ? least + " or more" : "from " + least + " to " + most));
  }

  /** The tree of the version that the request names, or else of the newest. */
  TreeVersion tree() {
    long version = version(graph.index::newest, "tree");
    try {
      return found(
          store.tree(graph, version),
          version,
          version < graph.index.newest()
              && graph.index.of(version) == null
              && graph.snapshots.get(version) == null,
          "tree");
    } catch (KafkaException e) {
      throw new ServiceUnavailableResponse(
          "the tree must be read from the broker again, which failed: " + e.getMessage());
    }
  }

  /** The same for its summary. */
  Snapshot snapshot() {
    long version =
        version(
            () ->
                Optional.ofNullable(graph.snapshots.newest())
                    .map(GraphHistory.Received::number)
                    .orElse(0L),
            "distribution");
    return found(
            graph.snapshots.get(version),
            version,
            graph.snapshots.wasEvicted(version),
            "distribution")
        .value();
  }

  private long version(LongSupplier newest, String kind) {
    if (has("version")) {
      return number("version", 0, Long.MAX_VALUE);
    }
    requireCurrent("it does not yet know the newest version; name one, or try again");
    if (newest.getAsLong() == 0) {
      throw new NotFoundResponse("graph '" + graph.id + "' has no " + kind + " yet");
    }
    return newest.getAsLong();
  }

  private <T> T found(@Nullable T item, long version, boolean evicted, String kind) {
    if (item != null) {
      return item;
    }
    String what = "version " + version + " of graph '" + graph.id + "'";
    if (version > 0 && evicted) {
      throw new NotFoundResponse(
          "the " + kind + " of " + what + " was evicted: only the newest versions are retained");
    }
    throw new NotFoundResponse(
        graph.snapshots.get(version) == null && graph.index.of(version) == null
            ? "there is no " + what
            : "the " + kind + " of " + what + " has not arrived, or is damaged or deleted");
  }

  private void requireCurrent(String otherwise) {
    if (!status.awaitCurrent()) {
      context.header("Retry-After", "1");
      throw new ServiceUnavailableResponse(
          "the view is behind the topics and catching up, and " + otherwise);
    }
  }

  /** The parameters u and v, which must differ. */
  String[] pair() {
    String[] pair = {text("u"), text("v")};
    if (pair[0].equals(pair[1])) {
      throw new BadRequestResponse("'u' and 'v' must be different vertices");
    }
    return pair;
  }

  static String vertex(TreeVersion tree, String name) {
    if (!tree.contains(name)) {
      throw new NotFoundResponse(
          "version "
              + tree.version()
              + " of graph '"
              + tree.graph()
              + "' has no vertex '"
              + name
              + "'");
    }
    return name;
  }
}
