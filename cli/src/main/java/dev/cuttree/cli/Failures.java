package dev.cuttree.cli;

import dev.cuttree.engine.GraphTooLargeException;
import dev.cuttree.formats.InputException;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Turns what went wrong into one message and an exit status. It is no pair of lambdas, because Java
 * 17 leaves picocli's classes out of its class archive if a lambda names them.
 */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
  private static final int MAX_CAUSES = 20;

  private final PrintWriter messages;

  Failures(PrintWriter messages) {
    this.messages = messages;
  }

  @Override
  public int handleParseException(ParameterException failure, String[] args) {
    CommandLine command = failure.getCommandLine();
    messages.println("cuttree: " + failure.getMessage());
    UnmatchedArgumentException.printSuggestions(failure, messages);
    messages.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return ExitCode.USAGE;
  }

  @Override
  public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
    return report(failure);
  }

  int report(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++, cause = cause.getCause()) {
      if (cause instanceof InputException || cause instanceof GraphTooLargeException) {
        messages.println("cuttree: " + cause.getMessage());
        return ExitCode.USAGE;
      } else if (cause instanceof ResultStream.WriteFailedException write) {
        if (write.isClosedPipe()) {
          return ExitCode.OK;
        }
        messages.println("cuttree: " + write.getMessage());
        return ExitCode.SOFTWARE;
      } else if (cause instanceof OutOfMemoryError) {
        messages.println(outOfMemory());
        return ExitCode.SOFTWARE;
      }
    }
    if (System.getenv("CUTTREE_DEBUG") == null) {
      messages.println("cuttree: " + failure + " (set CUTTREE_DEBUG=1 for the stack trace)");
    } else {
      failure.printStackTrace(messages);
      messages.flush();
    }
    return ExitCode.SOFTWARE;
  }

  private static String outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "cuttree: out of memory in a Java heap of "
        + megabytes
        + " MB. Give it more, as with JAVA_OPTS=-Xmx"
        + (megabytes / 512 + 1)
        + "g; a graph takes about 20 MB for each million edges and 100 MB for each million"
        + " vertices.";
  }
}
