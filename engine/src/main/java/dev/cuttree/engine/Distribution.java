package dev.cuttree.engine;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * How many pairs of vertices have each connectivity. Levels ascend, and only those that occur are
 * listed, so the pairs add up to n(n - 1)/2.
 */
public final class Distribution {
  // Both run from the highest level down, which is how the merges find them.
  private final long[] levels;
  private final long[] pairs;

  Distribution(long[] descendingLevels, long[] pairs) {
    this.levels = descendingLevels;
    this.pairs = pairs;
  }

  /**
   * Restores a distribution from its levels and their pairs. The arrays are copied.
   *
   * @throws IllegalArgumentException unless the levels ascend from 0 or more, and each has pairs
   */
  public static Distribution of(long[] levels, long[] pairs) {
    int size = levels.length;
    if (pairs.length != size) {
      throw new IllegalArgumentException(size + " levels but " + pairs.length + " counts of pairs");
    }
    Distribution reversed = new Distribution(new long[size], new long[size]);
    for (int i = 0; i < size; i++) {
      if (levels[i] <= (i == 0 ? -1 : levels[i - 1]) || pairs[i] <= 0) {
        throw new IllegalArgumentException("level " + levels[i] + " is out of order or empty");
      }
      reversed.levels[size - 1 - i] = levels[i];
      reversed.pairs[size - 1 - i] = pairs[i];
    }
    return reversed;
  }

  /** Returns the number of levels. */
  public int size() {
    return levels.length;
  }

  /** Returns the connectivity of a level, counted from the lowest. */
  public long connectivity(int index) {
    return levels[levels.length - 1 - index];
  }

  /** Returns the number of pairs at a level, counted from the lowest. */
  public long pairs(int index) {
    return pairs[pairs.length - 1 - index];
  }

  /** Returns the mean connectivity over all pairs, or 0 if there are none. */
  public double mean() {
    double sum = 0;
    long count = 0;
    for (int i = 0; i < levels.length; i++) {
      sum += (double) levels[i] * (double) pairs[i];
      count += pairs[i];
    }
    return count == 0 ? 0 : sum / (double) count;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Distribution that
        && Arrays.equals(levels, that.levels)
        && Arrays.equals(pairs, that.pairs);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(levels) + Arrays.hashCode(pairs);
  }

  /** Returns the levels as {@code {connectivity: pairs, ...}}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < size(); i++) {
      text.add(connectivity(i) + ": " + pairs(i));
    }
    return text.toString();
  }
}
