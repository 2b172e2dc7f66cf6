package dev.cuttree.job.internal.options;

import dev.cuttree.job.internal.settings.TimeSettings;
import dev.cuttree.job.internal.settings.Windows;
import java.io.Serializable;
import picocli.CommandLine.Option;

/**
 * The options for windows and clocks. Durations are in milliseconds, and 0 is "off" or "forever".
 */
public final class TimeOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private enum CatchUp {
    ALL,
    LATEST
  }

  @Option(
      names = "--every",
      paramLabel = "DURATION",
      converter = OptionValues.PositiveDuration.class,
      description = "Window length, such as 30s or 7d. Default: 1m.")
  private long every = 60_000;

  @Option(
      names = "--retain",
      paramLabel = "DURATION",
      converter = OptionValues.DurationOrOff.class,
      description = "Count only additions this recent at a window's end. Default: forever.")
  private long retain;

  @Option(
      names = "--lateness",
      paramLabel = "DURATION",
      converter = OptionValues.Duration.class,
      description = "How far a graph's clock trails the newest time it has seen. Default: 0s.")
  private long lateness;

  @Option(
      names = "--idle",
      paramLabel = "DURATION",
      converter = OptionValues.DurationOrOff.class,
      description =
          "Let a graph's clock run on after this long without input, or off. Default: 30s.")
  private long idle = 30_000;

  @Option(
      names = "--catch-up",
      paramLabel = "all|latest",
      description = "With windows waiting, build them all or only the newest. Default: all.")
  private CatchUp catchUp = CatchUp.ALL;

  @Option(
      names = "--full-tree-age",
      paramLabel = "DURATION",
      converter = OptionValues.DurationOrOff.class,
      description = "Write a whole tree once the last is this old, or off. Default: 2d.")
  private long fullTreeAge = 2 * 86_400_000L;

  public void turnIdleOff() {
    idle = 0;
  }

  public TimeSettings settings() {
    return new TimeSettings(
        new Windows(every, retain), lateness, idle, catchUp == CatchUp.LATEST, fullTreeAge);
  }
}
