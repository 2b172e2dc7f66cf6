package dev.cuttree.cli.input;

import dev.cuttree.engine.Weights;
import dev.cuttree.formats.EdgeEvent;
import dev.cuttree.formats.EventFile;
import dev.cuttree.formats.ReadOptions;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The mixin of a command that reads a file of timestamped edges. */
public final class EventOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private FileOptions file;

  @Option(
      names = "--scale",
      paramLabel = "FACTOR",
      description = "Multiply weights by this, such as 100: topics carry whole numbers.")
  private BigDecimal scale = BigDecimal.ONE;

  /**
   * Hands over the file's events in file order, then says on standard error what was read.
   *
   * @param path a file, or {@code -} for standard input
   * @param weights under {@code UNIT} weights are not looked at, and each event has weight 1
   * @param timesRequired whether a file without times is an error
   */
  public void read(Path path, Weights weights, boolean timesRequired, Consumer<EdgeEvent> events) {
    PrintWriter messages = command.commandLine().getErr();
    ReadOptions options =
        file.toReadOptions(weights).ties(ties()).scale(scale).onWarning(messages::println);
    messages.println(EventFile.read(path, options, timesRequired, events));
  }

  /**
   * The command's own {@code --ties}. A job that keeps directions apart needs both of an undirected
   * edge.
   */
  private ReadOptions.Ties ties() {
    OptionSpec option = command.findOption("--ties");
    Enum<?> given = option == null ? null : option.getValue();
    return given == null ? ReadOptions.Ties.UNDIRECTED : ReadOptions.Ties.valueOf(given.name());
  }
}
