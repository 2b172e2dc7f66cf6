package dev.cuttree.job.internal.alert;

import dev.cuttree.job.internal.build.Levels;
import dev.cuttree.job.internal.build.Version;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.kafka.Alert;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Consumer;

/**
 * Alerts when, for some k, the share of pairs with connectivity k or more moves by {@code
 * threshold} or more. Shares are compared as exact fractions, so a tie is a tie.
 */
record ShiftRule(BigDecimal threshold) {
  /** Far more than floating point can be off by in a difference of two shares. */
  private static final double MARGIN = 1e-9;

  void judge(VersionId id, Version previous, Version next, Consumer<Alert> out) {
    if (previous.vertexCount() < 2 || next.vertexCount() < 2 || !isNear(previous, next)) {
      return;
    }
    BigDecimal allBefore = BigDecimal.valueOf(pairs(previous));
    BigDecimal allAfter = BigDecimal.valueOf(pairs(next));
    BigDecimal before = allBefore;
    BigDecimal after = allAfter;
    BigDecimal largest = BigDecimal.ZERO;
    String moved = "";
    long k = 0;
    // The shares change only just above a level, so that is where each stretch of k begins.
    for (Levels level = new Levels(previous, next); level.next(); ) {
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

  /** Whether some share moves by about the threshold or more, which is much cheaper to tell. */
  private boolean isNear(Version previous, Version next) {
    double perPairBefore = 1 / (double) pairs(previous);
    double perPairAfter = 1 / (double) pairs(next);
    double least = threshold.doubleValue() - MARGIN;
    long before = 0;
    long after = 0;
    for (Levels level = new Levels(previous, next); level.next(); ) {
      before += level.before();
      after += level.after();
      if (Math.abs((double) before * perPairBefore - (double) after * perPairAfter) >= least) {
        return true;
      }
    }
    return false;
  }

  private static long pairs(Version version) {
    return version.vertexCount() * (version.vertexCount() - 1L) / 2;
  }

  private static String percent(BigDecimal part, BigDecimal whole) {
    return part.movePointRight(2).divide(whole, 1, RoundingMode.HALF_UP) + "%";
  }
}
