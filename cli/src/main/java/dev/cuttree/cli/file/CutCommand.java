package dev.cuttree.cli.file;

import dev.cuttree.engine.Cut;
import dev.cuttree.engine.Graph;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.InputException;
import dev.cuttree.formats.TreeFile;
import dev.cuttree.formats.Tsv;
import dev.cuttree.formats.VertexNames;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a minimum cut between two vertices. */
@Command(
    name = "cut",
    description = "List the edges of a minimum cut between two vertices.",
    footer = {"%nExample:", "  cuttree cut friends.csv ann bo --weights sum"})
final class CutCommand extends TreeQuery {
  private record Crossing(int inside, int outside, long capacity) {}

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A graph file, or - for standard input.")
  private Path file;

  @Parameters(index = "1", paramLabel = "U", description = "Each edge is printed from this side.")
  private String u;

  @Parameters(index = "2", paramLabel = "V", description = "The vertex on the other side.")
  private String v;

  @Option(names = "--side", description = "List the vertices on U's side instead.")
  private boolean side;

  @Override
  void answer(PrintWriter out) throws IOException, InterruptedException {
    GraphFile read = options.read(file, messages());
    VertexNames names = read.names();
    Graph graph = graphOf(read);
    pair(names, u, v); // A misspelt name should not cost a build.
    TreeFile tree =
        savedTree == null
            ? new TreeFile(build(new Handover(graph)), names, read.scale())
            : TreeFile.read(savedTree);
    int[] inTree = match(names, tree.names());
    Cut cut = tree.tree().minimumCut(inTree[names.find(u)], inTree[names.find(v)]);
    boolean[] inside = new boolean[names.size()];
    for (int vertex = 0; vertex < inside.length; vertex++) {
      inside[vertex] = cut.contains(inTree[vertex]);
    }
    List<Crossing> edges = new ArrayList<>();
    graph.forEachEdge(
        (a, b, capacity) -> {
          if (inside[a] != inside[b]) {
            edges.add(inside[a] ? new Crossing(a, b, capacity) : new Crossing(b, a, capacity));
          }
        });
    String found = read.scale().format(edges.stream().mapToLong(Crossing::capacity).sum());
    String promised = tree.scale().format(cut.value());
    if (!found.equals(promised)) {
      throw mismatch(
          "its cut of " + promised + " weighs " + found + " there; are the --weights the same?");
    }
    if (side) {
      for (int vertex = 0; vertex < inside.length; vertex++) {
        if (inside[vertex]) {
          Tsv.line(out, names.name(vertex));
        }
      }
      return;
    }
    for (Crossing edge : edges) {
      Tsv.line(
          out,
          names.name(edge.inside),
          names.name(edge.outside),
          read.scale().format(edge.capacity));
    }
  }

  /** For each vertex of the graph, the same vertex in the tree. */
  private int[] match(VertexNames graph, VertexNames tree) {
    if (graph.size() != tree.size()) {
      throw mismatch("it has " + tree.size() + " vertices and the graph " + graph.size());
    }
    int[] inTree = new int[graph.size()];
    for (int vertex = 0; vertex < inTree.length; vertex++) {
      inTree[vertex] = savedTree == null ? vertex : tree.find(graph.name(vertex));
      if (inTree[vertex] == VertexNames.UNKNOWN) {
        throw mismatch("it lacks the vertex " + InputException.quote(graph.name(vertex)));
      }
    }
    return inTree;
  }

  private InputException mismatch(String evidence) {
    return new InputException(savedTree + " is not the tree of " + file + ": " + evidence);
  }
}
