package dev.cuttree.job.internal.build;

import dev.cuttree.engine.Distribution;
import dev.cuttree.kafka.Snapshot.Change;
import java.util.ArrayList;
import java.util.List;

/** Compares two distributions. */
public final class Levels {
  private Levels() {}

  /** Every level that either distribution has, ascending, whether or not it differs. */
  public static List<Change> of(Distribution before, Distribution after) {
    List<Change> levels = new ArrayList<>();
    for (int b = 0, a = 0; b < before.size() || a < after.size(); ) {
      long k =
          Math.min(
              b < before.size() ? before.connectivity(b) : Long.MAX_VALUE,
              a < after.size() ? after.connectivity(a) : Long.MAX_VALUE);
      long was = b < before.size() && before.connectivity(b) == k ? before.pairs(b++) : 0;
      long is = a < after.size() && after.connectivity(a) == k ? after.pairs(a++) : 0;
      levels.add(new Change(k, was, is));
    }
    return levels;
  }
}
