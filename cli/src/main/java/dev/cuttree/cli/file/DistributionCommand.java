package dev.cuttree.cli.file;

import dev.cuttree.engine.Distribution;
import dev.cuttree.formats.Scale;
import dev.cuttree.formats.TreeFile;
import dev.cuttree.formats.Tsv;
import dev.cuttree.formats.drawing.DistributionPlot;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints how many pairs have each connectivity. */
@Command(
    name = "distribution",
    description = "Count the vertex pairs of each connectivity.",
    footer = {"%nExample:", "  cuttree distribution friends.csv --plot distribution.svg"})
final class DistributionCommand extends TreeQuery {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = FILE_HELP)
  private @Nullable Path file;

  @Option(names = "--plot", paramLabel = "SVG", description = "Also draw it on log-log axes.")
  private @Nullable Path plot;

  /** No name is printed, so the build can have their memory. */
  private record Nameless(Handover graph, Scale scale) {
    Nameless(Merged merged) {
      this(merged.graph(), merged.scale());
    }
  }

  @Override
  void answer(PrintWriter out) throws IOException, InterruptedException {
    OutputFile plotFile = new OutputFile(plot, file, savedTree);
    Scale scale;
    Distribution distribution;
    if (savedTree != null) {
      TreeFile saved = TreeFile.read(savedTree);
      scale = saved.scale();
      distribution = saved.tree().distribution();
    } else {
      Nameless input = new Nameless(merge(file));
      scale = input.scale;
      distribution = build(input.graph).distribution();
    }
    if (plot != null) {
      plotFile.write(out, writer -> DistributionPlot.write(distribution, scale, writer));
    }
    for (int i = 0; i < distribution.size(); i++) {
      String connectivity = scale.format(distribution.connectivity(i));
      Tsv.line(out, connectivity, Long.toString(distribution.pairs(i)));
    }
  }
}
