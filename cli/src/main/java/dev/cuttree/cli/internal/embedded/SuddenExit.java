package dev.cuttree.cli.internal.embedded;

import dev.cuttree.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.common.utils.Exit;

/** Says why the process ends when Kafka or Flink, whose logs are off, decide that it must. */
public final class SuddenExit {
  private static final String MORE =
      "; CUTTREE_LOG=warn shows more, and JAVA_OPTS=-Xmx… gives a larger heap";

  private SuddenExit() {}

  /** Kafka halts without running shutdown hooks, as when its disk is full. */
  public static void explainHalts(Consumer<String> warnings) {
    Exit.setHaltProcedure(
        (status, message) -> {
          try {
            warnings.accept(
                "the Kafka broker has given up, as on a full disk or heap"
                    + (message == null ? "" : ": " + message)
                    + MORE);
          } finally {
            Runtime.getRuntime().halt(1);
          }
        });
  }

  /** For a shutdown hook: who is ending the process, unless that is a signal or the command. */
  public static Optional<String> cause() {
    for (Map.Entry<Thread, StackTraceElement[]> thread : Thread.getAllStackTraces().entrySet()) {
      List<String> calls =
          Arrays.stream(thread.getValue())
              .map(it -> it.getClassName() + "." + it.getMethodName())
              .toList();
      int exit = calls.indexOf("java.lang.System.exit");
      if (exit >= 0 && calls.stream().noneMatch(call -> call.startsWith("dev.cuttree."))) {
        return Optional.of(
            "stopping after a fatal error in the thread "
                + Words.spoken(thread.getKey().getName())
                + MORE);
      }
    }
    return Optional.empty();
  }
}
