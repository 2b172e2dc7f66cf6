package dev.cuttree.cli.stream;

import dev.cuttree.formats.EdgeEvent;
import dev.cuttree.formats.InputException;
import dev.cuttree.kafka.EdgeProducer;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A file's events, at 24 bytes each, held so that none is sent unless all of them can be. */
final class EventList {
  private static final long REMOVAL = 0;

  private final List<String> names = new ArrayList<>();
  private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();
  private final IntArrayList us = new IntArrayList();
  private final IntArrayList vs = new IntArrayList();
  private final LongArrayList weights = new LongArrayList();
  private final LongArrayList times = new LongArrayList();
  private long oldest = Long.MAX_VALUE;
  private long newest = Long.MIN_VALUE;
  private int outOfOrder;

  /** Returns the value of {@code --graph} if it can name a graph. */
  static String checkGraph(String id) {
    try {
      return EdgeProducer.checkName(id);
    } catch (IllegalArgumentException e) {
      throw new InputException("--graph: " + e.getMessage(), e);
    }
  }

  static void send(EdgeEvent event, EdgeProducer out) {
    Instant time = event.hasTime() ? Instant.ofEpochMilli(event.time()) : null;
    if (event.removal()) {
      out.remove(event.u(), event.v(), time);
    } else {
      out.add(event.u(), event.v(), event.weight(), time);
    }
  }

  void add(EdgeEvent event) {
    us.add(number(event.u()));
    vs.add(number(event.v()));
    weights.add(event.removal() ? REMOVAL : event.weight());
    times.add(event.time());
    outOfOrder += event.time() < newest ? 1 : 0;
    oldest = Math.min(oldest, event.time());
    newest = Math.max(newest, event.time());
  }

  /** How many events are older than one before them. */
  int outOfOrder() {
    return outOfOrder;
  }

  /** How far {@code time} lies on the way from the oldest event to the newest, from 0 to 100. */
  long percentAt(long time) {
    return Math.max(0, Math.min(100, Math.round(100.0 * (time - oldest) / (newest - oldest + 1))));
  }

  /** Sends the events in file order, or by time with ties in file order. */
  void sendTo(EdgeProducer out, boolean byTime) {
    int[] order = IntStream.range(0, times.size()).toArray();
    if (byTime && outOfOrder > 0) {
      IntArrays.stableSort(order, (a, b) -> Long.compare(times.getLong(a), times.getLong(b)));
    }
    for (int i : order) {
      long weight = weights.getLong(i);
      String u = names.get(us.getInt(i));
      String v = names.get(vs.getInt(i));
      send(new EdgeEvent(u, v, Math.max(weight, 1), times.getLong(i), weight == REMOVAL), out);
    }
  }

  private int number(String name) {
    int number = numbers.getOrDefault(name, names.size());
    if (number == names.size()) {
      numbers.put(EdgeProducer.checkName(name), number);
      names.add(name);
    }
    return number;
  }
}
