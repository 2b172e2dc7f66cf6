package dev.cuttree.job.internal.run;

import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.TreeUpdate;
import dev.cuttree.engine.internal.findings.EnclaveFinder;
import dev.cuttree.job.internal.alert.Rules;
import dev.cuttree.job.internal.build.LiveTree;
import dev.cuttree.job.internal.build.Transition;
import dev.cuttree.job.internal.build.Version;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.job.internal.event.RefusedEvents;
import dev.cuttree.job.internal.event.Rejects;
import dev.cuttree.job.internal.event.WatchCommand;
import dev.cuttree.job.internal.graph.GraphImage;
import dev.cuttree.job.internal.graph.LiveGraph;
import dev.cuttree.job.internal.graph.WindowEvents;
import dev.cuttree.job.internal.publish.Checksums;
import dev.cuttree.job.internal.publish.SnapshotRecord;
import dev.cuttree.job.internal.publish.TreeRecords;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.Updates;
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
 * <p>The tree is never stored, or each checkpoint would carry all of it. The first step after a
 * restore builds it again.
 */
public final class StepRunner {
  /** Less churn than this is never worth a new image. */
  private static final int LEAST_CHURN = 256;

  private final String id;
  private final JobSettings settings;
  private final Limits limits;
  private final CutTreeBuilder builder;
  private final long mendingHeap;
  private final Windows windows;
  private final Rejects rejects;
  private final Rules rules;

  private LiveGraph graph;
  private @Nullable LiveTree tree;

  /** Differs from the published one after a restore that built another, equally valid tree. */
  private long newestChecksum;

  public StepRunner(String id, JobSettings settings, CutTreeBuilder builder, long heapBytes) {
    this.id = id;
    this.settings = settings;
    limits = settings.limits();
    this.builder = builder;
    mendingHeap = settings.build().mendingHeap(heapBytes);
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
    result.heapBytes = graph.heapBytes() + tree().heapBytes() + rules.heapBytes();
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
    saved.forEach(rules::restore);
    EnclaveFinder finder = settings.rules().enclavesIfOn();
    tree = new LiveTree(graph, builder, finder, mendingHeap);
    newestChecksum = Checksums.of(tree);
  }

  private void runCommands(Step step, StepResult result) {
    GraphProgress progress = step.progress();
    VersionId version =
        progress.version() == 0
            ? null
            : new VersionId(id, progress.version(), windows.endInstant(progress.versionWindow()));
    if (step.wholeTree() && version != null) {
      TreeRecords.full(tree(), newestChecksum)
          .write(version, 2 * limits.nameBytes(), result.records::add);
      result.wroteWholeTree = true;
      result.progress = progress.withChecksum(newestChecksum);
    }
    for (byte[] stored : step.input().values()) {
      WatchCommand command = WatchCommand.decode(stored);
      String limit = rules.obey(command, version, tree(), limits, result);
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

    Transition transition = tree().advance();
    boolean changed = transition != null;
    if (transition != null) {
      publish(step, transition, first, last, late, result);
    }
    if (churn > Math.max(LEAST_CHURN, graph.size() / 2) || graph.size() == 0) {
      result.image = compact();
      churn = 0;
    }
    long due = graph.due();
    if (tree().newest().vertexCount() == 0) {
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

  private void publish(
      Step step, Transition transition, long first, long last, long late, StepResult result)
      throws InterruptedException {
    GraphProgress before = step.progress();
    Version next = transition.next();
    TreeUpdate update = transition.update();
    VersionId version = new VersionId(id, before.version() + 1, windows.endInstant(last));
    Instant start = Instant.ofEpochMilli(windows.start(first));
    result.emit(
        SnapshotRecord.of(
            version, start, last - first + 1, late, transition.previous(), next, settings.rules()));

    boolean full =
        step.wholeTree()
            || before.version() % settings.build().fullTreeEvery() == 0
            || newestChecksum != before.checksum();
    newestChecksum = Checksums.after(update, tree(), newestChecksum);
    TreeRecords rows =
        full
            ? TreeRecords.full(tree(), newestChecksum)
            : TreeRecords.delta(tree(), update, newestChecksum);
    rows.write(version, 2 * limits.nameBytes(), result.records::add);
    result.wroteWholeTree = full;

    rules.judge(version, transition, tree(), result);

    result.published =
        new StepResult.Published(
            version.version(),
            next.vertexCount(),
            next.edgeCount(),
            settings.build().updates() == Updates.REBUILD
                ? TreeUpdate.Method.REBUILT
                : update.method(),
            transition.buildMillis(),
            update.stages());
  }

  /** Writes a new image, and goes on from it just as a restore would, free of what was dead. */
  private List<byte[]> compact() {
    List<byte[]> image = GraphImage.write(graph);
    graph = new LiveGraph(settings.weights(), settings.ties(), windows);
    GraphImage.read(image, graph);
    tree().follow(graph);
    return image;
  }

  private LiveTree tree() {
    return Objects.requireNonNull(tree, "a runner's first step restores it");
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
