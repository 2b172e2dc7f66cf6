package dev.cuttree.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cuttree.cli.file.FileCommands;
import dev.cuttree.cli.input.FileOptions;
import dev.cuttree.cli.internal.start.WarmUp;
import dev.cuttree.cli.stream.StreamCommands;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The {@code cuttree} command. */
@Command(
    name = "cuttree",
    description = "Exact all-pairs edge connectivity of evolving graphs.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpAutoWidth = true,
    commandListHeading = "%nCommands:%n",
    footer = {
      "%nExamples:",
      "  cuttree demo",
      "  cuttree cut friends.csv ann bo",
      "  cuttree build --help"
    })
public final class Main {
  static {
    // These spare picocli a search of every jar for Groovy, and the loading of java.sql.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*");
  }

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(new FileOutputStream(FileDescriptor.out), System.err, args));
  }

  /** Runs a command with its results going to {@code out}, and gives its exit status. */
  public static int run(OutputStream out, OutputStream err, String... args) {
    WarmUp warmUp = new WarmUp();
    if (args.length > 0 && FileCommands.all().containsKey(args[0])) {
      warmUp.start();
    }
    CommandLine line = new CommandLine(new Main());
    for (Map.Entry<String, Class<?>> command : commandsFor(args).entrySet()) {
      line.addSubcommand(command.getKey(), command.getValue());
    }
    // Set last, because picocli reads the version at once for each command that inherits it.
    line.getCommandSpec().versionProvider(new Version());
    for (CommandLine command : line.getSubcommands().values()) {
      FileOptions.addShortFormat(command.getCommandSpec().versionProvider(new Version()));
    }
    PrintWriter results =
        new PrintWriter(
            new BufferedWriter(new OutputStreamWriter(new ResultStream(out), UTF_8), 1 << 16),
            true);
    PrintWriter messages = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    Failures failures = new Failures(messages);
    line.setOut(results)
        .setErr(messages)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false) // @ann is a vertex, not a file of arguments.
        .setParameterExceptionHandler(failures)
        .setExecutionExceptionHandler(failures);
    warmUp.await();
    try {
      if (args.length == 0) {
        line.usage(messages);
        return CommandLine.ExitCode.USAGE;
      }
      int status = line.execute(args);
      if (status == CommandLine.ExitCode.OK) {
        results.flush();
      }
      return status;
    } catch (OutOfMemoryError | ResultStream.WriteFailedException failure) {
      return failures.report(failure);
    }
  }

  /**
   * Describing a command to picocli costs time and loads its classes, so a run gets just its own.
   */
  private static Map<String, Class<?>> commandsFor(String... args) {
    String name = args.length == 0 ? "" : args[0];
    Class<?> fileCommand = FileCommands.all().get(name);
    if (fileCommand != null) {
      return Map.of(name, fileCommand);
    } else if (name.equals("--version") || name.equals("-V")) {
      return Map.of();
    }
    Map<String, Class<?>> all = new LinkedHashMap<>(StreamCommands.all());

    all.putAll(FileCommands.all());
    all.put("completion", CompletionCommand.class);
    return all.containsKey(name) && !name.equals("completion") ? Map.of(name, all.get(name)) : all;
  }

  /** Reads the version that packaging recorded. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream version = Main.class.getResourceAsStream("/cuttree-version.txt")) {
        return new String[] {
          version == null
              ? "cuttree (not packaged)"
              : new String(version.readAllBytes(), UTF_8).strip()
        };
      }
    }
  }
}
