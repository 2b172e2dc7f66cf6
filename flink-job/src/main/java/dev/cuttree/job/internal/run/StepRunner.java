package dev.cuttree.job.internal.run;

import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.job.internal.alert.Rules;
import dev.cuttree.job.internal.build.Version;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.job.internal.event.RefusedEvents;
import dev.cuttree.job.internal.event.Rejects;
import dev.cuttree.job.internal.event.WatchCommand;
import dev.cuttree.job.internal.graph.GraphImage;
import dev.cuttree.job.internal.graph.LiveGraph;
import dev.cuttree.job.internal.graph.WindowEvents;
import dev.cuttree.job.internal.publish.SnapshotRecord;
import dev.cuttree.job.internal.publish.TreeRecords;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.state.GraphProgress;
import dev.cuttree.job.internal.state.StateKey;
import dev.cuttree.job.internal.state.StateKey.Kind;
import dev.cuttree.job.internal.state.Step;
import dev.cuttree.job.internal.state.StepResult;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One graph in working form, and the running of its steps. It belongs to the thread that runs the
 * current step, and touches no stored state.
 *
 * <p>The tree is never stored, or each checkpoint would carry all of it. It depends only on the
 * graph and its numbering, so the first step after a restore builds it again.
 */
public final class StepRunner {
  /** Less churn than this is never worth a new image. */
  private static final int LEAST_CHURN = 256;

  private final String id;
  private final JobSettings settings;
  private final Limits limits;
  private final CutTreeBuilder builder;
  private final Windows windows;
  private final Rejects rejects;
  private final Rules rules;

  private LiveGraph graph;
  private @Nullable Version newest;

  /** Differs from the published checksum if a restore came with another algorithm or engine. */
  private long newestChecksum;

  public StepRunner(String id, JobSettings settings, CutTreeBuilder builder) {
    this.id = id;
    this.settings = settings;
    limits = settings.limits();
    this.builder = builder;
    windows = settings.time().windows();
    rejects = new Rejects(settings.topics().edges(), id);
    rules = new Rules(settings.rules(), windows);
    graph = new LiveGraph(settings.weights(), settings.ties(), windows);
  }

  public StepResult run(Step step) throws InterruptedException {
    if (step.saved() != null) {
      restore(step.saved(), step.progress());
    }
    StepResult result = new StepResult(step.progress());
    if (step.through() == Windows.NONE) {
      runCommands(step, result);
    } else {
      runWindows(step, result);
    }
    result.heapBytes = graph.heapBytes() + newest().heapBytes() + rules.heapBytes();
    return result;
  }

  private void restore(NavigableMap<StateKey, byte[]> saved, GraphProgress progress)
      throws InterruptedException {
    GraphImage.read(between(saved, Kind.IMAGE, 0, 0).values(), graph);
    for (long window = firstWindow(saved, Windows.NONE);
        window != Windows.NEVER;
        window = firstWindow(saved, window + 1)) {
      graph.expire(window);
      new WindowEvents(window, between(saved, Kind.BATCH, window, window))
          .applyTo(graph, Limits.NONE, new RefusedEvents(rejects));
    }
    graph.expire(progress.applied());
    graph.edges.mark();
    saved.forEach(rules::restore);
    newest = new Version(graph, builder);
    newestChecksum = TreeRecords.checksumOf(newest);
  }

  private void runCommands(Step step, StepResult result) {
    GraphProgress progress = step.progress();
    VersionId version =
        progress.version() == 0
            ? null
            : new VersionId(id, progress.version(), windows.endInstant(progress.versionWindow()));
    if (step.wholeTree() && version != null) {
      new TreeRecords(newest(), newestChecksum, newest())
          .write(version, true, 2 * limits.nameBytes(), result.records::add);
      result.wroteWholeTree = true;
      result.progress = progress.withChecksum(newestChecksum);
    }
    for (byte[] stored : step.input().values()) {
      WatchCommand command = WatchCommand.decode(stored);
      String limit = rules.obey(command, version, newest(), limits, result);
      if (limit != null) {
        String reason = "the graph is at its limit of " + limit;
        result.emit(rejects.of(command.origin(), null, reason, command.watch().toJson()));
      }
    }
    result.deletions.addAll(step.input().keySet());
  }

