package dev.cuttree.job.internal.state;

import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.job.internal.state.StateKey.Kind;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** A {@link GraphState} with its keys in memory and in order, which Flink's maps do not offer. */
public final class IndexedState {
  private final GraphState state;
  private final NavigableSet<StateKey> keys = new TreeSet<>();

  public IndexedState(GraphState state) throws Exception {
    this.state = state;
    state.keys().forEach(keys::add);
  }

  public boolean has(StateKey key) {
    return keys.contains(key);
  }

  public byte[] get(StateKey key) throws Exception {
    return state.get(key);
  }

  public NavigableSet<StateKey> all(Kind kind) {
    return between(kind, Windows.NONE, Windows.NEVER);
  }

  /** The keys of a kind from one window to another, both included. */
  public NavigableSet<StateKey> between(Kind kind, long first, long last) {
    return keys.subSet(StateKey.first(kind, first), true, StateKey.last(kind, last), true);
  }

  public NavigableMap<StateKey, byte[]> read(Iterable<StateKey> wanted) throws Exception {
    NavigableMap<StateKey, byte[]> values = new TreeMap<>();
    for (StateKey key : wanted) {
      values.put(key, state.get(key));
    }
    return values;
  }

  public void put(StateKey key, byte[] value) throws Exception {
    state.put(key, value);
    keys.add(key);
  }

  /** Stores a value behind the others of its kind and window. */
  public void append(Kind kind, long window, byte[] value) throws Exception {
    NavigableSet<StateKey> earlier = between(kind, window, window);
    put(new StateKey(kind, window, earlier.isEmpty() ? 0 : earlier.last().number() + 1), value);
  }

  public void remove(Collection<StateKey> gone) throws Exception {
    for (StateKey key : List.copyOf(gone)) {
      state.remove(key);
      keys.remove(key);
    }
  }
}
