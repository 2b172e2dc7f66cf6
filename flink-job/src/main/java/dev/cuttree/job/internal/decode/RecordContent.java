package dev.cuttree.job.internal.decode;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.event.Origin;
import dev.cuttree.job.internal.event.Watch;
import dev.cuttree.job.internal.event.WatchCommand;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.Windows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one pass over an input record's JSON finds. Its fields may come in any order. */
final class RecordContent {
  private static final Set<String> FIELDS = Set.of("graph", "time", "edges", "watch", "unwatch");

  final Batch.Builder batch;
  final List<WatchCommand> commands = new ArrayList<>();
  final List<Flaw> flaws = new ArrayList<>();
  @Nullable String graph;
  long time = Windows.NONE;

  /** How many edges the record has, bad ones included, or -1 without that field. */
  int edges = -1;

  /** What makes the whole record unusable. */
  @Nullable String problem;

  private final JsonParser json;
  private final ValueReader values;
  private final Origin origin;
  private final long timestamp;

  /**
   * A part of the record that is unusable by itself.
   *
   * @param edge null for a watch command
   * @param from where the part starts among the bytes that the parser reads
   */
  record Flaw(@Nullable Integer edge, String reason, int from, int to) {}

  /** The batch holds the edges that have been taken out of the record already. */
  RecordContent(JsonParser json, Batch.Builder batch, Origin origin, long timestamp) {
    this.batch = batch;
    this.json = json;
    this.origin = origin;
    this.timestamp = timestamp;
    this.values = new ValueReader(json, timestamp);
  }

  /**
   * Reads the record to its end.
   *
   * @throws IOException if it is not JSON
   */
  void read(EdgeReader edgeReader) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      problem = "a record must be a JSON object";
      return;
    }
    Set<String> seen = new HashSet<>();
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.VALUE_NULL || !FIELDS.contains(field)) {
        json.skipChildren();
      } else if (seen.add(field)) {
        readField(field, edgeReader);
      } else {
        values.refuse("the field '" + field + "' occurs twice");
      }
      keepFirstProblem();
    }
    if (json.nextToken() != null) {
      values.note("a record must be one JSON object, with nothing after it");
    } else if (edges < 0 && commands.isEmpty() && flaws.isEmpty()) {
      values.note("a record must have 'edges', 'watch' or 'unwatch'");
    }
    // It stands in for missing times, so it must be usable too.
    values.checkTime(timestamp);
    keepFirstProblem();
  }

  private void readField(String field, EdgeReader edgeReader) throws IOException {
    switch (field) {
      case "graph" -> {
        graph = values.name("the graph id");
        String bad = values.takeProblem();
        if (bad != null) {
          graph = "";
          values.note(bad);
        }
      }
      case "time" -> time = values.time();
      case "edges" -> readEdges(edgeReader);
      default -> {
        int from = tokenStart();
        WatchCommand command =
            field.equals("watch")
                ? new WatchCommand(origin, readWatch())
                : WatchCommand.drop(origin, values.name("a watch's id"));
        String bad = values.takeProblem();
        if (bad == null) {
          commands.add(command);
        } else {
          flaws.add(new Flaw(null, bad, from, valueEnd()));
        }
      }
    }
  }

  private void readEdges(EdgeReader edgeReader) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      values.refuse("'edges' must be an array");
      return;
    }
    for (edges = batch.size(); json.nextToken() != JsonToken.END_ARRAY; edges++) {
      int from = tokenStart();
      String bad = edgeReader.read(edges, batch);
      if (bad != null && flaws.size() < Limits.BAD_EDGES) {
        flaws.add(new Flaw(edges, bad, from, valueEnd()));
      } else if (bad != null && problem == null) {
        problem = "past the limit of " + Limits.BAD_EDGES + " bad edges in a record";
      }
    }
  }

  private Watch readWatch() throws IOException {
    String id = "";
    Set<String> vertices = new LinkedHashSet<>();
    long below = 0;
    if (json.currentToken() != JsonToken.START_OBJECT) {
      values.refuse("a watch must be an object with 'id', 'vertices' and 'below'");
      return new Watch(id, List.of(), below);
    }
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      json.nextToken();
      switch (field) {
        case "id" -> id = values.name("a watch's id");
        case "vertices" -> readVertices(vertices);
        case "below" -> below = values.positive("a watch's 'below'");
        default -> json.skipChildren();
      }
    }
    if (id.isEmpty() || below == 0) {
      values.note("a watch needs 'id' and 'below'");
    } else if (vertices.size() < 2) {
      values.note("a watch needs two or more different vertices");
    }
    return new Watch(id, List.copyOf(vertices), below);
  }

  private void readVertices(Set<String> vertices) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      values.refuse("a watch's 'vertices' must be an array");
      return;
    }
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (vertices.size() <= Limits.WATCH_VERTICES) {
        vertices.add(values.name("a vertex"));
      }
      if (vertices.size() > Limits.WATCH_VERTICES) {
        values.refuse("past the limit of " + Limits.WATCH_VERTICES + " vertices in a watch");
      }
    }
  }

  private void keepFirstProblem() {
    String found = values.takeProblem();
    if (problem == null) {
      problem = found;
    }
  }

  private int tokenStart() {
    return (int) json.currentTokenLocation().getByteOffset();
  }

  private int valueEnd() throws IOException {
    json.finishToken();
    return (int) json.currentLocation().getByteOffset();
  }
}