  private void runWindows(Step step, StepResult result) throws InterruptedException {
    GraphProgress before = step.progress();
    long late = before.late();
    long churn = before.churn();
    long first = Math.min(firstWindow(step.input(), Windows.NONE), before.due());
    long last = first;
    RefusedEvents refusals = new RefusedEvents(rejects);
    for (long window = first;
        window <= step.through();
        window = Math.min(firstWindow(step.input(), window + 1), graph.due())) {
      WindowEvents events =
          new WindowEvents(window, between(step.input(), Kind.BATCH, window, window));
      churn += graph.expire(window) + events.churn();
      late += events.countBefore(windows.start(window));
      events.applyTo(graph, limits, refusals);
      events.dropRefused(result.writes);
      last = window;
    }
    refusals.report(result::emit);
    result.refused = refusals.pastLimit();

    boolean changed = graph.edges.mark();
    if (changed) {
      publish(step, first, last, late, result);
    }
    if (churn > Math.max(LEAST_CHURN, graph.size() / 2) || graph.size() == 0) {
      result.image = compact();
      churn = 0;
    }
    long due = graph.due();
    if (newest().vertexCount() == 0) {
      due = Math.min(due, rules.forgetPeaks(last, result));
    }
    result.progress =
        new GraphProgress(
            before.version() + (changed ? 1 : 0),
            changed ? last : before.versionWindow(),
            changed ? newestChecksum : before.checksum(),
            last,
            due,
            changed ? 0 : late,
            churn,
            graph.size());
  }

  private void publish(Step step, long first, long last, long late, StepResult result)
      throws InterruptedException {
    GraphProgress before = step.progress();
    Version previous = newest();
    Version next = new Version(graph, builder);
    VersionId version = new VersionId(id, before.version() + 1, windows.endInstant(last));
    Instant start = Instant.ofEpochMilli(windows.start(first));
    result.emit(
        SnapshotRecord.of(
            version, start, last - first + 1, late, previous, next, settings.rules()));

    TreeRecords tree = new TreeRecords(previous, newestChecksum, next);
    boolean full =
        step.wholeTree()
            || before.version() % settings.build().fullTreeEvery() == 0
            || newestChecksum != before.checksum();
    tree.write(version, full, 2 * limits.nameBytes(), result.records::add);
    result.wroteWholeTree = full;

    rules.judge(version, previous, next, result);

    newest = next;
    newestChecksum = tree.checksum();
    result.published =
        new StepResult.Published(
            version.version(),
            next.vertexCount(),
            next.graph.edgeCount(),
            next.buildMillis,
            next.stages);
  }

  /** Writes a new image, and goes on from it just as a restore would, free of what was dead. */
  private List<byte[]> compact() {
    List<byte[]> image = GraphImage.write(graph);
    graph = new LiveGraph(settings.weights(), settings.ties(), windows);
    GraphImage.read(image, graph);
    newest().follow(graph);
    return image;
  }

  private Version newest() {
    return Objects.requireNonNull(newest, "a runner's first step restores it");
  }

  /** The first window from {@code from} on that has a batch, or {@link Windows#NEVER}. */
  private static long firstWindow(NavigableMap<StateKey, byte[]> entries, long from) {
    StateKey entry = entries.ceilingKey(StateKey.first(Kind.BATCH, from));
    return entry != null && entry.kind() == Kind.BATCH ? entry.window() : Windows.NEVER;
  }

  private static Map<StateKey, byte[]> between(
      NavigableMap<StateKey, byte[]> entries, Kind kind, long first, long last) {
    return entries.subMap(StateKey.first(kind, first), true, StateKey.last(kind, last), true);
  }
}
