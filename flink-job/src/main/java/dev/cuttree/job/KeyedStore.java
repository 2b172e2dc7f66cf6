package dev.cuttree.job;

import java.util.ArrayList;
import java.util.List;
import org.apache.flink.api.common.functions.RuntimeContext;
import org.apache.flink.api.common.state.MapState;
import org.apache.flink.api.common.state.MapStateDescriptor;

/** The {@link Store} of whichever graph is Flink's current key. */
final class KeyedStore implements Store {
  private final MapState<Entry, byte[]> journal;

  /**
   * A state of its own, and so a column family of its own in RocksDB: compacting the journal's
   * small files must not rewrite the image's large ones, or every checkpoint would upload them.
   */
  private final MapState<Entry, byte[]> image;

  KeyedStore(RuntimeContext context) {
    journal = context.getMapState(descriptor("journal"));
    image = context.getMapState(descriptor("image"));
  }

  @Override
  public Iterable<Entry> entries() throws Exception {
    List<Entry> entries = new ArrayList<>();
    journal.keys().forEach(entries::add);
    image.keys().forEach(entries::add);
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
    return entry.kind() == Entry.Kind.IMAGE ? image : journal;
  }

  private static MapStateDescriptor<Entry, byte[]> descriptor(String name) {
    return new MapStateDescriptor<>(name, new Serializers.OfEntry(), new Serializers.OfBytes());
  }
}
