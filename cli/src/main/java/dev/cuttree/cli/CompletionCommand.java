package dev.cuttree.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the script that makes a shell complete commands and options. */
@Command(
    name = "completion",
    description = "Print the completion script for bash or zsh.",
    footer = {"%nExample:", "  source <(cuttree completion)"})
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash("cuttree", spec.root().commandLine()));
  }
}
