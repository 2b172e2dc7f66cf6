package dev.cuttree.job.internal.timeline;

import dev.cuttree.job.internal.event.ByteReader;
import dev.cuttree.job.internal.event.ByteWriter;
import dev.cuttree.job.internal.event.SourceClock;
import dev.cuttree.job.internal.settings.TimeSettings;
import dev.cuttree.job.internal.settings.Windows;
import java.util.OptionalInt;

/**
 * One graph's clock. Its own time is the newest on the edges topic, less the lateness, and after
 * {@code --idle} without input it also runs with the wall clock, counting from the last input. A
 * graph that source topics feed has their time, and its own only while they are quiet.
 */
final class Clock {
  /** How often a clock that waits for hidden input looks again. */
  private static final long POLL_MILLIS = 500;

  private final long lateness;
  private final long idle;
  private long time = Windows.NONE;
  private long own = Windows.NONE;

  /** Whether source topics feed the graph, and whether they hold its own time back. */
  private boolean fed;

  private boolean held;

  /** The wall time of the last input. */
  private long inputAt;

  /** The wall time up to which {@link #own} has run. */
  private long ranUntil;

  /** Of the edges topic: that of the last batch, and whether another has ever had one. */
  private int partition = HiddenInput.ANY;

  private boolean scattered;

  Clock(TimeSettings settings) {
    lateness = settings.lateness();
    idle = settings.idle();
  }

  /** The time, or {@link Windows#NONE} before the first event. */
  long time() {
    return time;
  }

  boolean isFed() {
    return fed;
  }

  /** Whether its own time would come into force if the source topics fell quiet. */
  boolean waitsForQuiet() {
    return fed && held && own != Windows.NONE;
  }

  void setFed(boolean bySources) {
    own = fed && !bySources ? Math.max(own, time) : own;
    held = bySources && (held || !fed);
    fed = bySources;
  }

  /**
   * Holds the own time back, or lets it go, while it is open whether source topics feed the graph.
   */
  void awaitSources(boolean waits) {
    held = fed ? held : waits;
    release();
  }

  /** Tells whether that moved the time. */
  boolean follow(SourceClock sources) {
    long before = time;
    held = !sources.quiet();
    time = Math.max(time, sources.time());
    release();
    return time != before;
  }

  void see(long eventTime) {
    own = Math.max(own, eventTime - lateness);
    release();
  }

  void moveTo(long to) {
    own = Math.max(own, to);
    time = Math.max(time, to);
  }

  /** Notes a batch, and returns the partition of the one before if they are the first to differ. */
  OptionalInt noteInput(WallTime wall, int from) {
    runOn(wall);
    inputAt = wall.now();
    ranUntil = wall.now();
    int before = partition;
    boolean news = !scattered && before != HiddenInput.ANY && before != from;
    scattered |= news;
    partition = from;
    return news ? OptionalInt.of(before) : OptionalInt.empty();
  }

  /** Catches up with the wall clock if the graph is idle, and tells whether that moved the time. */
  boolean runOn(WallTime wall) {
    if (idle == 0 || own == Windows.NONE || wall.now() < idleFrom(wall)) {
      return false;
    }
    long until = wall.seenUntil(scattered ? HiddenInput.ANY : partition);
    long elapsed = until - Math.max(ranUntil, wall.listeningSince());
    if (until < idleFrom(wall) || elapsed <= 0) {
      return false;
    }
    own += elapsed;
    ranUntil = until;
    release();
    return true;
  }

  /** The wall time at which the clock shows {@code target} if no input comes, or never. */
  long reaches(long target, WallTime wall) {
    if (idle == 0 || own == Windows.NONE || held) {
      return Windows.NEVER;
    }
    long at = Math.max(idleFrom(wall), Math.max(ranUntil, wall.listeningSince()) + target - own);
    return at > wall.now() ? at : wall.now() + POLL_MILLIS;
  }

  byte[] encode() {
    ByteWriter out = new ByteWriter().signed(time).signed(inputAt).signed(ranUntil);
    return out.signed(own).signed(partition).put(fed ? 1 : 0).put(scattered ? 1 : 0).toArray();
  }

  void restore(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    time = in.signed();
    inputAt = in.signed();
    ranUntil = in.signed();
    own = time;
    // Format 1 ends here.
    if (in.hasMore()) {
      own = in.signed();
      partition = (int) in.signed();
      fed = in.get() != 0;
      held = fed;
      scattered = in.get() != 0;
    }
  }

  private void release() {
    time = held ? time : Math.max(time, own);
  }

  private long idleFrom(WallTime wall) {
    return Math.max(inputAt, wall.listeningSince()) + idle;
  }
}
