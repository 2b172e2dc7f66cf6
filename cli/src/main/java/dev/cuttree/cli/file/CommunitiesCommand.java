package dev.cuttree.cli.file;

import dev.cuttree.formats.TreeFile;
import dev.cuttree.formats.Tsv;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the communities of one connectivity. */
@Command(
    name = "communities",
    description = "List the largest sets whose pairs all have connectivity K or more.",
    footer = {
      "%nPrints a line of tab-separated names for each set, largest first.",
      "%nExample:",
      "  cuttree communities friends.csv --k 3"
    })
final class CommunitiesCommand extends TreeQuery {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = FILE_HELP)
  private @Nullable Path file;

  @Option(
      names = {"-k", "--k"},
      required = true,
      paramLabel = "K",
      description = "The least connectivity within a community.")
  private BigDecimal least;

  @Override
  void answer(PrintWriter out) throws IOException, InterruptedException {
    if (least.signum() < 0) {
      throw usage("--k must not be negative");
    }
    TreeFile tree = tree(file);
    int[][] communities = tree.tree().communities(tree.scale().atLeast(least));
    // By name, so that the lines do not depend on the order in which a file lists its edges.
    for (int[] community : communities) {
      IntArrays.quickSort(community, tree.names()::compare);
    }
    Arrays.sort(
        communities,
        (a, b) -> a.length != b.length ? b.length - a.length : tree.names().compare(a[0], b[0]));
    for (int[] community : communities) {
      Tsv.line(out, Arrays.stream(community).mapToObj(tree.names()::name).toArray(String[]::new));
    }
  }
}
