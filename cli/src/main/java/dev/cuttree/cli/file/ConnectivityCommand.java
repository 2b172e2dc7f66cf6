package dev.cuttree.cli.file;

import dev.cuttree.formats.PairsFile;
import dev.cuttree.formats.TreeFile;
import dev.cuttree.formats.Tsv;
import dev.cuttree.formats.VertexNames;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the connectivity of one pair, or of each in a file. */
@Command(
    name = "connectivity",
    description = "Print the edge connectivity of two vertices, or of many pairs.",
    customSynopsis = {"cuttree connectivity [OPTIONS] (FILE | --tree TREE) (U V | --pairs PAIRS)"},
    footer = {
      "%nExamples:",
      "  cuttree connectivity friends.csv ann bo",
      "  cuttree connectivity --tree friends.tree --pairs candidates.csv"
    })
final class ConnectivityCommand extends TreeQuery {
  @Parameters(
      paramLabel = "FILE U V",
      hideParamSyntax = true,
      description = "A graph file, or - for standard input, and two of its vertices.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--pairs",
      paramLabel = "PAIRS",
      description = "A file of pairs, laid out like edges. Prints lines of u, v and the value.")
  private @Nullable Path pairsFile;

  private int[] pairs = {};

  @Override
  void answer(PrintWriter out) throws IOException, InterruptedException {
    int files = words.size() - (pairsFile == null ? 2 : 0);
    if (files > 1 || files < (savedTree == null ? 1 : 0)) {
      throw usage("name a graph FILE or a --tree, and then either two vertices or --pairs");
    }
    Path file = files == 0 ? null : path(words.get(0));
    Path standardInput = Path.of("-");
    if (standardInput.equals(pairsFile)
        && standardInput.equals(savedTree == null ? file : savedTree)) {
      throw usage("standard input cannot hold both the graph and the pairs");
    }
    TreeFile tree = tree(file, names -> pairs = findPairs(names));
    for (int i = 0; i < pairs.length; i += 2) {
      int u = pairs[i];
      int v = pairs[i + 1];
      String value = u == v ? "inf" : tree.scale().format(tree.tree().connectivity(u, v));
      if (pairsFile == null) {
        Tsv.line(out, value);
      } else {
        Tsv.line(out, tree.names().name(u), tree.names().name(v), value);
      }
    }
  }

  private int[] findPairs(VertexNames names) {
    if (pairsFile == null) {
      return pair(names, words.get(words.size() - 2), words.get(words.size() - 1));
    }
    return PairsFile.read(pairsFile, names, messages()::println);
  }
}
