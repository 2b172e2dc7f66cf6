package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Keeps a pass's threads from searching the same cluster at once.
 *
 * <p>The members of a cluster have like degrees, so they come up together. The first one's flow is
 * long, and after it the others are in its side or next to the sink. So a source is postponed while
 * another thread is on the long flow of an earlier one that touches half of its neighbours.
 */
final class Overlaps {
  /** One thread's part. Other threads only read its long flow. */
  private static final class Lane {
    volatile int longFlow = NONE;
    final IntArrayList postponed = new IntArrayList();

    /** The source that the last one was postponed for. */
    int leader;
  }

  private static final int NONE = Integer.MAX_VALUE;
  private static final int[] NO_SOURCES = {};

  /** So many of a source's neighbours are looked at. */
  private static final int SAMPLE = 8;

  private final Network network;
  private final Lane[] lanes;
  private boolean isOpen;

  Overlaps(Network network, int threads) {
    this.network = network;
    lanes = new Lane[threads];
    for (int thread = 0; thread < threads; thread++) {
      lanes[thread] = new Lane();
    }
  }

  /** Lets sources be postponed. No thread may be at work. */
  void open() {
    isOpen = lanes.length > 1;
  }

  /** Ends that, and returns the sources that are left, ascending. No thread may be at work. */
  int[] close() {
    if (!isOpen) {
      return NO_SOURCES;
    }
    isOpen = false;
    IntArrayList left = new IntArrayList();
    for (Lane lane : lanes) {
      left.addAll(lane.postponed);
      lane.postponed.clear();
    }
    int[] sources = left.toIntArray();
    Arrays.sort(sources);
    return sources;
  }

  /** Returns whether a source had better wait. Then it is kept for its thread. */
  boolean postpones(int thread, int source) {
    for (int other = 0; isOpen && other < lanes.length; other++) {
      int leader = lanes[other].longFlow;
      if (leader < source && touchesHalf(leader, source)) {
        lanes[thread].leader = leader;
        lanes[thread].postponed.add(source);
        return true;
      }
    }
    return false;
  }

  /** Tells the other threads that a flow has become long. */
  void announce(int thread, int source) {
    if (lanes[thread].longFlow != source) {
      lanes[thread].longFlow = source;
    }
  }

  /** Tells them that a thread's flow has ended. */
  void retract(int thread) {
    announce(thread, NONE);
  }

  /** Hands back a thread's sources, once the flow that they waited for has ended. */
  int[] due(int thread) {
    Lane own = lanes[thread];
    if (own.postponed.isEmpty()) {
      return NO_SOURCES;
    }
    for (Lane lane : lanes) {
      if (lane.longFlow == own.leader) {
        return NO_SOURCES;
      }
    }
    int[] sources = own.postponed.toIntArray();
    own.postponed.clear();
    return sources;
  }

  private boolean touchesHalf(int leader, int source) {
    int[] firstArc = network.firstArc;
    long arcs = network.arcCount(source);
    int touched = 0;
    for (int i = 0; i < SAMPLE && arcs > 0; i++) {
      int w = network.head[firstArc[source] + (int) (arcs * (2 * i + 1) / (2 * SAMPLE))];
      if (w == leader || network.joins(w, leader)) {
        touched++;
      }
    }
    return 2 * touched >= SAMPLE;
  }
}
