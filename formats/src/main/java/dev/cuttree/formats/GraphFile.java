package dev.cuttree.formats;

import static dev.cuttree.formats.Reading.counted;

import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import dev.cuttree.engine.GraphTooLargeException;
import java.nio.file.Path;

/** A graph as read from a file: its edges for the engine, its names, and its weights' scale. */
public final class GraphFile {
  private final Reading reading;
  private final EdgeList edges;
  private final long listed;
  private final VertexNames names;
  private final Scale scale;

  GraphFile(Reading reading, EdgeList edges, long listed, VertexNames names, Scale scale) {
    this.reading = reading;
    this.edges = edges;
    this.listed = listed;
    this.names = names;
    this.scale = scale;
  }

  /**
   * Reads a file in any supported format, or standard input for {@code -}.
   *
   * @throws InputException if the file cannot be read, is malformed or is ambiguous
   */
  public static GraphFile read(Path file, ReadOptions options) {
    return read(Source.open(file, options.entry, false), options);
  }

  static GraphFile read(Source source, ReadOptions options) {
    try (Text text = new Text(source, options.encoding)) {
      Reading reading = new Reading(text, options, false);
      GraphCollector collector = new GraphCollector(reading);
      reading.into(collector);
      return collector.finish();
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
    try {
      return Graph.of(edges);
    } catch (GraphTooLargeException e) {
      String advice =
          scale.places() == 0
              ? ""
              : "; the weights carry "
                  + scale.places()
                  + " decimal places, so "
                  + ScaledWeights.advice(scale.places());
      throw new InputException(reading.name() + ": " + e.getMessage() + advice, e);
    }
  }

  /** One line that says what was read, and what was merged or ignored to give {@code graph}. */
  public String summary(Graph graph) {
    long merged = listed - graph.edgeCount();
    return reading.summary(
        counted(graph.vertexCount(), "vertex", "vertices")
            + ", "
            + counted(graph.edgeCount(), "edge", "edges")
            + (merged <= 0
                ? ""
                : "; " + counted(merged, "repeat", "repeats") + " merged, in either direction"));
  }
}
