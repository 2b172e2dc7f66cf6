package dev.cuttree.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.engine.Graph;
import dev.cuttree.engine.Weights;
import dev.cuttree.formats.internal.source.Source;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads files that exist only in memory, and describes the outcome in comparable strings. */
final class Samples {
  private Samples() {}

  static ReadOptions sum() {
    return new ReadOptions().weights(Weights.SUM);
  }

  static Source source(String name, InputStream bytes) {
    return Source.unpack(new Source(name, bytes, false), null, null);
  }

  static Source source(String text) {
    return source("in", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  static GraphFile read(byte[] bytes, ReadOptions options) {
    Source packed = new Source("in", new ByteArrayInputStream(bytes), false);
    return InputException.from(
        () -> GraphFile.read(Source.unpack(packed, null, options.settings().entry()), options));
  }

  static GraphFile read(String text, ReadOptions options) {
    return read(text.getBytes(UTF_8), options);
  }

  /** The edges under {@code sum}, as {@link #edges(GraphFile)} gives them. */
  static List<String> edges(String text) {
    return edges(read(text, sum()));
  }

  /** Each edge as {@code u|v|weight} with the lesser name first, sorted. */
  static List<String> edges(GraphFile file) {
    List<String> edges = new ArrayList<>();
    file.toGraph()
        .forEachEdge(
            (a, b, capacity) -> {
              String u = file.names().name(a);
              String v = file.names().name(b);
              String ends = u.compareTo(v) < 0 ? u + "|" + v : v + "|" + u;
              edges.add(ends + "|" + file.scale().format(capacity));
            });
    edges.sort(null);
    return edges;
  }

  static List<String> names(GraphFile file) {
    return IntStream.range(0, file.names().size()).mapToObj(file.names()::name).toList();
  }

  static String summary(GraphFile file) {
    Graph graph = file.toGraph();
    return file.summary(graph);
  }

  /** The warnings that reading a text gives. */
  static List<String> warnings(String text, ReadOptions options) {
    List<String> warnings = new ArrayList<>();
    read(text, options.onWarning(warnings::add));
    return warnings;
  }

  static List<EdgeEvent> events(String text, ReadOptions options) {
    List<EdgeEvent> events = new ArrayList<>();
    InputException.from(() -> EventFile.read(source(text), options, true, events::add));
    return events;
  }
}
