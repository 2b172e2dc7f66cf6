package dev.cuttree.view;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The newest few of some numbered things, with the memory that they take. One thread writes. */
final class Retained<T> {
  private record Item<T>(T value, long bytes) {}

  private final ConcurrentNavigableMap<Long, Item<T>> items = new ConcurrentSkipListMap<>();
  private final int limit;
  private final ToLongFunction<T> bytesOf;
  private long bytes;
  private volatile long evictedUpTo = -1;

  Retained(int limit, ToLongFunction<T> bytesOf) {
    this.limit = limit;
    this.bytesOf = bytesOf;
  }

  /** A number below the newest means that the job began again from 1, so the past is dropped. */
  void put(long number, T item) {
    if (!items.isEmpty() && number < items.lastKey()) {
      clear();
    }
    Item<T> added = new Item<>(item, bytesOf.applyAsLong(item));
    Item<T> replaced = items.put(number, added);
    bytes += added.bytes - (replaced == null ? 0 : replaced.bytes);
    while (items.size() > limit) {
      evictOldest();
    }
  }

  void clear() {
    items.clear();
    bytes = 0;
    evictedUpTo = -1;
  }

  void evictOldest() {
    Map.Entry<Long, Item<T>> oldest = items.firstEntry();
    if (oldest != null) {
      evictedUpTo = oldest.getKey();
      items.remove(oldest.getKey());
      bytes -= oldest.getValue().bytes;
    }
  }

  boolean wasEvicted(long number) {
    return number <= evictedUpTo;
  }

  long bytes() {
    return bytes;
  }

  /** What eviction could free while leaving the newest. */
  long spareBytes() {
    Map.Entry<Long, Item<T>> newest = items.lastEntry();
    return newest == null ? 0 : bytes - newest.getValue().bytes;
  }

  @Nullable T get(long number) {
    Item<T> item = items.get(number);
    return item == null ? null : item.value;
  }

  @Nullable T newest() {
    Map.Entry<Long, Item<T>> newest = items.lastEntry();
    return newest == null ? null : newest.getValue().value;
  }

  List<T> oldestFirst() {
    return items.values().stream().map(Item::value).toList();
  }
}
