package dev.cuttree.job.internal.alert;

import dev.cuttree.job.internal.event.ByteReader;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.state.StateKey;
import dev.cuttree.job.internal.state.StepResult;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The cores of earlier versions that may yet be a peak. At each level they fall strictly from the
 * oldest to the newest and all exceed the present core, so a growing graph has none, and a level
 * never has more than the baseline has windows. Each is stored as an entry of its own.
 */
final class Peaks {
  private final Windows windows;
  private final long baseline;
  private final int leastSize;

  /** By the exponent of their level. */
  private final List<Deque<Peak>> levels = new ArrayList<>();

  /** A core, under the window whose version ended its time as the newest. */
  private record Peak(StateKey key, int core) {}

  Peaks(Windows windows, long baseline, int leastSize) {
    this.windows = windows;
    this.baseline = baseline;
    this.leastSize = leastSize;
  }

  static int core(int[] cores, int exponent) {
    return exponent < cores.length ? cores[exponent] : 0;
  }

  /** Takes in a stored peak. They must come in the order of their keys. */
  void restore(StateKey key, byte[] stored) {
    level(key.number()).addLast(new Peak(key, new ByteReader(stored).count()));
  }

  /** Moves on to the version that a window has given. */
  void advance(long window, int[] before, int[] now, StepResult result) {
    forgetOld(window, result);
    for (int exponent = 0; exponent < Math.max(before.length, levels.size()); exponent++) {
      Deque<Peak> level = level(exponent);
      while (!level.isEmpty() && level.getLast().core() <= core(now, exponent)) {
        result.deletions.add(level.removeLast().key());
      }
      int past = core(before, exponent);
      if (past >= leastSize && past > core(now, exponent)) {
        StateKey key = new StateKey(StateKey.Kind.PEAK, window, exponent);
        level.addLast(new Peak(key, past));
        result.writes.put(key, new ByteWriter().unsigned(past).toArray());
      }
    }
  }

  /** Drops what no longer counts at the end of a window. */
  void forgetOld(long window, StepResult result) {
    for (Deque<Peak> level : levels) {
      while (!level.isEmpty() && lapse(level.getFirst()) <= window) {
        result.deletions.add(level.removeFirst().key());
      }
    }
  }

  /** The peak of each level, given the present cores. */
  int[] with(int[] cores) {
    int[] peaks = Arrays.copyOf(cores, Math.max(cores.length, levels.size()));
    for (int exponent = 0; exponent < levels.size(); exponent++) {
      if (!levels.get(exponent).isEmpty()) {
        peaks[exponent] = levels.get(exponent).getFirst().core();
      }
    }
    return peaks;
  }

  /** The window in which the last of them lapses, or {@link Windows#NEVER} if there is none. */
  long lastLapse() {
    return levels.stream()
        .filter(level -> !level.isEmpty())
        .mapToLong(level -> lapse(level.getLast()))
        .max()
        .orElse(Windows.NEVER);
  }

  private long lapse(Peak peak) {
    return peak.key().window() + (baseline + windows.every() - 1) / windows.every();
  }

  private Deque<Peak> level(int exponent) {
    while (levels.size() <= exponent) {
      levels.add(new ArrayDeque<>(1));
    }
    return levels.get(exponent);
  }
}
