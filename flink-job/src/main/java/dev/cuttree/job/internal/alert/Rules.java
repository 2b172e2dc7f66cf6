package dev.cuttree.job.internal.alert;

import dev.cuttree.job.internal.build.LiveTree;
import dev.cuttree.job.internal.build.Transition;
import dev.cuttree.job.internal.build.Version;
import dev.cuttree.job.internal.build.VersionId;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.Watch;
import dev.cuttree.job.internal.event.WatchCommand;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.RuleSettings;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.state.StateKey;
import dev.cuttree.job.internal.state.StepResult;
import dev.cuttree.kafka.Alert;
import dev.cuttree.kafka.Alert.Rule;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One graph's alert rules, with what they remember. Watches and peaks are kept while their rules
 * are off, so that a rule which is turned on later knows its past.
 */
public final class Rules {
  /**
   * A step's alerts are all held until it commits, and a subtask has twenty steps or more under
   * way. So those past this size list little.
   */
  private static final long DETAILED_BYTES = 2 << 20;

  private final RuleSettings settings;
  private final Windows windows;
  private final WatchRule watches = new WatchRule();
  private final Peaks peaks;
  private final ErosionRule erosion;

  public Rules(RuleSettings settings, Windows windows) {
    this.settings = settings;
    this.windows = windows;
    peaks = new Peaks(windows, settings.baseline(), settings.erosionSize());
    erosion = new ErosionRule(settings.erosion(), settings.erosionSize());
  }

  /** Takes in a stored entry if it is a rule's. They must come in the order of their keys. */
  public void restore(StateKey key, byte[] stored) {
    switch (key.kind()) {
      case WATCH -> watches.restore(key, stored);
      case PEAK -> peaks.restore(key, stored);
      case EROSION -> erosion.restoreRaised();
      default -> {}
    }
  }

  /**
   * Sets or drops a watch, or else names the limit that leaves no room for it.
   *
   * @param id null if there is no version yet
   */
  public @Nullable String obey(
      WatchCommand command,
      @Nullable VersionId id,
      LiveTree newest,
      Limits limits,
      StepResult result) {
    Watch watch = command.watch();
    if (command.isDrop()) {
      watches.drop(watch.id(), result);
      return null;
    }
    String limit = watches.limitAgainst(watch, limits);
    if (limit == null) {
      watches.set(watch, settings.isOn(Rule.WATCH) ? id : null, newest, result, alertsTo(result));
    }
    return limit;
  }

  /** Judges a new version. */
  public void judge(VersionId id, Transition transition, LiveTree tree, StepResult result)
      throws InterruptedException {
    Version previous = transition.previous();
    Version next = transition.next();
    Consumer<Alert> out = alertsTo(result);
    if (settings.isOn(Rule.WATCH)) {
      watches.judge(id, transition.update(), tree, result, out);
    }
    if (settings.isOn(Rule.SPLIT)) {
      new SplitRule(settings.splitAt(), settings.splitSize())
          .judge(id, transition.update(), tree, out);
    }
    if (settings.isOn(Rule.SHIFT)) {
      new ShiftRule(settings.shift()).judge(id, previous, next, out);
    }
    if (settings.isOn(Rule.ENCLAVE)) {
      new EnclaveRule(settings.enclaves()).judge(id, transition.newEnclaves(), tree, out);
    }
    long window = windows.holding(id.windowEnd().toEpochMilli()) - 1;
    peaks.advance(window, previous.cores(), next.cores(), result);
    if (settings.isOn(Rule.EROSION)) {
      erosion.judge(id, peaks.with(next.cores()), next.cores(), result, out);
    }
  }

  /**
   * For a graph that has emptied, and may never have another version: drops the peaks that have
   * lapsed by a window, and returns the window in which to drop the rest, or never.
   */
  public long forgetPeaks(long window, StepResult result) {
    peaks.forgetOld(window, result);
    return peaks.lastLapse();
  }

  public long heapBytes() {
    return watches.heapBytes();
  }

  private static Consumer<Alert> alertsTo(StepResult result) {
    return alert -> {
      byte[] json =
          (result.alertBytes < DETAILED_BYTES ? alert : CutReport.shortened(alert)).toJson();
      result.alertBytes += json.length;
      result.emit(new Envelope(alert.graph(), Envelope.Kind.ALERT, json));
    };
  }
}
