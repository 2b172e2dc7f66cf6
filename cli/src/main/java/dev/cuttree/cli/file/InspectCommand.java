package dev.cuttree.cli.file;

import dev.cuttree.formats.InputException;
import dev.cuttree.formats.Inspection;
import dev.cuttree.formats.ReadOptions;
import dev.cuttree.formats.Tsv;
import dev.cuttree.internal.text.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows how a file is understood. */
@Command(
    name = "inspect",
    description = "Show how a file is read: its format, columns, first edges and any doubts.",
    footer = {
      "%nExamples:",
      "  cuttree inspect friends.csv --weights sum",
      "  cuttree inspect messages.csv --events"
    })
final class InspectCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A graph file, or - for standard input.")
  private Path file;

  @Option(names = "--events", description = "Read it as `cuttree replay` does, with times.")
  private boolean events;

  @Option(names = "--edges", paramLabel = "N", description = "How many to show. Default: 5.")
  private int shown = 5;

  @Mixin private GraphOptions graph;

  @Override
  public Integer call() throws IOException {
    BuildOptions.atLeast(0, shown, "--edges");
    PrintWriter out = spec.commandLine().getOut();
    List<String> warnings = new ArrayList<>();
    ReadOptions options = graph.toReadOptions().onWarning(warnings::add);
    Inspection inspection;
    try {
      inspection =
          events
              ? Inspection.ofEvents(file, options, shown)
              : Inspection.ofGraph(file, options, shown);
    } catch (InputException e) {
      warnings.forEach(spec.commandLine().getErr()::println);
      throw e;
    }
    out.println(inspection.summary());
    if (!inspection.edges().isEmpty()) {
      out.println();
      Tsv.line(out, inspection.columns().toArray(String[]::new));
      for (List<String> edge : inspection.edges()) {
        Tsv.line(out, edge.stream().map(Words::oneLine).toArray(String[]::new));
      }
    }
    out.println();
    (warnings.isEmpty() ? List.of("No doubts.") : warnings).forEach(out::println);
    return 0;
  }
}
