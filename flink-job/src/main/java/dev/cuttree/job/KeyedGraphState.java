package dev.cuttree.job;

import dev.cuttree.job.internal.state.GraphState;
import dev.cuttree.job.internal.state.StateKey;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.api.common.state.MapStateDescriptor;

/** The {@link GraphState} of whichever graph is Flink's current key. */
final class KeyedGraphState implements GraphState {
  /** The state in which every graph has an entry. */
  static final String SMALL_ENTRIES = "rest";

  // Each state is a column family in RocksDB. Were they one, the ever-changing clock would make
  // every new file overlap the old ones, and compaction would rewrite and upload the large arrays.
  private final MapState<StateKey, byte[]> image;
  private final MapState<StateKey, byte[]> batches;
  private final MapState<StateKey, byte[]> rest;

  KeyedGraphState(RuntimeContext context) {
    image = context.getMapState(descriptor("image"));
    batches = context.getMapState(descriptor("batches"));
    rest = context.getMapState(descriptor(SMALL_ENTRIES));
  }

  @Override
  public Iterable<StateKey> keys() throws Exception {
    List<StateKey> keys = new ArrayList<>();
    for (MapState<StateKey, byte[]> state : List.of(image, batches, rest)) {
      state.keys().forEach(keys::add);
    }
    return keys;
  }

  @Override
  public byte[] get(StateKey key) throws Exception {
    return holding(key).get(key);
  }

  @Override
  public void put(StateKey key, byte[] value) throws Exception {
    holding(key).put(key, value);
  }

  @Override
  public void remove(StateKey key) throws Exception {
    holding(key).remove(key);
  }

  private MapState<StateKey, byte[]> holding(StateKey key) {
    return switch (key.kind()) {
      case IMAGE -> image;
      case BATCH -> batches;
      default -> rest;
    };
  }

  private static MapStateDescriptor<StateKey, byte[]> descriptor(String name) {
    return new MapStateDescriptor<>(name, new Serializers.OfStateKey(), new Serializers.OfBytes());
  }
}
