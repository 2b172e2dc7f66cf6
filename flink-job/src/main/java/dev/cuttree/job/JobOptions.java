package dev.cuttree.job;

import dev.cuttree.engine.Weights;
import dev.cuttree.job.internal.options.AlertOptions;
import dev.cuttree.job.internal.options.LimitOptions;
import dev.cuttree.job.internal.options.OperatingOptions;
import dev.cuttree.job.internal.options.OptionValues;
import dev.cuttree.job.internal.options.SourceOptions;
import dev.cuttree.job.internal.options.StateOptions;
import dev.cuttree.job.internal.options.TimeOptions;
import dev.cuttree.job.internal.options.TreeOptions;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.SourceSettings;
import dev.cuttree.job.internal.settings.Ties;
import dev.cuttree.job.internal.settings.TimeSettings;
import dev.cuttree.kafka.Topics;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that the job takes wherever it runs, as a picocli mixin. */
public final class JobOptions implements Serializable {
  private static final long serialVersionUID = 1;

  @Mixin private TimeOptions time = new TimeOptions();

  @Option(
      names = "--weights",
      paramLabel = "unit|latest|sum",
      description = "What repeats of an edge mean. Default: unit.")
  private Weights weights = Weights.UNIT;

  @Option(
      names = "--ties",
      paramLabel = "undirected|either|mutual",
      description =
          "Whether an edge needs one direction or both. Default: undirected, or either with debezium.")
  private @Nullable Ties ties;

  @Mixin private SourceOptions sources = new SourceOptions();
  @Mixin private TreeOptions trees = new TreeOptions();
  @Mixin private AlertOptions alerts = new AlertOptions();

  @Option(
      names = "--topic-prefix",
      paramLabel = "PREFIX",
      converter = OptionValues.TopicPrefix.class,
      description = "What the five topics' names start with. Default: cuttree.")
  private String topicPrefix = Topics.DEFAULT.prefix();

  @Mixin private LimitOptions limits = new LimitOptions();

  @Mixin private OperatingOptions operating = new OperatingOptions();

  /** Creates the defaults. */
  public JobOptions() {}

  /**
   * Reads options from arguments.
   *
   * @throws CommandLine.ParameterException if they are not valid
   */
  public static JobOptions parse(String... arguments) {
    JobOptions options = new JobOptions();
    CommandLine parser = new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true);
    parser.parseArgs(arguments);
    options.check(parser);
    return options;
  }

  /**
   * Checks that the options go together, once {@code parser} has filled them in.
   *
   * @throws CommandLine.ParameterException if they do not
   */
  public void check(CommandLine parser) {
    try {
      settings();
    } catch (IllegalArgumentException e) {
      throw new CommandLine.ParameterException(parser, e.getMessage(), e);
    }
  }

  /** The topics that the job reads and writes. */
  public Topics topics() {
    return new Topics(topicPrefix);
  }

  /** The users' own topics that the job reads too. */
  public List<String> sourceTopics() {
    return settings().sources().topics();
  }

  /** The length of a window. */
  public Duration every() {
    return Duration.ofMillis(time.settings().windows().every());
  }

  /** What repeats of an edge mean. */
  public Weights weights() {
    return weights;
  }

  /** Turns {@code --idle} off, so that the output does not depend on the wall clock. */
  public void turnIdleOff() {
    time.turnIdleOff();
  }

  /** The options that give stored state its meaning, as they are typed. */
  public String stateOptions() {
    return StateOptions.of(settings());
  }

  /** Says why state written under the {@code saved} {@link #stateOptions()} cannot be used. */
  public Optional<String> conflictWith(String saved) {
    return StateOptions.conflict(saved, stateOptions());
  }

  /** Limits that are not stated follow from the heap, so ask where the job runs. */
  JobSettings settings() {
    SourceSettings source = sources.settings(topics());
    boolean directed = source.format() == SourceSettings.Format.DEBEZIUM;
    TimeSettings times = time.settings();
    return new JobSettings(
        topics(),
        times,
        weights,
        ties != null ? ties : directed ? Ties.EITHER : Ties.UNDIRECTED,
        trees.settings(),
        alerts.settings(times.windows()),
        limits.settings(times.windows()),
        source);
  }

  OperatingOptions operating() {
    return operating;
  }
}
