package dev.cuttree.job.internal.options;

import dev.cuttree.job.internal.settings.RuleSettings;
import java.io.Serializable;
import java.math.BigDecimal;
import picocli.CommandLine.Option;

/** The options for the alert rules. A 0 stands for "off". */
public final class AlertOptions implements Serializable {
  private static final long serialVersionUID = 1;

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

  public RuleSettings settings() {
    return new RuleSettings(splitAt, splitSize, shift);
  }
}
