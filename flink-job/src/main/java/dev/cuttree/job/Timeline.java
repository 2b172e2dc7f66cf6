package dev.cuttree.job;

import dev.cuttree.job.Entry.Kind;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One graph's input in the order in which it takes effect, and the owner of its stored state.
 *
 * <p>An event is filed under a window when it arrives: its own, or the first open one if it is
 * late. From then on nothing depends on timing, so the output is the same however long builds take.
 * A batch is stored once: it waits under its window, and then stays as the log of what has happened
 * since the graph's image was written.
 */
final class Timeline {
  /** An idle clock is stored this often, so that a restart loses little of the time it has run. */
  private static final long CLOCK_SAVE_MILLIS = 60_000;

  private final Store store;
  private final Windows windows;
  private final Load fullWindow;
  private final Rejects rejects;
  private final boolean skipsAhead;
  private final Clock clock;

  /** The store's keys, in order. */
  private final NavigableSet<Entry> entries = new TreeSet<>();

  /** What each window holds that has not been applied. */
  private final NavigableMap<Long, Load> pending = new TreeMap<>();

  private Progress progress = Progress.START;
  private boolean workspaceRestored;

  /** The first window that has not closed. */
  private long open = Windows.NONE;

  /** How many of the pending windows have closed. */
  private int closed;

  /** What became of a batch's events. */
  record Intake(int taken, int late, int refused) {}

  private record Load(long events, long bytes) {
    static final Load NONE = new Load(0, 0);

    static Load of(byte[] batch) {
      return new Load(new Batch(batch).size(), batch.length);
    }

    Load plus(Load other) {
      return new Load(events + other.events, bytes + other.bytes);
    }

    boolean fitsInto(Load room) {
      return events <= room.events && bytes <= room.bytes;
    }
  }

  Timeline(String graph, Store store, JobOptions options, Limits limits) throws Exception {
    this.store = store;
    fullWindow = new Load(limits.windowEvents(), limits.windowBytes());
    windows = Windows.of(options);
    rejects = new Rejects(options.topics().edges(), graph);
    skipsAhead = options.catchUp == JobOptions.CatchUp.LATEST;
    clock = new Clock(options);
    store.entries().forEach(entries::add);
    if (entries.contains(Entry.CLOCK)) {
      clock.restore(store.get(Entry.CLOCK));
    }
    if (entries.contains(Entry.PROGRESS)) {
      progress = Progress.decode(store.get(Entry.PROGRESS));
    }
    for (Entry entry : between(Kind.BATCH, progress.applied() + 1, Windows.NEVER)) {
      pending.merge(entry.window(), Load.of(store.get(entry)), Load::plus);
    }
    closeWindows();
  }

  /** Files a batch's events, moving the clock event by event. */
  Intake addBatch(byte[] bytes, WallTime wall, Consumer<Envelope> out) throws Exception {
    Batch batch = new Batch(bytes);
    wall.noteRecord(batch.header().timestamp());
    clock.noteInput(wall);
    closeWindows();
    Refusals refusals = new Refusals(rejects);
    int late = 0;
    long newest = newestIfInOneWindow(bytes);
    if (newest != Windows.NONE) {
      clock.see(newest);
      file(windows.holding(newest), bytes);
    } else {
      late = fileEachEvent(batch, refusals);
    }
    if (batch.header().movesClock()) {
      clock.see(batch.header().time());
    }
    saveClock();
    refusals.report(out);
    return new Intake(batch.size() - refusals.pastLimit(), late, refusals.pastLimit());
  }

  /** Files a command behind the windows that have closed, and ahead of those that have not. */
  void addCommand(byte[] command, WallTime wall) throws Exception {
    runOn(wall);
    put(nextEntry(Kind.COMMAND, open), command);
  }

  /** Lets the clock of an idle graph run. */
  void runOn(WallTime wall) throws Exception {
    if (clock.runOn(wall)) {
      saveClock();
    }
  }

  /** Closes every window that holds events, because no more input will come. */
  void closeLastWindow() throws Exception {
    if (!pending.isEmpty()) {
      clock.moveTo(windows.end(pending.lastKey()));
      saveClock();
    }
  }

  /** The wall time at which to call {@link #runOn}, should no input come first. */
  long wakeAt(WallTime wall) {
    long next = nextWindow();
    long at = next == Windows.NEVER ? next : clock.reaches(windows.end(next), wall);
    return at == Windows.NEVER ? at : Math.min(at, wall.now() + CLOCK_SAVE_MILLIS);
  }

  /** How many closed windows wait to be applied; expiry alone counts as at most one. */
  int waiting() {
    return closed + (progress.due() < open && !pending.containsKey(progress.due()) ? 1 : 0);
  }

  /** Whether nothing is left of the graph but its clock and its version number. */
  boolean isDormant() {
    return progress.size() == 0 && pending.isEmpty() && all(Kind.WATCH).isEmpty();
  }

  boolean hasStep() {
    return nextWindow() < open || !all(Kind.COMMAND).isEmpty();
  }

