package dev.cuttree.cli.harness;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Waits far longer than an idle machine needs, so that only a hang fails a test. */
public final class Patience {
  private Patience() {}

  public static ConditionFactory await() {
    return Awaitility.await()
        .atMost(Duration.ofMinutes(4))
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(250))
        .pollInSameThread()
        .dontCatchUncaughtExceptions();
  }
}
