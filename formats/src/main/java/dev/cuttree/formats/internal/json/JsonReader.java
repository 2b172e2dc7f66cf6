package dev.cuttree.formats.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.cuttree.formats.internal.graph.LabelledGraph;
import dev.cuttree.formats.internal.rows.Rows;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.source.Preamble;
import dev.cuttree.formats.internal.table.TableReader;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.ReadException;
import dev.cuttree.internal.fields.FieldRoles;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON: an array or lines of edges, each an array or an object, or one object that holds a
 * graph.
 */
public final class JsonReader {
  /** What the first characters show. */
  private record Start(boolean lines, boolean document, boolean nodes) {}

  private JsonReader() {}

  public static String read(Scan scan, EdgeSink sink) {
    Cursor text = scan.text;
    String preview = Preamble.skip(text.preview());
    Start start = start(text, preview);
    JsonValues json =
        new JsonValues(
            text, new JsonText(text, preview.replaceFirst("^\\s*\\[\\s*", "").startsWith("(")));
    json.next();
    if (!json.atArray() && !json.atObject()) {
      throw json.error("expected a JSON array or object");
    }
    String format = start.lines ? "JSON Lines" : "JSON";
    if (start.document) {
      new JsonDocument(scan, json, preview).read(sink);
    } else if (start.lines || json.nextInside()) {
      LabelledGraph graph = start.nodes ? new LabelledGraph(scan, true) : null;
      // From a pipe, the edges that have come are sent without waiting for more.
      int sample =
          text.source().live() && start.lines
              ? (int) preview.lines().filter(line -> !line.isBlank()).count()
              : Integer.MAX_VALUE;
      Rows rows =
          new JsonRows(
                  scan,
                  json,
                  start.lines ? () -> json.next() != null : json::nextInside,
                  graph,
                  start.nodes)
              .rows(sample, List.of());
      format = TableReader.read(scan, graph != null ? graph : sink, rows, format, start.nodes);
      if (graph != null) {
        graph.into(sink);
      }
    }
    if (json.next() != null) {
      throw json.error("more JSON follows the graph; a file may hold only one");
    }
    return format;
  }

  /** Parses as much of the first value as the preview holds. */
  private static Start start(Cursor text, String preview) {
    JsonValues json = new JsonValues(text, new StringReader(preview.replace("\n```", "\n")));
    boolean object = preview.stripLeading().startsWith("{");
    try {
      json.next();
      if (!object && !(json.nextInside() && json.atObject())) {
        return new Start(isScalar(json.token()), false, false);
      }
      Map<String, String> record = json.record();
      boolean nodes =
          record.containsKey("data.id")
              || record.containsKey("data.source")
              || "node".equals(record.get("type"));
      if (!object) {
        return new Start(false, false, nodes);
      }
      List<String> plain =
          record.keySet().stream()
              .filter(name -> !name.contains(".") && !record.getOrDefault(name, "").startsWith("["))
              .toList();
      boolean lines = FieldRoles.of(plain).hasEnds() || json.next() != null;
      return new Start(lines, !lines, nodes && lines);
    } catch (ReadException e) {
      // The value is longer than the preview, or has a fault that reading it will report.
      return new Start(false, object, false);
    }
  }

  private static boolean isScalar(@Nullable JsonToken token) {
    return token != null && token.isScalarValue();
  }
}
