package dev.cuttree.cli.internal.rehearsal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.cli.Main;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.zip.GZIPOutputStream;

/** Runs the file commands on made-up graphs in the working directory, and fails if one does. */
public final class Rehearsal {
  private static final int VERTICES = 300;

  /** Enough for the code that only several threads run. */
  private static final int MANY_VERTICES = 50_000;

  private static final int CHORDS = 2;
  private static final int[] CLIQUE_SIZES = {5, 40};

  private static final List<String> COMMANDS =
      List.of(
          "build plain.txt -o tree",
          "distribution plain.txt",
          "distribution large.txt --threads 2",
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
    Files.writeString(
        Path.of("plain.txt"), "# A graph\n# From\tTo\n" + rows(VERTICES, "", "\t", ""));
    Files.writeString(Path.of("large.txt"), rows(MANY_VERTICES, "", " ", ""));
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(Path.of("named.csv.gz")))) {
      out.write(("source,target,weight\n" + rows(VERTICES, "v", ",", ",1.5")).getBytes(UTF_8));
    }
    for (String command : COMMANDS) {
      if (Main.run(OutputStream.nullOutputStream(), System.err, command.split(" ", -1)) != 0) {
        throw new IllegalStateException("failed: " + command);
      }
    }
  }

  /**
   * A path with random chords, which leaves bridges and chains as well as a core for the flows, and
   * cliques that hang on it by few edges, which become pieces of their own.
   */
  private static String rows(int vertices, String prefix, String delimiter, String weight) {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    BiConsumer<Integer, Integer> edges =
        (u, v) -> rows.append(prefix + u + delimiter + prefix + v + weight + "\n");
    int core = vertices - 10;
    for (int u = 0; u < vertices; u++) {
      edges.accept(u, u + 1);
      for (int chord = 0; chord < CHORDS; chord++) {
        edges.accept(random.nextInt(core), random.nextInt(core));
      }
    }
    int first = vertices + 1;
    for (int size : CLIQUE_SIZES) {
      for (int u = first; u < first + size; u++) {
        for (int v = first; v < u; v++) {
          edges.accept(u, v);
        }
      }
      edges.accept(first, 0);
      edges.accept(first + 1, 1);
      first += size;
    }
    return rows.toString();
  }
}
