package dev.cuttree.job;

import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.api.common.state.MapStateDescriptor;

/** The {@link Store} of whichever graph is Flink's current key. */
final class KeyedStore implements Store {
  // Each state is a column family in RocksDB. Were they one, the ever-changing clock would make
  // every new file overlap the old ones, and compaction would rewrite and upload the large arrays.
  private final MapState<Entry, byte[]> image;
  private final MapState<Entry, byte[]> batches;
  private final MapState<Entry, byte[]> rest;

  KeyedStore(RuntimeContext context) {
    image = context.getMapState(descriptor("image"));
    batches = context.getMapState(descriptor("batches"));
    rest = context.getMapState(descriptor("rest"));
  }

  @Override
  public Iterable<Entry> entries() throws Exception {
    List<Entry> entries = new ArrayList<>();
    for (MapState<Entry, byte[]> state : List.of(image, batches, rest)) {
      state.keys().forEach(entries::add);
    }
    return entries;
  }

  @Override
  public byte[] get(Entry entry) throws Exception {
    return holding(entry).get(entry);
  }

  @Override
  public void put(Entry entry, byte[] value) throws Exception {
    holding(entry).put(entry, value);
  }

  @Override
  public void remove(Entry entry) throws Exception {
    holding(entry).remove(entry);
  }

  private MapState<Entry, byte[]> holding(Entry entry) {
    return switch (entry.kind()) {
      case IMAGE -> image;
      case BATCH -> batches;
      default -> rest;
    };
  }

  private static MapStateDescriptor<Entry, byte[]> descriptor(String name) {
    return new MapStateDescriptor<>(name, new Serializers.OfEntry(), new Serializers.OfBytes());
  }
}
