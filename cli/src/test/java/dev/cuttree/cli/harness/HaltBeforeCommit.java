package dev.cuttree.cli.harness;

import dev.cuttree.cli.Main;
import java.io.File;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/**
 * The command line, which dies as under {@code kill -9} between a checkpoint and its commit, once
 * the file that its first argument names exists. It holds the commit back until that file is not
 * empty, so that a test can finish talking to the broker.
 */
public final class HaltBeforeCommit {
  public static final int STATUS = 99;
  private static final long POLL_NANOS = 10_000_000;

  private HaltBeforeCommit() {}

  public static void main(String[] arguments) {
    new BeforeCommit(
        () -> {
          File trigger = new File(arguments[0]);
          if (trigger.exists()) {
            while (trigger.length() == 0) {
              LockSupport.parkNanos(POLL_NANOS);
            }
            Runtime.getRuntime().halt(STATUS);
          }
        });
    Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
  }
}
