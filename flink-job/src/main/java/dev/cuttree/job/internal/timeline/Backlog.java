package dev.cuttree.job.internal.timeline;

import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.state.IndexedState;
import dev.cuttree.job.internal.state.StateKey;
import dev.cuttree.job.internal.state.StateKey.Kind;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One graph's windows that hold events and have not been applied, and which have closed. */
final class Backlog {
  private final IndexedState state;
  private final Load fullWindow;
  private final NavigableMap<Long, Load> pending = new TreeMap<>();

  /** The first window that has not closed. */
  private long open = Windows.NONE;

  /** How many of the pending windows have closed. */
  private int closed;

  /** How much some batches hold. */
  record Load(long events, long bytes) {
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

  /** Finds the stored batches of the windows after {@code applied}. */
  Backlog(IndexedState state, long applied, Limits limits) throws Exception {
    this.state = state;
    fullWindow = new Load(limits.windowEvents(), limits.windowBytes());
    for (StateKey key : state.between(Kind.BATCH, applied + 1, Windows.NEVER)) {
      pending.merge(key.window(), Load.of(state.get(key)), Load::plus);
    }
  }

  /** The most that one window may hold. */
  Load fullWindow() {
    return fullWindow;
  }

  /** What each window holds. Callers only read it. */
  NavigableMap<Long, Load> pending() {
    return pending;
  }

  long open() {
    return open;
  }

  int closed() {
    return closed;
  }

  Load room(long window) {
    Load held = pending.getOrDefault(window, Load.NONE);
    return new Load(fullWindow.events() - held.events(), fullWindow.bytes() - held.bytes());
  }

  void file(long window, byte[] batch) throws Exception {
    state.append(Kind.BATCH, window, batch);
    if (window < open && !pending.containsKey(window)) {
      closed++;
    }
    pending.merge(window, Load.of(batch), Load::plus);
  }

  void closeBefore(long window) {
    if (window > open) {
      closed += pending.subMap(open, window).size();
      open = window;
    }
  }

  void dropThrough(long applied) {
    Map<Long, Load> done = pending.headMap(applied, true);
    closed -= done.size();
    done.clear();
  }
}