  /** The next step. There must be one, and its outcome must be committed before another begins. */
  Step nextStep() throws Exception {
    long next = nextWindow();
    NavigableSet<Entry> commands = between(Kind.COMMAND, Windows.NONE, next);
    if (!commands.isEmpty()) {
      return new Step(progress, saved(), read(commands), Windows.NONE, progress.size());
    }
    NavigableSet<Entry> later = all(Kind.COMMAND);
    long through = skipsAhead ? (later.isEmpty() ? open : later.first().window()) - 1 : next;
    Load taken = Load.NONE;
    for (Map.Entry<Long, Load> window : pending.headMap(through, true).entrySet()) {
      Load more = taken.plus(window.getValue());
      if (window.getKey() > next && !more.fitsInto(fullWindow)) {
        // A step's input is read into memory, so a longer backlog takes several.
        through = window.getKey() - 1;
        break;
      }
      taken = more;
    }
    long size = progress.size() + taken.events();
    return new Step(progress, saved(), read(between(Kind.BATCH, next, through)), through, size);
  }

  void commit(Outcome outcome) throws Exception {
    progress = outcome.progress;
    put(Entry.PROGRESS, progress.encode());
    Map<Long, Load> applied = pending.headMap(progress.applied(), true);
    closed -= applied.size();
    applied.clear();
    for (Map.Entry<Entry, byte[]> write : outcome.writes.entrySet()) {
      put(write.getKey(), write.getValue());
    }
    remove(outcome.deletions);
    if (outcome.image != null) {
      remove(List.copyOf(all(Kind.IMAGE)));
      remove(List.copyOf(between(Kind.BATCH, Windows.NONE, progress.applied())));
      for (byte[] segment : outcome.image) {
        put(nextEntry(Kind.IMAGE, 0), segment);
      }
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
    boolean fits = window >= open && Load.of(bytes).fitsInto(room(window));
    while (fits && batch.next()) {
      fits = batch.time() >= start && batch.time() < end;
      newest = Math.max(newest, batch.time());
    }
    return fits ? newest : Windows.NONE;
  }

  /** Splits a batch by window, and returns how many of its events are late. */
  private int fileEachEvent(Batch batch, Refusals refusals) throws Exception {
    Long2ObjectMap<Batch.Builder> parts = new Long2ObjectOpenHashMap<>();
    int late = 0;
    while (batch.next()) {
      long own = windows.holding(batch.time());
      long window = Math.max(own, open);
      Batch.Builder part = parts.computeIfAbsent(window, unused -> new Batch.Builder());
      Load room = room(window);
      if (part.size() >= room.events()) {
        refusals.pastLimit(batch, "--max-window-events", fullWindow.events(), "events a window");
        continue;
      } else if (part.eventBytes() >= room.bytes()) {
        refusals.pastLimit(batch, "--max-name-mb", fullWindow.bytes() >> 20, "MB a window");
        continue;
      }
      part.copy(batch);
      late += own < window ? 1 : 0;
      clock.see(batch.time());
      closeWindows();
    }
    for (Long2ObjectMap.Entry<Batch.Builder> part : parts.long2ObjectEntrySet()) {
      if (part.getValue().size() > 0) {
        file(part.getLongKey(), part.getValue().build(batch.header()));
      }
    }
    return late;
  }

  private Load room(long window) {
    Load held = pending.getOrDefault(window, Load.NONE);
    return new Load(fullWindow.events() - held.events(), fullWindow.bytes() - held.bytes());
  }

  private void file(long window, byte[] batch) throws Exception {
    put(nextEntry(Kind.BATCH, window), batch);
    if (window < open && !pending.containsKey(window)) {
      closed++;
    }
    pending.merge(window, Load.of(batch), Load::plus);
  }

  private void saveClock() throws Exception {
    closeWindows();
    put(Entry.CLOCK, clock.encode());
  }

  private void closeWindows() {
    long now = clock.time() == Windows.NONE ? Windows.NONE : windows.holding(clock.time());
    if (now > open) {
      closed += pending.subMap(open, now).size();
      open = now;
    }
  }

  /** The first window in which the graph may change. */
  private long nextWindow() {
    return Math.min(pending.isEmpty() ? Windows.NEVER : pending.firstKey(), progress.due());
  }

  private @Nullable NavigableMap<Entry, byte[]> saved() throws Exception {
    if (workspaceRestored) {
      return null;
    }
    workspaceRestored = true;
    NavigableMap<Entry, byte[]> saved = read(all(Kind.IMAGE));
    saved.putAll(read(between(Kind.BATCH, Windows.NONE, progress.applied())));
    saved.putAll(read(all(Kind.WATCH)));
    return saved;
  }

  private NavigableSet<Entry> all(Kind kind) {
    return between(kind, Windows.NONE, Windows.NEVER);
  }

  private NavigableSet<Entry> between(Kind kind, long first, long last) {
    return entries.subSet(Entry.first(kind, first), true, Entry.last(kind, last), true);
  }

  private Entry nextEntry(Kind kind, long window) {
    NavigableSet<Entry> earlier = between(kind, window, window);
    return new Entry(kind, window, earlier.isEmpty() ? 0 : earlier.last().number() + 1);
  }

  private NavigableMap<Entry, byte[]> read(Iterable<Entry> wanted) throws Exception {
    NavigableMap<Entry, byte[]> values = new TreeMap<>();
    for (Entry entry : wanted) {
      values.put(entry, store.get(entry));
    }
    return values;
  }

  private void put(Entry entry, byte[] value) throws Exception {
    store.put(entry, value);
    entries.add(entry);
  }

  private void remove(List<Entry> gone) throws Exception {
    for (Entry entry : gone) {
      store.remove(entry);
      entries.remove(entry);
    }
  }
}
