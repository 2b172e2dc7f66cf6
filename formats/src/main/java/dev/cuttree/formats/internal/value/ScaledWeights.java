package dev.cuttree.formats.internal.value;

import dev.cuttree.internal.fields.BadValueException;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Decimal weights as exact integers, all scaled to the most decimal places seen so far. */
public final class ScaledWeights {
  private final LongArrayList values = new LongArrayList();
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
        values.replaceAll((long value) -> value * factor);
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

  public int size() {
    return values.size();
  }

  public long get(int index) {
    return values.getLong(index);
  }

  public long roundedCount() {
    return rounded;
  }

  public int places() {
    return places;
  }
}
