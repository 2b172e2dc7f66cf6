package dev.cuttree.bench.engine;

import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import dev.cuttree.engine.Weights;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the paper's authors' C++ program on one graph, in a folder of its own. */
final class AuthorsProgram implements AutoCloseable {
  private static final Pattern BUILD_TIME = Pattern.compile("test_time = (\\S+)");

  private final Path program;
  private final Path folder;
  private final int vertices;

  AuthorsProgram(Path program, Graph graph) throws IOException {
    this.program = program.toAbsolutePath();
    vertices = graph.vertexCount();
    folder = Files.createTempDirectory("cuttree-peer");
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(input()))) {
      graph.forEachEdge((u, v, capacity) -> out.print(u + "\t" + v + "\n"));
    }
  }

  /** Returns the time that the program itself reports, which leaves out reading and writing. */
  Timed run() throws IOException, InterruptedException {
    runWhole();
    return lastResult();
  }

  /** The graph as the program reads it. */
  Path input() {
    return folder.resolve("graph");
  }

  /** Returns the seconds from the start of the process to its end. */
  double runWhole() throws IOException, InterruptedException {
    // It recurses deeply, and crashes if it has no user name to log.
    ProcessBuilder command =
        new ProcessBuilder(
            "bash",
            "-c",
            "ulimit -s unlimited && exec \"$0\" -type=tsv -graph graph -cut_tree_output_path tree",
            program.toString());
    command.environment().putIfAbsent("USER", "bench");
    Path log = folder.resolve("log");
    command.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    long start = System.nanoTime();
    int status = command.start().waitFor();
    if (status != 0) {
      throw new IOException(program + " ended with " + status + ":\n" + Files.readString(log));
    }
    return Timed.secondsSince(start);
  }

  /** What the last run found, and the time that it reported. */
  Timed lastResult() throws IOException, InterruptedException {
    String log = Files.readString(folder.resolve("log"));
    Matcher time = BUILD_TIME.matcher(log);
    if (!time.find()) {
      throw new IOException(program + " reported no time:\n" + log);
    }
    EdgeList tree = new EdgeList(Weights.SUM).declareVertices(vertices);
    try (Scanner rows = new Scanner(folder.resolve("tree"), "UTF-8")) {
      while (rows.hasNextInt()) {
        tree.add(rows.nextInt(), rows.nextInt(), rows.nextLong());
      }
    }
    return Timed.ofPeer(Double.parseDouble(time.group(1)), tree);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
