package dev.cuttree.cli.file;

import dev.cuttree.formats.TreeFile;
import dev.cuttree.formats.Tsv;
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
    for (int[] community : tree.tree().communities(tree.scale().atLeast(least))) {
      Tsv.line(out, Arrays.stream(community).mapToObj(tree.names()::name).toArray(String[]::new));
    }
  }
}
