package dev.cuttree.job.internal.settings;

import java.math.BigDecimal;

/** The thresholds of the alert rules. A 0 turns its rule off. */
public record RuleSettings(long splitAt, int splitSize, BigDecimal shift) {}
