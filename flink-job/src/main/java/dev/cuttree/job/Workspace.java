package dev.cuttree.job;

import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.job.Entry.Kind;
import dev.cuttree.kafka.Alert;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One graph in working form, and the running of its steps. It belongs to the thread that runs the
 * current step, and touches no stored state.
 *
 * <p>The tree is never stored, or each checkpoint would carry all of it. It depends only on the
 * graph and its numbering, so the first step after a restore builds it again.
 */
final class Workspace {
  /** Less churn than this is never worth a new image. */
  private static final int LEAST_CHURN = 256;

  private final String id;
  private final JobOptions options;
  private final Limits limits;
  private final CutTreeBuilder builder;
  private final Windows windows;
  private final Rejects rejects;
  private final WatchRule watches = new WatchRule();

  private LiveGraph graph;
  private @Nullable Version newest;

  /** Differs from the published checksum if a restore came with another algorithm or engine. */
  private long newestChecksum;

  Workspace(String id, JobOptions options, Limits limits, CutTreeBuilder builder) {
    this.id = id;
    this.options = options;
    this.limits = limits;
    this.builder = builder;
    windows = Windows.of(options);
    rejects = new Rejects(options.topics().edges(), id);
    graph = new LiveGraph(options.weights, windows);
  }

  Outcome run(Step step) throws InterruptedException {
    if (step.saved() != null) {
      restore(step.saved(), step.progress());
    }
    Outcome outcome = new Outcome(step.progress());
    if (step.through() == Windows.NONE) {
      runCommands(step, outcome);
    } else {
      runWindows(step, outcome);
    }
    return outcome;
  }

  private void restore(NavigableMap<Entry, byte[]> saved, Progress progress)
      throws InterruptedException {
    GraphImage.read(between(saved, Kind.IMAGE, 0, 0).values(), graph);
    for (long window = firstWindow(saved, Windows.NONE);
        window != Windows.NEVER;
        window = firstWindow(saved, window + 1)) {
      graph.expire(window);
      new WindowEvents(window, between(saved, Kind.BATCH, window, window))
          .applyTo(graph, Limits.NONE, new Refusals(rejects));
    }
    graph.expire(progress.applied());
    graph.edges.mark();
    between(saved, Kind.WATCH, 0, Windows.NEVER).forEach(watches::restore);
    newest = new Version(graph, builder);
    newestChecksum = TreeRecords.checksumOf(newest);
  }

  private void runCommands(Step step, Outcome outcome) {
    Progress progress = step.progress();
    Stamp stamp =
        progress.version() == 0
            ? null
            : new Stamp(id, progress.version(), windows.endInstant(progress.versionWindow()));
    for (byte[] stored : step.input().values()) {
      WatchCommand command = WatchCommand.decode(stored);
      Watch watch = command.watch();
      if (command.isDrop()) {
        watches.drop(watch.id(), outcome);
        continue;
      }
      String limit = watches.limitAgainst(watch, limits);
      if (limit == null) {
        watches.set(watch, stamp, newest(), outcome, alertsTo(outcome));
      } else {
        String reason = "the graph is at its limit of " + limit;
        outcome.emit(rejects.of(command.origin(), null, reason, watch.toJson()));
      }
    }
    outcome.deletions.addAll(step.input().keySet());
  }

  private void runWindows(Step step, Outcome outcome) throws InterruptedException {
    Progress before = step.progress();
    long late = before.late();
    long churn = before.churn();
    long first = Math.min(firstWindow(step.input(), Windows.NONE), before.due());
    long last = first;
    Refusals refusals = new Refusals(rejects);
    for (long window = first;
        window <= step.through();
        window = Math.min(firstWindow(step.input(), window + 1), graph.due())) {
      WindowEvents events =
          new WindowEvents(window, between(step.input(), Kind.BATCH, window, window));
      churn += graph.expire(window) + events.churn();
      late += events.countBefore(windows.start(window));
      events.applyTo(graph, limits, refusals);
      events.dropRefused(outcome.writes);
      last = window;
    }
    refusals.report(outcome::emit);
    outcome.refused = refusals.pastLimit();

    boolean changed = graph.edges.mark();
    if (changed) {
      publish(before, first, last, late, outcome);
    }
    if (churn > Math.max(LEAST_CHURN, graph.size() / 2) || graph.size() == 0) {
      outcome.image = compact();
      churn = 0;
    }
    outcome.progress =
        new Progress(
            before.version() + (changed ? 1 : 0),
            changed ? last : before.versionWindow(),
            changed ? newestChecksum : before.checksum(),
            last,
            graph.due(),
            changed ? 0 : late,
            churn,
            graph.size());
  }

  private void publish(Progress before, long first, long last, long late, Outcome outcome)
      throws InterruptedException {
    Version previous = newest();
    Version next = new Version(graph, builder);
    Stamp stamp = new Stamp(id, before.version() + 1, windows.endInstant(last));
    Instant start = Instant.ofEpochMilli(windows.start(first));
    outcome.emit(SnapshotRecord.of(stamp, start, last - first + 1, late, previous, next));

    TreeRecords tree = new TreeRecords(previous, newestChecksum, next);
    boolean full =
        before.version() % options.fullTreeEvery == 0 || newestChecksum != before.checksum();
    tree.write(stamp, full, 2 * limits.nameBytes(), outcome.records::add);

    Consumer<Alert> alerts = alertsTo(outcome);
    watches.judge(stamp, next, outcome, alerts);
    new SplitRule(options.splitAt, options.splitSize).judge(stamp, previous, next, alerts);
    new ShiftRule(options.shift).judge(stamp, previous, next, alerts);

    newest = next;
    newestChecksum = tree.checksum();
    outcome.published =
        new Outcome.Published(
            stamp.version(),
            next.vertexCount(),
            next.graph.edgeCount(),
            next.buildMillis,
            next.stages);
  }

  /** Writes a new image, and goes on from it just as a restore would, free of what was dead. */
  private List<byte[]> compact() {
    List<byte[]> image = GraphImage.write(graph);
    graph = new LiveGraph(options.weights, windows);
    GraphImage.read(image, graph);
    newest().follow(graph);
    return image;
  }

  private Version newest() {
    return Objects.requireNonNull(newest, "a workspace's first step restores it");
  }

  private Consumer<Alert> alertsTo(Outcome outcome) {
    return alert -> outcome.emit(new Envelope(id, Envelope.Kind.ALERT, alert.toJson()));
  }

  /** The first window from {@code from} on that has a batch, or {@link Windows#NEVER}. */
  private static long firstWindow(NavigableMap<Entry, byte[]> entries, long from) {
    Entry entry = entries.ceilingKey(Entry.first(Kind.BATCH, from));
    return entry != null && entry.kind() == Kind.BATCH ? entry.window() : Windows.NEVER;
  }

  private static Map<Entry, byte[]> between(
      NavigableMap<Entry, byte[]> entries, Kind kind, long first, long last) {
    return entries.subMap(Entry.first(kind, first), true, Entry.last(kind, last), true);
  }
}
