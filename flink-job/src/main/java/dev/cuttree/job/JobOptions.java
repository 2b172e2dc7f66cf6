package dev.cuttree.job;

import dev.cuttree.engine.Algorithm;
import dev.cuttree.engine.Weights;
import dev.cuttree.kafka.Topics;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * The options that the job takes wherever it runs, as a picocli mixin. Durations are in
 * milliseconds. A 0 stands for "off", "forever" or "work it out on the TaskManager".
 */
public final class JobOptions implements Serializable {
  private static final long serialVersionUID = 1;

  /** What to do when builds are slower than windows. */
  enum CatchUp {
    ALL,
    LATEST
  }

  @Option(
      names = "--every",
      paramLabel = "DURATION",
      converter = OptionValues.PositiveDuration.class,
      description = "Window length, such as 30s or 7d. Default: 1m.")
  long every = 60_000;

  @Option(
      names = "--retain",
      paramLabel = "DURATION",
      converter = OptionValues.DurationOrOff.class,
      description = "Count only additions this recent at a window's end. Default: forever.")
  long retain;

  @Option(
      names = "--lateness",
      paramLabel = "DURATION",
      converter = OptionValues.Duration.class,
      description = "How far a graph's clock trails the newest time it has seen. Default: 0s.")
  long lateness;

  @Option(
      names = "--idle",
      paramLabel = "DURATION",
      converter = OptionValues.DurationOrOff.class,
      description =
          "Let a graph's clock run on after this long without input, or off. Default: 30s.")
  long idle = 30_000;

  @Option(
      names = "--weights",
      paramLabel = "unit|latest|sum",
      description = "What repeats of an edge mean. Default: unit.")
  Weights weights = Weights.UNIT;

  @Option(
      names = "--algorithm",
      paramLabel = "auto|a0..a5",
      description = "The cut-tree algorithm. Default: auto.")
  Algorithm algorithm = Algorithm.AUTO;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "Threads per build. Default: the cores per slot.")
  int threads;

  @Option(
      names = "--full-tree-every",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "Write every Nth tree whole and the others as deltas. Default: 1.")
  int fullTreeEvery = 1;

  @Option(
      names = "--split-at",
      paramLabel = "K",
      converter = OptionValues.LevelOrOff.class,
      description =
          "The connectivity that makes a community, for split alerts, or off. Default: 3.")
  long splitAt = 3;

  @Option(
      names = "--split-size",
      paramLabel = "N",
      converter = OptionValues.CountOrOff.class,
      description = "The fewest members that count as a part of a split, or off. Default: 10.")
  int splitSize = 10;

  @Option(
      names = "--shift",
      paramLabel = "SHARE",
      converter = OptionValues.ShareOrOff.class,
      description = "Alert when this share of all pairs crosses a level, or off. Default: 0.2.")
  BigDecimal shift = new BigDecimal("0.2");

  @Option(
      names = "--catch-up",
      paramLabel = "all|latest",
      description = "With windows waiting, build them all or only the newest. Default: all.")
  CatchUp catchUp = CatchUp.ALL;

  @Option(
      names = "--topic-prefix",
      paramLabel = "PREFIX",
      converter = OptionValues.TopicPrefix.class,
      description = "What the five topics' names start with. Default: cuttree.")
  String topicPrefix = Topics.DEFAULT.prefix();

  @Option(
      names = "--max-vertices",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "The most vertices in a graph. Default: what the heap holds.")
  int maxVertices;

  @Option(
      names = "--max-edges",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "The most edges in a graph. Default: what the heap holds.")
  int maxEdges;

  @Option(
      names = "--max-window-events",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "The most events in one window of a graph. Default: what the heap holds.")
  int maxWindowEvents;

  @Option(
      names = "--max-name-mb",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "The most megabytes of names in a graph. Default: what the heap holds.")
  int maxNameMegabytes;

  @Option(
      names = "--max-watches",
      paramLabel = "N",
      converter = OptionValues.Count.class,
      description = "The most watches on a graph. Default: 10000.")
  int maxWatches = 10_000;

  @Option(
      names = "--graph-metrics",
      paramLabel = "N",
      converter = OptionValues.CountOrOff.class,
      description = "How many graphs per subtask get metrics of their own, or off. Default: 20.")
  int graphMetrics = 20;

  /** Creates the defaults. */
  public JobOptions() {}

  /**
   * Reads options from arguments.
   *
   * @throws CommandLine.ParameterException if they are not valid
   */
  public static JobOptions parse(String... arguments) {
    JobOptions options = new JobOptions();
    new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(arguments);
    return options;
  }

  /** The topics that the job reads and writes. */
  public Topics topics() {
    return new Topics(topicPrefix);
  }

  /** The length of a window. */
  public Duration every() {
    return Duration.ofMillis(every);
  }

  /** What repeats of an edge mean. */
  public Weights weights() {
    return weights;
  }

  /** Turns {@code --idle} off, so that the output does not depend on the wall clock. */
  public void turnIdleOff() {
    idle = 0;
  }

  /** The options that give stored state its meaning, as they are typed. */
  public String stateOptions() {
    return "--every %s --retain %s --weights %s --topic-prefix %s"
        .formatted(
            OptionValues.duration(every),
            retain == 0 ? "forever" : OptionValues.duration(retain),
            weights.name().toLowerCase(Locale.ROOT),
            topicPrefix);
  }

  /** Says why state written under the {@code saved} {@link #stateOptions()} cannot be used. */
  public Optional<String> conflictWith(String saved) {
    String[] before = saved.split(" ", -1);
    String[] now = stateOptions().split(" ", -1);
    for (int i = 1; i < Math.min(before.length, now.length); i += 2) {
      if (!before[i].equals(now[i])) {
        return Optional.of(
            ("the saved state was written with %1$s %2$s and cannot continue with %1$s %3$s;"
                    + " pass %1$s %2$s, or start without that state")
                .formatted(now[i - 1], before[i], now[i]));
      }
    }
    return Optional.empty();
  }
}
