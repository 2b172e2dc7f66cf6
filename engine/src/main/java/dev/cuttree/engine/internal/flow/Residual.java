package dev.cuttree.engine.internal.flow;

import dev.cuttree.engine.internal.network.Capacities;
import dev.cuttree.engine.internal.network.Network;
import java.util.Arrays;

/**
 * What one thread's flow has left of each arc. It is restored at the cost of the arcs touched.
 *
 * <p>Searches read one byte per arc. That is the residual itself if the capacities are small, and
 * otherwise only says whether there is any. Residuals are unsigned, as in {@link Capacities}.
 */
final class Residual {
  /** After so large a part of the arcs has changed, it is as cheap to restore them all. */
  private static final int LOGGED_PART = 16;

  private static final int FILLED_BYTES = 64;

  private final Network network;
  private final boolean isSmall;
  private final byte[] room;

  /** Empty if the capacities are small. */
  private final Capacities amounts;

  private int[] changed = new int[32];
  private int changes;
  private boolean allChanged;

  Residual(Network network) {
    this.network = network;
    isSmall = network.highestCapacity <= Byte.MAX_VALUE;
    room = new byte[network.arcCount()];
    amounts =
        new Capacities(isSmall ? 0 : room.length, Capacities.needWide(network.highestCapacity));
    resetAll();
  }

  static long bytesPerArc(Network network) {
    long highest = network.highestCapacity;
    return 1L + (highest <= Byte.MAX_VALUE ? 0 : Capacities.needWide(highest) ? 8 : 4);
  }

  boolean hasRoom(int arc) {
    return room[arc] != 0;
  }

  long get(int arc) {
    return isSmall ? room[arc] & 0xFF : amounts.get(arc);
  }

  /** Returns the residual of an arc's twin, provided that both were always changed together. */
  long ofTwin(int arc) {
    return 2 * network.capacity(arc) - get(arc);
  }

  /** Sends flow along an arc that leaves {@code tail}, or along its twin if that is negative. */
  void send(int tail, int arc, long amount) {
    add(arc, -amount);
    add(network.twin(tail, arc), amount);
  }

  void add(int arc, long amount) {
    if (changes == changed.length) {
      makeRoom();
    }
    changed[changes++] = arc;
    if (isSmall) {
      room[arc] += (byte) amount;
    } else {
      set(arc, get(arc) + amount);
    }
  }

  void restore() {
    if (allChanged) {
      resetAll();
    }
    if (network.highestCapacity <= 1) {
      for (int i = 0; i < changes; i++) {
        room[changed[i]] = 1;
      }
    } else {
      for (int i = 0; i < changes; i++) {
        reset(changed[i]);
      }
    }
    changes = 0;
  }

  /** Restores, and tells how much was sent along each arc that carried any. */
  void restore(OrderedFlows.ArcVisitor visitor) {
    for (int i = 0, count = allChanged ? room.length : changes; i < count; i++) {
      int arc = allChanged ? i : changed[i];
      long sent = network.capacity(arc) - get(arc);
      reset(arc);
      if (sent > 0) {
        visitor.accept(arc, sent);
      }
    }
    changes = 0;
    allChanged = false;
  }

  private void set(int arc, long value) {
    if (isSmall) {
      room[arc] = (byte) value;
    } else {
      amounts.set(arc, value);
      room[arc] = (byte) Long.signum(value);
    }
  }

  private void reset(int arc) {
    set(arc, network.capacity(arc));
  }

  private void resetAll() {
    allChanged = false;
    if (network.highestCapacity <= 1) {
      fillWithOnes();
      return;
    }
    for (int arc = 0; arc < room.length; arc++) {
      reset(arc);
    }
  }

  /** Copies are as fast under any compiler, and a loop over bytes is not. */
  private void fillWithOnes() {
    int done = Math.min(room.length, FILLED_BYTES);
    Arrays.fill(room, 0, done, (byte) 1);
    while (done < room.length) {
      int more = Math.min(done, room.length - done);
      System.arraycopy(room, 0, room, done, more);
      done += more;
    }
  }

  private void makeRoom() {
    if (changes > room.length / LOGGED_PART) {
      allChanged = true;
      changes = 0;
    } else {
      changed = Arrays.copyOf(changed, 2 * changes);
    }
  }
}
