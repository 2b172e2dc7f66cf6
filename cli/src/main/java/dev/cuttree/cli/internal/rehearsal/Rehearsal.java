package dev.cuttree.cli.internal.rehearsal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.cli.Main;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;

/** Runs the file commands on small graphs in the working directory, and fails if one does. */
public final class Rehearsal {
  private static final int VERTICES = 300;

  private static final List<String> COMMANDS =
      List.of(
          "build plain.txt -o tree",
          "distribution plain.txt",
          "distribution named.csv.gz --weights sum --threads 1",
          "connectivity --tree tree 1 2",
          "cut plain.txt 1 2",
          "communities --tree tree --k 2",
          "enclaves --tree tree",
          "dendrogram --tree tree",
          "inspect plain.txt",
          "build --help");

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of("plain.txt"), "# A graph\n# From\tTo\n" + rows("", "\t", ""));
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(Path.of("named.csv.gz")))) {
      out.write(("source,target,weight\n" + rows("v", ",", ",1.5")).getBytes(UTF_8));
    }
    for (String command : COMMANDS) {
      if (Main.run(OutputStream.nullOutputStream(), System.err, command.split(" ", -1)) != 0) {
        throw new IllegalStateException("failed: " + command);
      }
    }
  }

  /** A path with random chords, which leaves bridges and chains as well as a core for the flows. */
  private static String rows(String prefix, String delimiter, String weight) {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < 3 * VERTICES; row++) {
      int u = row < VERTICES ? row : random.nextInt(VERTICES - 10);
      int v = row < VERTICES ? row + 1 : random.nextInt(VERTICES - 10);
      rows.append(prefix + u + delimiter + prefix + v + weight + "\n");
    }
    return rows.toString();
  }
}
