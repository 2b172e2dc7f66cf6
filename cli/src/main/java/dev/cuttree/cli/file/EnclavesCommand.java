package dev.cuttree.cli.file;

import dev.cuttree.engine.internal.findings.Enclave;
import dev.cuttree.engine.internal.findings.EnclaveFinder;
import dev.cuttree.formats.Scale;
import dev.cuttree.formats.TreeFile;
import dev.cuttree.formats.Tsv;
import dev.cuttree.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the groups that are tied together far more strongly than to the rest. */
@Command(
    name = "enclaves",
    description = "List the tightly knit groups that hang on few edges.",
    footer = {
      "%nPrints a line of size, attachment, cohesion and members for each, tab-separated,",
      "the most striking first.",
      "%nExample:",
      "  cuttree enclaves ratings.csv --size 10"
    })
final class EnclavesCommand extends TreeQuery {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = FILE_HELP)
  private @Nullable Path file;

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "The fewest members of an enclave's tight community. Default: 5.")
  private int size = EnclaveFinder.DEFAULT_SIZE;

  @Option(
      names = "--ratio",
      paramLabel = "R",
      description = "How many times its attachment an enclave's cohesion is. Default: 2.")
  private String ratio = EnclaveFinder.DEFAULT_RATIO.toPlainString();

  @Override
  void answer(PrintWriter out) throws IOException, InterruptedException {
    if (size < 1) {
      throw usage("--size must be at least 1, not " + size);
    }
    BigDecimal least =
        EnclaveFinder.parseRatio(ratio)
            .orElseThrow(
                () -> usage("--ratio must be a number above 0, not " + Words.quote(ratio)));
    TreeFile tree = tree(file);
    Scale scale = tree.scale();
    EnclaveFinder finder = new EnclaveFinder(size, least, scale.atLeast(BigDecimal.ONE));
    List<Enclave> enclaves = new ArrayList<>(finder.find(tree.tree().dendrogram()));
    // By name, so that the lines do not depend on the order in which a file lists its edges.
    enclaves.forEach(enclave -> IntArrays.quickSort(enclave.members(), tree.names()::compare));
    enclaves.sort(
        finder
            .mostStrikingFirst()
            .thenComparing((a, b) -> tree.names().compare(a.members()[0], b.members()[0])));
    for (Enclave enclave : enclaves) {
      Stream<String> figures =
          Stream.of(
              String.valueOf(enclave.size()),
              scale.format(enclave.attachment()),
              scale.format(enclave.cohesion()));
      Stream<String> members = Arrays.stream(enclave.members()).mapToObj(tree.names()::name);
      Tsv.line(out, Stream.concat(figures, members).toArray(String[]::new));
    }
  }
}
