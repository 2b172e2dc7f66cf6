package dev.cuttree.engine.internal.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;

/** Watches one build: its progress, its cost per stage, and whether it should stop. */
public final class BuildTracker {
  /** Hears how many of the tree's edges have been found. */
  @FunctionalInterface
  public interface Listener {
    void report(long done, long total);
  }

  /** What one stage took and found. */
  public record StageCost(String name, double millis, long cuts) {}

  private static final int REPORTS = 1000;

  private final Thread owner;
  private final Listener progress;
  private final long total;
  private final LongAdder work;
  private final Map<String, StageCost> stages = new LinkedHashMap<>();
  private final AtomicBoolean aborted;
  private long stageStart = System.nanoTime();
  private long doneBeforeStage;
  private long done;
  private long foreseen;
  private long reported;

  public BuildTracker(Listener progress, long total) {
    this(progress, total, Thread.currentThread(), new LongAdder(), new AtomicBoolean());
  }

  private BuildTracker(
      Listener progress, long total, Thread owner, LongAdder work, AtomicBoolean aborted) {
    this.owner = owner;
    this.work = work;
    this.aborted = aborted;
    this.progress = progress;
    this.total = total;
  }

  /** Returns a tracker that nobody listens to. */
  public static BuildTracker silent() {
    return new BuildTracker((done, total) -> {}, 0);
  }

  /** Returns one for a build within this one, which shares only its work and its stop. */
  public BuildTracker inner() {
    return new BuildTracker((done, all) -> {}, 0, owner, work, aborted);
  }

  /** Throws if the building thread was interrupted, or another thread of the build has failed. */
  public void checkStop() {
    if (aborted.get() || owner.isInterrupted()) {
      throw new CancellationException();
    }
  }

  public void abort() {
    aborted.set(true);
  }

  public void worked(long arcs) {
    work.add(arcs);
  }

  public synchronized void found(long cuts) {
    done += cuts;
    report();
  }

  /** Counts, for progress only, cuts that a pass has seen but not applied; negative once it has. */
  public synchronized void foresee(long cuts) {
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
  public synchronized void endStage(String name) {
    long now = System.nanoTime();
    stages.merge(
        name,
        new StageCost(name, (double) (now - stageStart) / 1e6, done - doneBeforeStage),
        (a, b) -> new StageCost(name, a.millis() + b.millis(), a.cuts() + b.cuts()));
    stageStart = now;
    doneBeforeStage = done;
    checkStop();
  }

  /** Returns the arcs scanned or copied after the linear reductions. */
  public long work() {
    return work.sum();
  }

  /** Makes the last report, and returns the stages in the order they ran. */
  public synchronized List<StageCost> finish() {
    progress.report(total, total);
    return List.copyOf(stages.values());
  }
}
