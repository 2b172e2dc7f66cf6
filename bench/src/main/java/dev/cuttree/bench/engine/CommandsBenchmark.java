package dev.cuttree.bench.engine;

import dev.cuttree.engine.Graph;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times {@code cuttree build FILE -o TREE} beside the authors' program, each from the start of its
 * process to the end. Both read the same file, which lists each edge once, and save a tree.
 */
public final class CommandsBenchmark {
  private static final int ROUNDS = 5;

  private CommandsBenchmark() {}

  /** Takes {@code --authors PATH} and graph files, and prints median seconds. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length < 3 || !args[0].equals("--authors")) {
      System.err.println("usage: bench/run commands --authors PATH FILE...");
      System.exit(2);
    }
    Launcher.prepare();
    Table.header("graph", "edges", "authors", "cuttree", "ratio");
    for (int i = 2; i < args.length; i++) {
      compare(Path.of(args[1]), Path.of(args[i]));
    }
  }

  private static void compare(Path program, Path file) throws IOException, InterruptedException {
    Graph graph = GraphFile.read(file, new ReadOptions()).toGraph();
    List<Double> theirs = new ArrayList<>();
    List<Double> ours = new ArrayList<>();
    try (AuthorsProgram authors = new AuthorsProgram(program, graph)) {
      Path tree = authors.input().resolveSibling("cuttree.tree");
      for (int round = 0; round < ROUNDS; round++) {
        theirs.add(authors.runWhole());
        ours.add(Launcher.run("build", authors.input().toString(), "-o", tree.toString()));
      }
      Launcher.check(tree, authors.lastResult().distribution());
    }
    double their = Timed.median(theirs);
    double our = Timed.median(ours);
    Table.row(Table.nameOf(file), graph.edgeCount(), their, our, their / our);
  }
}
