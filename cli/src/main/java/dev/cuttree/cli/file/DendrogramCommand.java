package dev.cuttree.cli.file;

import dev.cuttree.formats.NamedTree;
import dev.cuttree.formats.drawing.DendrogramJson;
import dev.cuttree.formats.drawing.DendrogramNewick;
import dev.cuttree.formats.drawing.DendrogramSvg;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the connectivity dendrogram. */
@Command(
    name = "dendrogram",
    description = "Print how communities nest as connectivity rises.",
    footer = {"%nExample:", "  cuttree dendrogram friends.csv --format svg --output friends.svg"})
final class DendrogramCommand extends TreeQuery {
  private enum Notation {
    JSON,
    NEWICK,
    SVG
  }

  @Parameters(paramLabel = "FILE", arity = "0..1", description = FILE_HELP)
  private @Nullable Path file;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "json (the default), newick or svg.")
  private Notation notation = Notation.JSON;

  @Option(
      names = "--rows",
      paramLabel = "N",
      description = "In an SVG, fold the smallest branches to fit N rows. Default: 120.")
  private int rows = 120;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to save it. Default: standard output.")
  private @Nullable Path output;

  @Override
  void answer(PrintWriter out) throws IOException, InterruptedException {
    BuildOptions.atLeast(2, rows, "--rows");
    OutputFile outputFile = new OutputFile(output, file, savedTree);
    NamedTree tree = tree(file).named();
    outputFile.write(out, writer -> write(tree, writer));
  }

  private void write(NamedTree tree, Writer out) throws IOException {
    switch (notation) {
      case JSON -> DendrogramJson.write(tree, out);
      case NEWICK -> DendrogramNewick.write(tree, out);
      case SVG -> DendrogramSvg.write(tree, rows, out);
    }
  }
}
