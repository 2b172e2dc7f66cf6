package dev.cuttree.view;

import dev.cuttree.kafka.TreeVersion;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;

/** A request about one graph. A bad parameter is a 400, and one that names nothing a 404. */
final class Query {
  private final Context context;
  final GraphHistory graph;

  Query(Context context, RetainedGraphs store) {
    this.context = context;
    // A browser cannot put every id, such as "..", into a path.
    String given = context.queryParam("graph");
    String id = given != null ? given : context.pathParam("graph");
    GraphHistory found = store.graph(id);
    if (found == null) {
      throw new NotFoundResponse(
          "there is no graph '"
              + id
              + "' among the "
              + store.settings().graphs()
              + " that are retained at most");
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

  TreeVersion tree() {
    return version(graph.trees, "tree");
  }

  /** The item of the version that the request names, or else the newest. */
  <T> T version(Retained<T> items, String kind) {
    if (!has("version")) {
      T newest = items.newest();
      if (newest == null) {
        throw new NotFoundResponse("graph '" + graph.id + "' has no " + kind + " yet");
      }
      return newest;
    }
    long version = number("version", 0, Long.MAX_VALUE);
    T item = items.get(version);
    if (item != null) {
      return item;
    }
    String what = "version " + version + " of graph '" + graph.id + "'";
    if (version > 0 && items.wasEvicted(version)) {
      throw new NotFoundResponse(
          "the " + kind + " of " + what + " was evicted: only the newest versions are retained");
    }
    throw new NotFoundResponse(
        graph.snapshots.get(version) == null
            ? "there is no " + what
            : "the " + kind + " of " + what + " has not arrived, or was skipped as damaged");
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
