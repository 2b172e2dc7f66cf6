package dev.cuttree.job.internal.timeline;

import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.state.GraphProgress;
import dev.cuttree.job.internal.state.GraphState;
import dev.cuttree.job.internal.state.IndexedState;
import dev.cuttree.job.internal.state.StateKey;
import dev.cuttree.job.internal.state.StateKey.Kind;
import dev.cuttree.job.internal.state.Step;
import dev.cuttree.job.internal.state.StepResult;
import dev.cuttree.job.internal.timeline.Backlog.Load;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Hands out one graph's closed windows and watch commands as steps, in order, and stores what they
 * gave. A batch is stored once: it waits under its window, and then stays as the log of what has
 * happened since the graph's image was written.
 */
public final class StepQueue {
  final Backlog backlog;
  private final String graph;
  private final IndexedState state;
  private final boolean skipsAhead;
  private final WholeTrees wholeTrees;
  private GraphProgress progress = GraphProgress.START;
  private boolean runnerRestored;

  StepQueue(String graph, IndexedState state, JobSettings settings) throws Exception {
    this.graph = graph;
    this.state = state;
    skipsAhead = settings.time().skipsAhead();
    if (state.has(StateKey.PROGRESS)) {
      progress = GraphProgress.decode(state.get(StateKey.PROGRESS));
    }
    wholeTrees = new WholeTrees(state, settings.time().fullTreeAge());
    backlog = new Backlog(state, progress.applied(), settings.limits());
  }

  /** How many closed windows wait to be applied; expiry alone counts as at most one. */
  public int waiting() {
    long due = progress.due();
    return backlog.closed() + (due < backlog.open() && !backlog.pending().containsKey(due) ? 1 : 0);
  }

  /** Whether nothing is left of the graph but its clock and its version number. */
  public boolean isDormant() {
    return progress.size() == 0
        && state.all(Kind.PEAK).isEmpty()
        && backlog.pending().isEmpty()
        && state.all(Kind.WATCH).isEmpty();
  }

  public boolean hasStep() {
    return hasInput() || hasGap() || (wholeTrees.isOverdue() && !isDormant());
  }

  public void advanceTo(long wallTime) throws Exception {
    wholeTrees.advanceTo(wallTime, progress.version() > 0);
  }

  /** Roughly the size of the next step, without reading it. */
  public long nextSize() {
    Map.Entry<Long, Load> first = backlog.pending().firstEntry();
    return progress.size()
        + (first == null || first.getKey() >= backlog.open() ? 0 : first.getValue().events());
  }

  /** Makes the next step carry all that a new runner needs. */
  public void forgetRunner() {
    runnerRestored = false;
  }

  /** Has the next step report lost output, and with {@code tree} write the newest tree whole. */
  public static void fileGap(GraphState stored, Envelope report, boolean tree) throws Exception {
    new IndexedState(stored).append(Kind.GAP, tree ? 1 : 0, report.body());
  }

  /** The next step. There must be one, and its result must be committed before another begins. */
  public Step nextStep() throws Exception {
    if (hasGap() || !hasInput()) {
      boolean tree = !hasGap() || !state.between(Kind.GAP, 1, 1).isEmpty();
      return new Step(progress, saved(), new TreeMap<>(), Windows.NONE, tree, progress.size());
    }
    long next = nextWindow();
    NavigableSet<StateKey> commands = state.between(Kind.COMMAND, Windows.NONE, next);
    if (!commands.isEmpty()) {
      return new Step(
          progress, saved(), state.read(commands), Windows.NONE, false, progress.size());
    }
    NavigableSet<StateKey> later = state.all(Kind.COMMAND);
    long through =
        skipsAhead ? (later.isEmpty() ? backlog.open() : later.first().window()) - 1 : next;
    Load taken = Load.NONE;
    for (Map.Entry<Long, Load> window : backlog.pending().headMap(through, true).entrySet()) {
      Load more = taken.plus(window.getValue());
      if (window.getKey() > next && !more.fitsInto(backlog.fullWindow())) {
        // A step's input is read into memory, so a longer backlog takes several.
        through = window.getKey() - 1;
        break;
      }
      taken = more;
    }
    NavigableMap<StateKey, byte[]> batches = state.read(state.between(Kind.BATCH, next, through));
    return new Step(
        progress, saved(), batches, through, wholeTrees.isDue(), progress.size() + taken.events());
  }

  public void commit(StepResult result) throws Exception {
    for (byte[] report : state.read(state.all(Kind.GAP)).descendingMap().values()) {
      result.records.add(0, () -> new Envelope(graph, Envelope.Kind.REJECT, report));
    }
    state.remove(state.all(Kind.GAP));
    if (result.wroteWholeTree) {
      wholeTrees.written();
    }
    progress = result.progress;
    state.put(StateKey.PROGRESS, progress.encode());
    backlog.dropThrough(progress.applied());
    for (Map.Entry<StateKey, byte[]> write : result.writes.entrySet()) {
      state.put(write.getKey(), write.getValue());
    }
    state.remove(result.deletions);
    if (result.image != null) {
      state.remove(state.all(Kind.IMAGE));
      state.remove(log());
      for (byte[] segment : result.image) {
        state.append(Kind.IMAGE, 0, segment);
      }
    }
  }

  /** The wall time at which the newest tree is to be written again, or never. */
  long repeatAt() {
    return wholeTrees.repeatAt();
  }

  private boolean hasInput() {
    return nextWindow() < backlog.open() || !state.all(Kind.COMMAND).isEmpty();
  }

  private boolean hasGap() {
    return !state.all(Kind.GAP).isEmpty();
  }

  /** The first window in which the graph may change. */
  long nextWindow() {
    NavigableMap<Long, Load> pending = backlog.pending();
    return Math.min(pending.isEmpty() ? Windows.NEVER : pending.firstKey(), progress.due());
  }

  private @Nullable NavigableMap<StateKey, byte[]> saved() throws Exception {
    if (runnerRestored) {
      return null;
    }
    runnerRestored = true;
    NavigableMap<StateKey, byte[]> saved = state.read(state.all(Kind.IMAGE));
    saved.putAll(state.read(log()));
    for (Kind ofRules : List.of(Kind.WATCH, Kind.PEAK, Kind.EROSION)) {
      saved.putAll(state.read(state.all(ofRules)));
    }
    return saved;
  }

  private NavigableSet<StateKey> log() {
    return state.between(Kind.BATCH, Windows.NONE, progress.applied());
  }
}
