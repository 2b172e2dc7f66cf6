package dev.cuttree.bench.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.engine.Distribution;
import dev.cuttree.engine.Graph;
import dev.cuttree.formats.GraphFile;
import dev.cuttree.formats.ReadOptions;
import dev.cuttree.formats.TreeFile;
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
    // The launcher builds and makes its class archive on first use, which is not to be timed.
    launch("--version");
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
        ours.add(launch("build", authors.input().toString(), "-o", tree.toString()));
      }
      // The file leaves out vertices without edges, so the pairs that nothing joins may differ.
      List<String> found = joinedPairs(TreeFile.read(tree).tree().distribution());
      List<String> expected = joinedPairs(authors.lastResult().distribution());
      if (!found.equals(expected)) {
        throw new IllegalStateException("cuttree found " + found + " instead of " + expected);
      }
    }
    double their = Timed.median(theirs);
    double our = Timed.median(ours);
    Table.row(Table.nameOf(file), graph.edgeCount(), their, our, their / our);
  }

  private static List<String> joinedPairs(Distribution distribution) {
    List<String> levels = new ArrayList<>();
    for (int i = 0; i < distribution.size(); i++) {
      if (distribution.connectivity(i) > 0) {
        levels.add(distribution.connectivity(i) + ": " + distribution.pairs(i));
      }
    }
    return levels;
  }

  private static double launch(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("cuttree.launcher")));
    command.addAll(List.of(arguments));
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    byte[] said = process.getInputStream().readAllBytes();
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed:\n" + new String(said, UTF_8));
    }
    return Timed.secondsSince(start);
  }
}
