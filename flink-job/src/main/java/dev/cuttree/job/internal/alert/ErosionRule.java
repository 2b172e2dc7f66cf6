package dev.cuttree.job.internal.alert;

import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.job.internal.state.StateKey;
import dev.cuttree.job.internal.state.StepResult;
import dev.cuttree.kafka.Alert;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Alerts once when some core is down to a share of its peak, and once when every core is back above
 * the middle between that share and the whole.
 */
final class ErosionRule {
  private final BigDecimal share;
  private final int leastSize;
  private boolean raised;

  private record Level(long k, int peak, int core) {
    boolean isAtMost(BigDecimal share) {
      return BigDecimal.valueOf(core).compareTo(share.multiply(BigDecimal.valueOf(peak))) <= 0;
    }

    BigDecimal left() {
      return BigDecimal.valueOf(core).divide(BigDecimal.valueOf(peak), MathContext.DECIMAL64);
    }
  }

  ErosionRule(BigDecimal share, int leastSize) {
    this.share = share;
    this.leastSize = leastSize;
  }

  void restoreRaised() {
    raised = true;
  }

  void judge(VersionId id, int[] peaks, int[] cores, StepResult result, Consumer<Alert> out) {
    List<Level> levels = new ArrayList<>();
    for (int exponent = 0; exponent < peaks.length; exponent++) {
      if (peaks[exponent] >= leastSize) {
        levels.add(new Level(1L << exponent, peaks[exponent], Peaks.core(cores, exponent)));
      }
    }
    if (raised) {
      BigDecimal middle = share.add(BigDecimal.ONE).multiply(new BigDecimal("0.5"));
      if (levels.stream().noneMatch(level -> level.isAtMost(middle))) {
        raised = false;
        result.deletions.add(StateKey.EROSION);
        out.accept(
            cleared(id, levels.stream().min(Comparator.comparing(Level::left)).orElse(null)));
      }
      return;
    }
    Optional<Level> worst =
        levels.stream()
            .filter(level -> level.isAtMost(share))
            .min(
                Comparator.comparingInt((Level level) -> level.core() - level.peak())
                    .thenComparingLong(Level::k));
    if (worst.isPresent()) {
      raised = true;
      result.writes.put(StateKey.EROSION, new byte[] {1});
      out.accept(raised(id, worst.get()));
    }
  }

  private Alert raised(VersionId id, Level level) {
    String message =
        ("Graph %s is eroding: its core at connectivity %s has lost %s of %s vertices since its"
                + " recent peak, and %s%% are left.")
            .formatted(
                Words.spoken(id.graph()),
                Words.number(level.k()),
                Words.number(level.peak() - level.core()),
                Words.number(level.peak()),
                percent(level));
    return alert(id, Alert.State.RAISED, level, message);
  }

  private Alert cleared(VersionId id, @Nullable Level weakest) {
    String now =
        weakest == null
            ? "its peaks have aged out, and no core has " + Words.number(leastSize) + " vertices"
            : "its weakest core, at connectivity %s, has %s vertices, %s%% of its recent peak"
                .formatted(
                    Words.number(weakest.k()), Words.number(weakest.core()), percent(weakest));
    String message = "Graph " + Words.spoken(id.graph()) + " has stopped eroding: " + now + ".";
    return alert(id, Alert.State.CLEARED, weakest, message);
  }

  private Alert alert(VersionId id, Alert.State state, @Nullable Level level, String message) {
    return new Alert(
        id.graph(),
        id.version(),
        id.windowEnd(),
        "erosion",
        null,
        state,
        level == null ? BigDecimal.ONE : level.left(),
        share,
        level == null ? null : level.k(),
        null,
        null,
        null,
        null,
        level == null ? null : level.peak(),
        level == null ? null : level.core(),
        message,
        null,
        Map.of());
  }

  private static BigDecimal percent(Level level) {
    return level.left().movePointRight(2).setScale(1, RoundingMode.HALF_UP);
  }
}
