package dev.cuttree.job.internal.timeline;

import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.RefusedEvents;
import dev.cuttree.job.internal.event.Rejects;
import dev.cuttree.job.internal.event.SourceClock;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.SourceFields;
import dev.cuttree.job.internal.settings.SourceSettings;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.state.GraphState;
import dev.cuttree.job.internal.state.IndexedState;
import dev.cuttree.job.internal.state.StateKey;
import dev.cuttree.job.internal.state.StateKey.Kind;
import dev.cuttree.job.internal.timeline.Backlog.Load;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One graph's input in the order in which it takes effect.
 *
 * <p>An event is filed under a window when it arrives: its own, or the first open one if it is
 * late. From then on nothing depends on timing, so the output is the same however long builds take.
 */
public final class Timeline {
  private static final Logger LOG = LoggerFactory.getLogger(Timeline.class);

  /** An idle clock is stored this often, so that a restart loses little of the time it has run. */
  private static final long CLOCK_SAVE_MILLIS = 60_000;

  private final IndexedState state;
  private final Windows windows;
  private final Rejects rejects;
  private final boolean graphsAreNamedBySources;
  private final Clock clock;
  private final StepQueue steps;
  private final Backlog backlog;

  /**
   * What became of a batch's events.
   *
   * @param scattered whether it is the graph's first on another partition
   */
  public record Intake(int taken, int late, int refused, boolean scattered) {}

  public Timeline(String graph, GraphState stored, JobSettings settings) throws Exception {
    state = new IndexedState(stored);
    windows = settings.time().windows();
    rejects = new Rejects(settings.topics().edges(), graph);
    clock = new Clock(settings.time());
    steps = new StepQueue(graph, state, settings);
    backlog = steps.backlog;
    if (state.has(StateKey.CLOCK)) {
      clock.restore(state.get(StateKey.CLOCK));
    }
    SourceSettings sources = settings.sources();
    clock.setFed(sources.feeds(graph) || (clock.isFed() && !sources.topics().isEmpty()));
    graphsAreNamedBySources = sources.fields().has(SourceFields.Role.GRAPH);
    clock.awaitSources(graphsAreNamedBySources && clock.time() == Windows.NONE);
    closeWindows();
  }

  public StepQueue steps() {
    return steps;
  }

  /** Files a batch's events, moving the clock event by event. */
  public Intake addBatch(byte[] bytes, WallTime wall, Consumer<Envelope> out) throws Exception {
    Batch batch = new Batch(bytes);
    boolean scattered = false;
    if (batch.header().isOfSources()) {
      clock.setFed(true);
      clock.follow(new SourceClock(batch.header().time(), false));
    } else {
      // A heartbeat alone must not make a backlog late that the source topics have yet to deliver.
      clock.awaitSources(
          graphsAreNamedBySources && clock.time() == Windows.NONE && batch.size() == 0);
      scattered = noteInput(batch.header(), wall);
    }
    closeWindows();
    RefusedEvents refusals = new RefusedEvents(rejects);
    int late = 0;
    long newest = newestIfInOneWindow(bytes);
    if (newest != Windows.NONE) {
      see(batch, newest);
      backlog.file(windows.holding(newest), bytes);
    } else {
      late = fileEachEvent(batch, refusals);
    }
    if (batch.header().movesClock()) {
      clock.see(batch.header().time());
    }
    saveClock();
    refusals.report(out);
    return new Intake(batch.size() - refusals.pastLimit(), late, refusals.pastLimit(), scattered);
  }

  /** Files a command behind the windows that have closed, and ahead of those that have not. */
  public void addCommand(byte[] command, WallTime wall) throws Exception {
    runOn(wall);
    state.append(Kind.COMMAND, backlog.open(), command);
  }

  /** Moves the clock of a graph that source topics feed. */
  public void follow(SourceClock sources) throws Exception {
    if (clock.isFed() && clock.follow(sources)) {
      saveClock();
    }
  }

