package dev.cuttree.job.internal.alert;

import dev.cuttree.job.internal.build.Levels;
import dev.cuttree.job.internal.build.Version;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Snapshot.Change;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Consumer;

/**
 * Alerts when, for some k, the share of pairs with connectivity k or more moves by {@code
 * threshold} or more. Shares are compared as exact fractions, so a tie is a tie.
 */
record ShiftRule(BigDecimal threshold) {
  void judge(VersionId id, Version previous, Version next, Consumer<Alert> out) {
    if (previous.vertexCount() < 2 || next.vertexCount() < 2) {
      return;
    }
    BigDecimal allBefore = pairs(previous);
    BigDecimal allAfter = pairs(next);
    BigDecimal before = allBefore;
    BigDecimal after = allAfter;
    BigDecimal largest = BigDecimal.ZERO;
    String moved = "";
    long k = 0;
    // The shares change only just above a level, so that is where each stretch of k begins.
    for (Change level : Levels.of(previous.distribution(), next.distribution())) {
      before = before.subtract(BigDecimal.valueOf(level.before()));
      after = after.subtract(BigDecimal.valueOf(level.after()));
      BigDecimal rise = after.multiply(allBefore).subtract(before.multiply(allAfter));
      if (rise.abs().compareTo(largest) > 0) {
        largest = rise.abs();
        k = level.k() + 1;
        moved =
            (rise.signum() > 0 ? "rose from " : "fell from ")
                + percent(before, allBefore)
                + " to "
                + percent(after, allAfter);
      }
    }
    BigDecimal denominator = allBefore.multiply(allAfter);
    if (largest.compareTo(threshold.multiply(denominator)) >= 0) {
      out.accept(
          new Alert(
              id.graph(),
              id.version(),
              id.windowEnd(),
              Alert.Rule.SHIFT,
              null,
              Alert.State.RAISED,
              largest.divide(denominator, MathContext.DECIMAL64),
              threshold,
              k,
              null,
              "The share of pairs with connectivity " + k + " or more " + moved + ".",
              null));
    }
  }

  private static BigDecimal pairs(Version version) {
    return BigDecimal.valueOf(version.vertexCount() * (version.vertexCount() - 1L) / 2);
  }

  private static String percent(BigDecimal part, BigDecimal whole) {
    return part.movePointRight(2).divide(whole, 1, RoundingMode.HALF_UP) + "%";
  }
}
