package dev.cuttree.bench.stream;

import dev.cuttree.kafka.TreeChunk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How large deltas are, and how much of them the choice among equally valid trees could save.
 *
 * <p>Arguments: the trees.jsonl of a replay with a large {@code --full-tree-every}.
 */
public final class DeltaBenchmark {
  private final Map<String, TreeChunk.Row> tree = new HashMap<>();
  private long deltas;
  private long bytes;
  private long treeRows;
  private long newVertex;
  private long newWeight;
  private long newParentOnly;

  private DeltaBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) throws IOException {
    DeltaBenchmark bench = new DeltaBenchmark();
    try (Stream<String> lines = Files.lines(Path.of(arguments[0]))) {
      lines.forEach(line -> bench.add(line.getBytes(StandardCharsets.UTF_8)));
    }
    bench.report();
  }

  private void add(byte[] json) {
    TreeChunk chunk = TreeChunk.parse(json);
    if (chunk.removed() == null) {
      if (chunk.chunk() == 0) {
        tree.clear();
      }
      chunk.rows().forEach(row -> tree.put(row.vertex(), row));
      return;
    }
    chunk.removed().forEach(tree::remove);
    for (TreeChunk.Row row : chunk.rows()) {
      TreeChunk.Row old = tree.put(row.vertex(), row);
      if (old == null) {
        newVertex++;
      } else if (old.weight() != row.weight()) {
        newWeight++;
      } else {
        newParentOnly++;
      }
    }
    bytes += json.length;
    if (chunk.chunk() == chunk.chunks() - 1) {
      deltas++;
      treeRows += tree.size();
    }
  }

  private void report() {
    double rows = (double) (newVertex + newWeight + newParentOnly);
    Stand.print(
        "%,d deltas of %.0f rows and %,d bytes on average: %.2f%% of the trees' rows",
        deltas, rows / deltas, bytes / deltas, 100 * rows / treeRows);
    Stand.print(
        "of those rows: %.0f%% new vertices, %.0f%% new weights, %.0f%% only a new parent",
        100 * newVertex / rows, 100 * newWeight / rows, 100 * newParentOnly / rows);
  }
}
