package dev.cuttree.formats.internal.value;

import dev.cuttree.internal.fields.BadValueException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Decimal weights as exact integers, all scaled to the most decimal places seen so far. */
public final class ScaledWeights {
  private final LongBlocks values = new LongBlocks();
  private final @Nullable Integer round;
  private int places;
  private long largest;
  private long rounded;

  public ScaledWeights(@Nullable Integer round) {
    this.round = round;
  }

  public void add(BigDecimal weight) {
    BigDecimal kept = weight;
    if (round != null && weight.scale() > round) {
      kept = weight.setScale(round, RoundingMode.HALF_EVEN);
      rounded += kept.compareTo(weight) == 0 ? 0 : 1;
    }
    int needed =
        kept.scale() <= places ? places : Math.max(places, kept.stripTrailingZeros().scale());
    try {
      if (needed > places && largest > 0) {
        long factor = BigDecimal.ONE.movePointRight(needed - places).longValueExact();
        largest = Math.multiplyExact(largest, factor);
        for (long i = 0; i < values.size(); i++) {
          values.set(i, values.get(i) * factor);
        }
      }
      places = needed;
      long value = kept.movePointRight(places).longValueExact();
      largest = Math.max(largest, value);
      values.add(value);
    } catch (ArithmeticException e) {
      throw new BadValueException(
          needed == 0
              ? "the weight " + weight + " does not fit 64 bits"
              : "with "
                  + needed
                  + " decimal places the weights do not fit 64 bits; "
                  + advice(needed));
    }
  }

  /** What to do about weights whose decimal places make them too large. */
  public static String advice(int places) {
    return "round them to fewer places, as with --round " + Math.min(places - 1, 6);
  }

  public long size() {
    return values.size();
  }

  /** Gives each weight once and in order, and lets go of their memory on the way. */
  public long take(long index) {
    return values.take(index);
  }

  public long roundedCount() {
    return rounded;
  }

  public int places() {
    return places;
  }
}
