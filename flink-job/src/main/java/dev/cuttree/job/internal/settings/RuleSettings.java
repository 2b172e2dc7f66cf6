package dev.cuttree.job.internal.settings;

import dev.cuttree.engine.internal.findings.EnclaveFinder;
import dev.cuttree.kafka.Alert;
import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The alert rules and their thresholds.
 *
 * @param on the rules that write alerts
 * @param erosion the share of its peak at which a core has eroded
 * @param erosionSize the least peak that counts
 * @param baseline how long a peak counts, in milliseconds
 */
public record RuleSettings(
    Set<Alert.Rule> on,
    long splitAt,
    int splitSize,
    BigDecimal shift,
    EnclaveFinder enclaves,
    BigDecimal erosion,
    int erosionSize,
    long baseline) {

  public boolean isOn(Alert.Rule rule) {
    return on.contains(rule);
  }

  /** Null unless the enclave rule is on. */
  public @Nullable EnclaveFinder enclavesIfOn() {
    return isOn(Alert.Rule.ENCLAVE) ? enclaves : null;
  }
}
