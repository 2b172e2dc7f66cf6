package dev.cuttree.formats;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * How a file's decimal weights map to the engine's integers: by moving the point.
 *
 * @param places how many decimal places the integers carry
 */
public record Scale(int places) {
  /** Weights that are whole numbers already. */
  public static final Scale WHOLE = new Scale(0);

  /** A capacity as the decimal that it stands for, without trailing zeros. */
  public String format(long capacity) {
    return places == 0
        ? Long.toString(capacity)
        : BigDecimal.valueOf(capacity, places).stripTrailingZeros().toPlainString();
  }

  /** The least capacity that stands for {@code value} or more, or the largest there is. */
  public long atLeast(BigDecimal value) {
    if (value.compareTo(BigDecimal.valueOf(1, places)) <= 0) {
      return Math.max(value.signum(), 0);
    } else if (value.compareTo(BigDecimal.valueOf(Long.MAX_VALUE, places)) >= 0) {
      return Long.MAX_VALUE;
    }
    return value.movePointRight(places).setScale(0, RoundingMode.CEILING).longValueExact();
  }
}
