package dev.cuttree.formats.internal.read;

import dev.cuttree.engine.Weights;
import dev.cuttree.formats.internal.scan.Scan;
import dev.cuttree.formats.internal.scan.Settings;
import dev.cuttree.formats.internal.scan.Ties;
import dev.cuttree.formats.internal.value.ReadException;
import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;

/** The capacity of each direction of each tie, and the edges that {@code --ties} makes of them. */
final class Directions {
  /** Takes an edge. */
  interface Edges {
    void add(int u, int v, long capacity);
  }

  private static final long ABSENT = -1;

  private final Scan scan;
  private final Settings settings;
  private final Long2LongLinkedOpenHashMap capacities = new Long2LongLinkedOpenHashMap();

  Directions(Scan scan) {
    this.scan = scan;
    settings = scan.settings;
    capacities.defaultReturnValue(ABSENT);
  }

  static long key(int u, int v) {
    return (long) u << 32 | v;
  }

  /** Adds a listing of the direction from u to v, which is newer than those before it. */
  void add(int u, int v, long weight) {
    long before = capacities.get(key(u, v));
    capacities.put(
        key(u, v),
        settings.weights() == Weights.SUM && before != ABSENT ? sum(before, weight) : weight);
  }

  /** Hands over each edge once, and gives the number of ties that go one way only. */
  long into(Edges edges) {
    long oneWay = 0;
    for (long key : capacities.keySet().toLongArray()) {
      int u = (int) (key >>> 32);
      int v = (int) key;
      long there = capacities.get(key);
      long back = capacities.get(key(v, u));
      oneWay += back == ABSENT ? 1 : 0;
      if (back == ABSENT && settings.ties() == Ties.EITHER) {
        edges.add(u, v, there);
      } else if (back != ABSENT && u < v) {
        edges.add(
            u,
            v,
            settings.ties() == Ties.EITHER && settings.weighted()
                ? sum(there, back)
                : Math.min(there, back));
      }
    }
    return oneWay;
  }

  private long sum(long a, long b) {
    if (a + b < 0) {
      throw new ReadException(
          scan.name() + ": the weights of one edge add up to more than 64 bits hold");
    }
    return a + b;
  }
}
