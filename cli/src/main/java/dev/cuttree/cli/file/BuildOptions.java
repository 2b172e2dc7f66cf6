package dev.cuttree.cli.file;

import dev.cuttree.engine.Algorithm;
import dev.cuttree.engine.Build;
import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.Graph;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.InputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin of every command that reads a graph and builds its tree. */
final class BuildOptions {

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "auto (the default), or a0 to a5 as in the paper.")
  private Algorithm algorithm = Algorithm.AUTO;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private GraphOptions graph;

  @SuppressWarnings("try") // The status line shows for as long as it is open.
  GraphFile read(Path path, PrintWriter messages) {
    atLeast(1, threads, "--threads");
    // Warnings wait for the status line to go. If the file is then refused, they often say why.
    List<String> warnings = new ArrayList<>();
    try (StatusLine status = new StatusLine(messages, "Reading")) {
      return GraphFile.read(path, graph.toReadOptions().onWarning(warnings::add));
    } finally {
      warnings.forEach(messages::println);
    }
  }

  Graph merge(GraphFile file) {
    return file.toGraph(threads);
  }

  /** Merges for the last time, and empties the file's edge list, whose memory the build can use. */
  Graph consume(GraphFile file) {
    Graph merged = merge(file);
    file.edges().clear();
    return merged;
  }

  CutTreeBuilder builder() {
    return new CutTreeBuilder().algorithm(algorithm).threads(atLeast(1, threads, "--threads"));
  }

  static Build build(CutTreeBuilder builder, Handover graph, PrintWriter messages)
      throws InterruptedException {
    try (StatusLine status = new StatusLine(messages, "Building the cut tree")) {
      return builder.progress(status::progress).build(graph.take());
    }
  }

  static int atLeast(int least, int value, String option) {
    if (value < least) {
      throw new InputException(option + " must be at least " + least + ", not " + value);
    }
    return value;
  }
}
