package dev.cuttree.bench.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.engine.Distribution;
import dev.cuttree.formats.TreeFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs {@code bin/cuttree} as a user would, in a process of its own. */
final class Launcher {
  private Launcher() {}

  /** Lets it build and make its class archive, which is not to be timed. */
  static void prepare() throws IOException, InterruptedException {
    run("--version");
  }

  /** Returns the seconds from the start of the process to its end. */
  static double run(String... arguments) throws IOException, InterruptedException {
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

  /** Throws unless a saved tree has a distribution, apart from the pairs that nothing joins. */
  static void check(Path tree, Distribution distribution) {
    // A file of edges leaves out the vertices that have none.
    List<String> found = joinedPairs(TreeFile.read(tree).tree().distribution());
    List<String> expected = joinedPairs(distribution);
    if (!found.equals(expected)) {
      throw new IllegalStateException("cuttree found " + found + " instead of " + expected);
    }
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
}