  /** The watermark at which to call {@link #follow}, should no input come first, or never. */
  public long followAt(long watermark) {
    long next = steps.nextWindow();
    if (!clock.isFed() || next == Windows.NEVER || watermark >= SourceClock.UNRESTRAINED) {
      return Windows.NEVER;
    }
    return clock.waitsForQuiet() ? watermark + 1 : SourceClock.reaching(windows.end(next));
  }

  /** Lets the clock of an idle graph run. */
  public void runOn(WallTime wall) throws Exception {
    if (clock.runOn(wall)) {
      saveClock();
    }
  }

  /** Closes every window that holds events, because no more input will come. */
  public void closeLastWindow() throws Exception {
    if (!backlog.pending().isEmpty()) {
      clock.moveTo(windows.end(backlog.pending().lastKey()));
      saveClock();
    }
  }

  /** The wall time at which to call {@link #runOn}, should no input come first. */
  public long wakeAt(WallTime wall) {
    long next = steps.nextWindow();
    long at = next == Windows.NEVER ? next : clock.reaches(windows.end(next), wall);
    return Math.min(
        at == Windows.NEVER ? at : Math.min(at, wall.now() + CLOCK_SAVE_MILLIS), steps.repeatAt());
  }

  private boolean noteInput(Batch.Header header, WallTime wall) {
    wall.noteRecord(header.timestamp());
    int partition = header.origin().partition();
    OptionalInt other = clock.noteInput(wall, partition);
    if (other.isPresent()) {
      LOG.warn(
          "Graph {} has batches on partitions {} and {} of {}, so they may overtake each other and be late. Key them by the graph's id, and give kcat and other librdkafka clients partitioner=murmur2_random.",
          Words.spoken(rejects.graph()),
          other.getAsInt(),
          partition,
          rejects.topic());
    }
    return other.isPresent();
  }

  /** The events of source topics have moved their clock already. */
  private void see(Batch batch, long time) {
    if (!batch.header().isOfSources()) {
      clock.see(time);
    }
  }

  /** The common case, in which a batch is stored as it came; otherwise {@link Windows#NONE}. */
  private long newestIfInOneWindow(byte[] bytes) {
    Batch batch = new Batch(bytes);
    if (!batch.next()) {
      return Windows.NONE;
    }
    long newest = batch.time();
    long window = windows.holding(batch.time());
    long start = windows.start(window);
    long end = windows.end(window);
    boolean fits = window >= backlog.open() && Load.of(bytes).fitsInto(backlog.room(window));
    while (fits && batch.next()) {
      fits = batch.time() >= start && batch.time() < end;
      newest = Math.max(newest, batch.time());
    }
    return fits ? newest : Windows.NONE;
  }

  /** Splits a batch by window, and returns how many of its events are late. */
  private int fileEachEvent(Batch batch, RefusedEvents refusals) throws Exception {
    Long2ObjectMap<Batch.Builder> parts = new Long2ObjectOpenHashMap<>();
    int late = 0;
    while (batch.next()) {
      long own = windows.holding(batch.time());
      long window = Math.max(own, backlog.open());
      Batch.Builder part = parts.computeIfAbsent(window, unused -> new Batch.Builder());
      Load room = backlog.room(window);
      if (part.size() >= room.events()) {
        refusals.pastLimit(
            batch, "--max-window-events", backlog.fullWindow().events(), "events a window");
        continue;
      } else if (part.eventBytes() >= room.bytes()) {
        refusals.pastLimit(
            batch, "--max-name-mb", backlog.fullWindow().bytes() >> 20, "MB a window");
        continue;
      }
      part.copy(batch);
      late += own < window ? 1 : 0;
      see(batch, batch.time());
      closeWindows();
    }
    for (Long2ObjectMap.Entry<Batch.Builder> part : parts.long2ObjectEntrySet()) {
      if (part.getValue().size() > 0) {
        backlog.file(part.getLongKey(), part.getValue().build(batch.header()));
      }
    }
    return late;
  }

  private void saveClock() throws Exception {
    closeWindows();
    state.put(StateKey.CLOCK, clock.encode());
  }

  private void closeWindows() {
    if (clock.time() != Windows.NONE) {
      backlog.closeBefore(windows.holding(clock.time()));
    }
  }
}
