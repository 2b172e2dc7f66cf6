package dev.cuttree.cli.file;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.Graph;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.InputException;
import dev.cuttree.formats.Scale;
import dev.cuttree.formats.TreeFile;
import dev.cuttree.formats.VertexNames;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command that asks a question of a cut tree, which is either built or loaded. */
abstract class TreeQuery implements Callable<Integer> {
  static final String FILE_HELP = "A graph file, or - for standard input. Not needed with --tree.";

  record Merged(Handover graph, VertexNames names, Scale scale) {}

  @Spec private CommandSpec spec;

  @Option(
      names = "--tree",
      paramLabel = "TREE",
      description = "A tree saved by `cuttree build`, which spares the build.")
  @Nullable Path savedTree;

  @Mixin BuildOptions options;

  /** Writes the answer to standard output. */
  abstract void answer(PrintWriter out) throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    answer(spec.commandLine().getOut());
    return 0;
  }

  final TreeFile tree(@Nullable Path file) throws InterruptedException {
    return tree(file, names -> {});
  }

  /** {@code beforeBuild} sees the names early, so that a misspelt one does not cost a build. */
  final TreeFile tree(@Nullable Path file, Consumer<VertexNames> beforeBuild)
      throws InterruptedException {
    if (savedTree != null) {
      TreeFile saved = TreeFile.read(savedTree);
      beforeBuild.accept(saved.names());
      return saved;
    }
    Merged merged = merge(file);
    beforeBuild.accept(merged.names);
    return new TreeFile(build(merged.graph), merged.names, merged.scale);
  }

  final Merged merge(@Nullable Path file) {
    if (file == null) {
      throw usage("name a graph FILE, or a saved tree with --tree");
    }
    GraphFile read = options.read(file, messages());
    return new Merged(new Handover(graphOf(read)), read.names(), read.scale());
  }

  final Graph graphOf(GraphFile file) {
    Graph graph = options.consume(file);
    messages().println(file.summary(graph));
    return graph;
  }

  final CutTree build(Handover graph) throws InterruptedException {
    return BuildOptions.build(options.builder(), graph, messages()).tree();
  }

  final PrintWriter messages() {
    return spec.commandLine().getErr();
  }

  final ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** The two different vertices that the command line names. */
  static int[] pair(VertexNames names, String u, String v) {
    int[] pair = {vertex(names, u), vertex(names, v)};
    if (pair[0] == pair[1]) {
      throw new InputException(
          "name two different vertices: no cut separates "
              + InputException.quote(u)
              + " from itself");
    }
    return pair;
  }

  private static int vertex(VertexNames names, String name) {
    int vertex = names.find(name);
    if (vertex == VertexNames.UNKNOWN) {
      throw new InputException("the graph has no vertex " + InputException.quote(name));
    }
    return vertex;
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(InputException.quote(name) + " is not a file name", e);
    }
  }
}
