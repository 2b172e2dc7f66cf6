package dev.cuttree.cli.harness;

import dev.cuttree.cli.Main;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The command line, which dies as under {@code kill -9} between a checkpoint and its commit, once
 * the file that its first argument names exists.
 */
public final class HaltBeforeCommit {
  public static final int STATUS = 99;

  private HaltBeforeCommit() {}

  public static void main(String[] arguments) {
    new BeforeCommit(
        () -> {
          if (Files.exists(Path.of(arguments[0]))) {
            Runtime.getRuntime().halt(STATUS);
          }
        });
    Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
  }
}
