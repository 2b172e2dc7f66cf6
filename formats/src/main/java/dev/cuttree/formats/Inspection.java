package dev.cuttree.formats;

import dev.cuttree.formats.internal.read.FirstEdges;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.formats.internal.source.Source;
import dev.cuttree.formats.internal.value.RawEdge;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a file is understood, found by reading all of it and building nothing.
 *
 * @param summary the line that says what was read
 * @param columns which of u, v, weight, time and op the first edges have
 * @param edges the first edges, with a field for each column
 */
public record Inspection(String summary, List<String> columns, List<List<String>> edges) {
  private static final List<String> ROLES = List.of("u", "v", "weight", "time", "op");

  /**
   * Reads a file as {@link GraphFile} does, and shows its first edges as they are spelled.
   *
   * @throws InputException if the file cannot be read, is malformed or is ambiguous
   */
  public static Inspection ofGraph(Path file, ReadOptions options, int edges) {
    List<RawEdge> first = new ArrayList<>();
    Settings settings = options.settings();
    GraphFile graph =
        InputException.from(
            () ->
                GraphFile.read(
                    Source.open(file, settings.entry(), false),
                    options,
                    sink -> new FirstEdges(sink, first, edges)));
    return of(
        graph.summary(graph.toGraph()),
        first.stream()
            .map(
                edge ->
                    Stream.of(
                            edge.u(),
                            edge.v(),
                            settings.weighted() ? edge.weight() : null,
                            edge.time(),
                            edge.op())
                        .map(field -> Objects.requireNonNullElse(field, ""))
                        .toList())
            .toList());
  }

  /**
   * Reads a file as {@link EventFile} does where times are required, and shows its first events.
   *
   * @throws InputException if the file cannot be read, is malformed or is ambiguous
   */
  public static Inspection ofEvents(Path file, ReadOptions options, int events) {
    List<List<String>> first = new ArrayList<>();
    boolean weighted = options.settings().weighted();
    String summary =
        EventFile.read(
            file,
            options,
            true,
            event -> {
              if (first.size() < events) {
                first.add(
                    List.of(
                        event.u(),
                        event.v(),
                        weighted ? Long.toString(event.weight()) : "",
                        Instant.ofEpochMilli(event.time()).toString(),
                        event.removal() ? "remove" : "add"));
              }
            });
    return of(summary, first);
  }

  private static Inspection of(String summary, List<List<String>> rows) {
    List<Integer> shown =
        IntStream.range(0, ROLES.size())
            .filter(role -> rows.stream().anyMatch(row -> !row.get(role).isEmpty()))
            .boxed()
            .toList();
    return new Inspection(
        summary,
        shown.stream().map(ROLES::get).toList(),
        rows.stream().map(row -> shown.stream().map(row::get).toList()).toList());
  }
}
