package dev.cuttree.cli.file;

import dev.cuttree.engine.Graph;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Carries a graph to its build and then forgets it, so that the build can free its memory. A plain
 * variable would not do: in a method that is not compiled, it holds its value until the return.
 */
final class Handover {
  private @Nullable Graph graph;

  Handover(Graph graph) {
    this.graph = graph;
  }

  Graph peek() {
    return Objects.requireNonNull(graph, "already taken");
  }

  Graph take() {
    Graph taken = peek();
    graph = null;
    return taken;
  }
}
