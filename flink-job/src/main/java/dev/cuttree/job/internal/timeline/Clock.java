package dev.cuttree.job.internal.timeline;

import dev.cuttree.job.internal.event.ByteReader;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.settings.TimeSettings;
import dev.cuttree.job.internal.settings.Windows;

/**
 * One graph's clock: the newest time seen, less the lateness. After {@code --idle} without input it
 * also runs with the wall clock, counting from the last input.
 */
final class Clock {
  private final long lateness;
  private final long idle;
  private long time = Windows.NONE;

  /** The wall time of the last input. */
  private long inputAt;

  /** The wall time up to which {@link #time} has run. */
  private long ranUntil;

  Clock(TimeSettings settings) {
    lateness = settings.lateness();
    idle = settings.idle();
  }

  /** The time, or {@link Windows#NONE} before the first event. */
  long time() {
    return time;
  }

  void see(long eventTime) {
    moveTo(eventTime - lateness);
  }

  void moveTo(long to) {
    time = Math.max(time, to);
  }

  void noteInput(WallTime wall) {
    runOn(wall);
    inputAt = wall.now();
    ranUntil = wall.now();
  }

  /** Catches up with the wall clock if the graph is idle, and tells whether that moved the time. */
  boolean runOn(WallTime wall) {
    long elapsed = wall.now() - Math.max(ranUntil, wall.listeningSince());
    if (idle == 0 || time == Windows.NONE || wall.now() < idleFrom(wall) || elapsed <= 0) {
      return false;
    }
    time += elapsed;
    ranUntil = wall.now();
    return true;
  }

  /** The wall time at which the clock shows {@code target} if no input comes, or never. */
  long reaches(long target, WallTime wall) {
    if (idle == 0 || time == Windows.NONE) {
      return Windows.NEVER;
    }
    return Math.max(idleFrom(wall), Math.max(ranUntil, wall.listeningSince()) + target - time);
  }

  byte[] encode() {
    return new ByteWriter().signed(time).signed(inputAt).signed(ranUntil).toArray();
  }

  void restore(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    time = in.signed();
    inputAt = in.signed();
    ranUntil = in.signed();
  }

  private long idleFrom(WallTime wall) {
    return Math.max(inputAt, wall.listeningSince()) + idle;
  }
}
