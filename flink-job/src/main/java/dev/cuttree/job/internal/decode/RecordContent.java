package dev.cuttree.job.internal.decode;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.event.EdgeEvent;
import dev.cuttree.job.internal.event.Origin;
import dev.cuttree.job.internal.event.Watch;
import dev.cuttree.job.internal.event.WatchCommand;
import dev.cuttree.job.internal.row.EventTimes;
import dev.cuttree.job.internal.row.OperationField.Meaning;
import dev.cuttree.job.internal.row.Suspicions.Suspect;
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

  /** The values despite which edges were added. */
  final Set<Suspect> suspects = new LinkedHashSet<>();

  @Nullable String graph;
  long time = Windows.NONE;

  /** How many edges the record has, bad ones included, or -1 without that field. */
  int edges = -1;

  /** Whether a field of the record says that its edges are removals. */
  boolean removes;

  /** What makes the whole record unusable. */
  @Nullable String problem;

  private final JsonParser json;
  private final ValueReader values;
  private final Origin origin;
  private final long timestamp;
  private final OperationFields operations;
  private final OtherEdges others;
  private @Nullable String doubt;
  private @Nullable Suspect suspect;
  private boolean opStated;

  /**
   * A part of the record that is unusable by itself.
   *
   * @param edge null for a watch command
   * @param from where the part starts among the bytes that the parser reads
   */
  record Flaw(@Nullable Integer edge, String reason, int from, int to) {}

  /** Reads an edge that is not in the topic's own spelling, from where it lies in the record. */
  interface OtherEdges {
    EdgeEvent read(int from, int to) throws IOException;
  }

  /** The batch holds the edges that have been taken out of the record already. */
  RecordContent(
      JsonParser json,
      Batch.Builder batch,
      Origin origin,
      long timestamp,
      OperationFields operations,
      OtherEdges others) {
    this.operations = operations;
    this.others = others;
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
    if (json.nextToken() == JsonToken.START_ARRAY) {
      json.skipChildren();
    } else if (json.currentToken() != JsonToken.START_OBJECT) {
      problem = "a record must be a JSON object";
      return;
    } else {
      readFields(edgeReader);
    }
    if (json.nextToken() != null) {
      values.note("a record must be one JSON object, with nothing after it");
    } else if (edges < 0 && commands.isEmpty() && flaws.isEmpty()) {
      readSingleEdge();
    } else if (edges >= 0 && doubt != null) {
      values.note(doubt);
    } else if (suspect != null && batch.size() > 0 && !opStated && !removes) {
      suspects.add(suspect);
    }
    // It stands in for missing times, so it must be usable too.
    values.checkTime(timestamp);
    keepFirstProblem();
  }

  private void readSingleEdge() throws IOException {
    String bad = addOther(0, 0, (int) json.currentLocation().getByteOffset());
    if (bad == null) {
      edges = 1;
    } else {
      values.note("a record must have 'edges', 'watch' or 'unwatch', or be one edge: " + bad);
    }
  }

  /** Adds an edge to the batch, or returns what is wrong with it. */
  private @Nullable String addOther(int index, int from, int to) throws IOException {
    try {
      EdgeEvent event = others.read(from, to);
      String bad = event.time() == Windows.NONE ? null : EventTimes.flaw(event.time(), timestamp);
      if (bad == null) {
        batch.add(index, event);
      }
      return bad;
    } catch (BadValueException e) {
      return e.reason();
    }
  }

  private void readFields(EdgeReader edgeReader) throws IOException {
    Set<String> seen = new HashSet<>();
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.VALUE_NULL || !FIELDS.contains(field)) {
        readOther(field);
      } else if (seen.add(field)) {
        readField(field, edgeReader);
      } else {
        values.refuse("the field '" + field + "' occurs twice");
      }
      keepFirstProblem();
    }
  }

  /** A known {@code op} has the last word. */
  private void readOther(String field) throws IOException {
    Meaning meaning = operations.ofBatch(field, json);
    if (field.equals("op") && (meaning == Meaning.ADD || meaning == Meaning.REMOVE)) {
      opStated = true;
      removes = meaning == Meaning.REMOVE;
    }
    removes |= meaning == Meaning.REMOVE && !opStated;
    doubt = meaning == Meaning.DOUBTFUL ? OperationFields.doubt(field) : doubt;
    suspect = meaning == Meaning.SUSPECT ? operations.lastSuspect() : suspect;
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
      if (edgeReader.hadOtherNames()) {
        bad = addOther(edges, from, valueEnd());
      } else if (bad == null && edgeReader.suspect() != null) {
        suspects.add(edgeReader.suspect());
      }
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
