package dev.cuttree.formats;

import static dev.cuttree.internal.text.Words.count;

import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import dev.cuttree.engine.GraphTooLargeException;
import dev.cuttree.formats.internal.read.GraphCollector;
import dev.cuttree.formats.internal.read.Readers;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.formats.internal.source.Source;
import dev.cuttree.formats.internal.value.EdgeSink;
import dev.cuttree.formats.internal.value.ScaledWeights;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** A graph as read from a file: its edges for the engine, its names, and its weights' scale. */
public final class GraphFile {
  private final Scan scan;
  private final EdgeList edges;
  private final long listed;
  private final VertexNames names;
  private final Scale scale;

  private GraphFile(Scan scan, GraphCollector.Collected graph) {
    this.scan = scan;
    edges = graph.edges();
    listed = graph.listed();
    names = new VertexNames(graph.names());
    scale = new Scale(graph.places());
  }

  /**
   * Reads a file in any supported format, or standard input for {@code -}.
   *
   * @throws InputException if the file cannot be read, is malformed or is ambiguous
   */
  public static GraphFile read(Path file, ReadOptions options) {
    return InputException.from(
        () -> read(Source.open(file, options.settings().entry(), false), options));
  }

  static GraphFile read(Source source, ReadOptions options) {
    return read(source, options, sink -> sink);
  }

  /** {@code tap} may put a sink of its own before the collector. */
  static GraphFile read(Source source, ReadOptions options, UnaryOperator<EdgeSink> tap) {
    Settings settings = options.settings();
    try (Cursor text = new Cursor(source, settings.encoding())) {
      Scan scan = new Scan(text, settings, false);
      GraphCollector collector = new GraphCollector(scan);
      Readers.read(scan, tap.apply(collector));
      return new GraphFile(scan, collector.finish());
    } catch (GraphTooLargeException e) {
      throw new InputException(source.name() + ": " + e.getMessage(), e);
    }
  }

  /** The edges as listed, with their repeats and without self-loops. */
  public EdgeList edges() {
    return edges;
  }

  public VertexNames names() {
    return names;
  }

  public Scale scale() {
    return scale;
  }

  /**
   * Merges the edges into a graph, anew on each call.
   *
   * @throws InputException if the graph is past the engine's limits
   */
  public Graph toGraph() {
    return toGraph(1);
  }

  /** As {@link #toGraph()}, on up to so many threads. */
  public Graph toGraph(int threads) {
    try {
      return Graph.of(edges, threads);
    } catch (GraphTooLargeException e) {
      String advice =
          scale.places() == 0
              ? ""
              : "; the weights carry "
                  + scale.places()
                  + " decimal places, so "
                  + ScaledWeights.advice(scale.places());
      throw new InputException(scan.name() + ": " + e.getMessage() + advice, e);
    }
  }

  /** One line that says what was read, and what was merged or ignored to give {@code graph}. */
  public String summary(Graph graph) {
    long merged = listed - graph.edgeCount();
    return scan.summary(
        count(graph.vertexCount(), "vertex", "vertices")
            + ", "
            + count(graph.edgeCount(), "edge", "edges")
            + (merged <= 0
                ? ""
                : "; " + count(merged, "repeat", "repeats") + " merged, in either direction"));
  }
}
