package dev.cuttree.job.internal.options;

import dev.cuttree.engine.internal.findings.EnclaveFinder;
import dev.cuttree.job.internal.settings.RuleSettings;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.kafka.Alert.Rule;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import picocli.CommandLine.Option;

/** The options for the alert rules. A 0 stands for "off". */
public final class AlertOptions implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BASELINE_WINDOWS = 30;

  @Option(
      names = "--rules",
      paramLabel = "RULE,...",
      converter = RuleList.class,
      description =
          "Any of watch, split, shift, enclave and erosion, or all. Default: watch,split,shift.")
  private RuleList.Rules rules = new RuleList.Rules(EnumSet.of(Rule.WATCH, Rule.SPLIT, Rule.SHIFT));

  @Option(
      names = "--split-at",
      paramLabel = "K",
      converter = OptionValues.LevelOrOff.class,
      description =
          "The connectivity that makes a community, for split alerts, or off. Default: 3.")
  private long splitAt = 3;

  @Option(
      names = "--split-size",
      paramLabel = "N",
      converter = OptionValues.CountOrOff.class,
      description = "The fewest members that count as a part of a split, or off. Default: 10.")
  private int splitSize = 10;

  @Option(
      names = "--shift",
      paramLabel = "SHARE",
      converter = OptionValues.ShareOrOff.class,
      description = "Alert when this share of all pairs crosses a level, or off. Default: 0.2.")
  private BigDecimal shift = new BigDecimal("0.2");

  @Option(
      names = "--enclave-size",
      paramLabel = "N",
      converter = OptionValues.CountOrOff.class,
      description = "The fewest members of an enclave's tight community, or off. Default: 5.")
  private int enclaveSize = EnclaveFinder.DEFAULT_SIZE;

  @Option(
      names = "--enclave-ratio",
      paramLabel = "R",
      converter = OptionValues.RatioOrOff.class,
      description = "How many times its attachment an enclave's cohesion is, or off. Default: 2.")
  private BigDecimal enclaveRatio = EnclaveFinder.DEFAULT_RATIO;

  @Option(
      names = "--erosion",
      paramLabel = "SHARE",
      converter = OptionValues.PartOrOff.class,
      description = "Alert when a core is down to this share of its peak, or off. Default: 0.5.")
  private BigDecimal erosion = new BigDecimal("0.5");

  @Option(
      names = "--erosion-size",
      paramLabel = "N",
      converter = OptionValues.CountOrOff.class,
      description = "The least peak of a core that can erode, or off. Default: 50.")
  private int erosionSize = 50;

  @Option(
      names = "--baseline",
      paramLabel = "DURATION",
      converter = OptionValues.PositiveDuration.class,
      description = "How long a core's peak counts. Default: 30 windows.")
  private long baseline;

  /**
   * The rules that are listed and have no threshold off.
   *
   * @throws IllegalArgumentException if the baseline is shorter than a window
   */
  public RuleSettings settings(Windows windows) {
    if (baseline > 0 && baseline < windows.every()) {
      throw new IllegalArgumentException(
          "--baseline %s is shorter than a window; it must be at least --every, %s"
              .formatted(OptionValues.duration(baseline), OptionValues.duration(windows.every())));
    }
    Set<Rule> on = EnumSet.copyOf(rules.listed());
    on.removeIf(this::isOff);
    return new RuleSettings(
        on,
        splitAt,
        splitSize,
        shift,
        new EnclaveFinder(enclaveSize, enclaveRatio),
        erosion,
        erosionSize == 0 ? Integer.MAX_VALUE : erosionSize,
        baseline > 0 ? baseline : BASELINE_WINDOWS * windows.every());
  }

  private boolean isOff(Rule rule) {
    return switch (rule) {
      case SPLIT -> splitAt == 0 || splitSize == 0;
      case SHIFT -> shift.signum() == 0;
      case ENCLAVE -> enclaveSize == 0 || enclaveRatio.signum() == 0;
      case EROSION -> erosionSize == 0 || erosion.signum() == 0;
      default -> false;
    };
  }
}
