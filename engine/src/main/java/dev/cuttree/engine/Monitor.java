package dev.cuttree.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.LongAdder;

/** Watches one build: its progress, its cost per stage, and whether it should stop. */
final class Monitor {
  private static final int REPORTS = 1000;

  private final Thread owner = Thread.currentThread();
  private final Progress progress;
  private final long total;
  private final LongAdder work = new LongAdder();
  private final Map<String, Stage> stages = new LinkedHashMap<>();
  private volatile boolean aborted;
  private long stageStart = System.nanoTime();
  private long doneBeforeStage;
  private long done;
  private long foreseen;
  private long reported;

  Monitor(Progress progress, long total) {
    this.progress = progress;
    this.total = total;
  }

  /** Throws if the building thread was interrupted, or another thread of the build has failed. */
  void checkStop() {
    if (aborted || owner.isInterrupted()) {
      throw new CancellationException();
    }
  }

  void abort() {
    aborted = true;
  }

  void worked(long arcs) {
    work.add(arcs);
  }

  synchronized void found(long cuts) {
    done += cuts;
    report();
  }

  /** Counts, for progress only, cuts that a pass has seen but not applied; negative once it has. */
  synchronized void foresee(long cuts) {
    foreseen += cuts;
    report();
  }

  private void report() {
    long reached = done + foreseen;
    if (reached - reported > total / REPORTS && reached < total) {
      reported = reached;
      progress.report(reached, total);
    }
  }

  /** Books the time and the cuts since the last call to a stage, which may have run before. */
  synchronized void endStage(String name) {
    long now = System.nanoTime();
    stages.merge(
        name,
        new Stage(name, (double) (now - stageStart) / 1e6, done - doneBeforeStage),
        (a, b) -> new Stage(name, a.millis() + b.millis(), a.cuts() + b.cuts()));
    stageStart = now;
    doneBeforeStage = done;
    checkStop();
  }

  synchronized Build finish(CutTree tree) {
    progress.report(total, total);
    List<Stage> inOrder = new ArrayList<>(stages.values());
    return new Build(tree, inOrder, work.sum());
  }
}
