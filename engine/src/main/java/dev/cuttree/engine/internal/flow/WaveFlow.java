package dev.cuttree.engine.internal.flow;

import dev.cuttree.engine.internal.network.Capacities;
import dev.cuttree.engine.internal.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.function.BooleanSupplier;

/**
 * The method for a sink that is far, or that takes many long paths: Fujishige's, from both ends.
 *
 * <p>A wave lines up vertices behind the source, nearest to the sink first, and others before the
 * sink. A vertex joins a line once its arcs to that line add up to a {@code step}, which is lowered
 * only when no vertex can. Each can then pass on as much as the narrowest was joined by. So that
 * much flows between the two lines, over any number of paths, in one pass along each.
 */
final class WaveFlow {
  /** The vertices that lead from the source, or to the sink. */
  private final class Line {
    /** +1 for the source's and -1 for the sink's: the sign of its marks in {@code place}. */
    private final int sign;

    /** The capacity that joins each vertex to the line. Once it is in, the flow through it. */
    private final long[] amount = new long[network.vertexCount];

    private final IntArrayList touched = new IntArrayList();
    private final IntArrayList members = new IntArrayList();

    /** The vertices that may join, each in the low half of its priority. */
    private final LongHeapPriorityQueue ready = new LongHeapPriorityQueue();

    private long arcs;
    private long widestLeft;

    /** All that leads on, as far as the source could fill it, in this wave or in later ones. */
    private long allLeft;

    Line(int sign) {
      this.sign = sign;
    }

    void widen(int v, long room) {
      long before = amount[v];
      if (before == 0) {
        touched.add(v);
      }
      amount[v] += Capacities.atMost(flow.missing - before, room);
      if (before < step && amount[v] >= step) {
        admit(v);
      }
    }

    private void admit(int v) {
      long priority = sign > 0 ? distances.of(v) : members.size();
      ready.enqueue(priority << Integer.SIZE | v);
    }

    /** Returns the vertex that would join next, or {@link #NONE}. */
    int next() {
      while (!ready.isEmpty() && place[(int) ready.firstLong()] != 0) {
        ready.dequeueLong();
      }
      return ready.isEmpty() ? NONE : (int) ready.firstLong();
    }

    /** Looks over the vertices that are joined to the line by less than a step. */
    void survey() {
      flow.work += touched.size();
      widestLeft = 0;
      allLeft = 0;
      for (int i = 0; i < touched.size(); i++) {
        long width = place[touched.getInt(i)] == 0 ? amount[touched.getInt(i)] : 0;
        widestLeft = Math.max(widestLeft, width);
        allLeft += Math.min(width, flow.missing - allLeft);
      }
    }

    void admitDownToStep(long oldStep) {
      for (int i = 0; i < touched.size(); i++) {
        int v = touched.getInt(i);
        if (place[v] == 0 && amount[v] >= step && amount[v] < oldStep) {
          admit(v);
        }
      }
    }

    void join(int u) {
      ready.dequeueLong();
      members.add(u);
      place[u] = sign * members.size();
      narrowest = Math.min(narrowest, amount[u]);
      amount[u] = 0;
      // A hub lists its ways into the sink first, and the rest of its list is then spared.
      int arc = firstArc[u];
      for (; arc < firstArc[u + 1] && met < narrowest; arc++) {
        int w = head[arc];
        long room = sign * place[w] > 0 ? 0 : sign > 0 ? residual.get(arc) : flow.back(u, arc);
        if (room == 0) {
          continue;
        }
        if (place[w] == 0 && (sign < 0 || !flow.isSink(w))) {
          widen(w, room);
        } else if (sign > 0) {
          meet(u, arc, room);
        } else if (!flow.isSink(u)) {
          meet(w, network.twin(u, arc), room);
        }
      }
      arcs += arc - firstArc[u];
      flow.work += arc - firstArc[u];
    }

    /** Passes the flow through each member on to those that joined before it. */
    void route() {
      for (int i = members.size() - 1; i > 0; i--) {
        int u = members.getInt(i);
        if (amount[u] == 0 || (sign < 0 && flow.isSink(u))) {
          continue;
        }
        if (network.arcCount(u) / LOOKUP_ARCS <= i) {
          routeAlong(u, firstArc[u], firstArc[u + 1]);
        }
        // A hub's list is longer than the line, so the members are looked up in it.
        for (int j = 0; amount[u] > 0; j++) {
          int w = members.getInt(j);
          routeAlong(u, network.firstArcTo(u, w), network.firstArcTo(u, w + 1));
          flow.work += LOOKUP_ARCS;
        }
      }
    }

    private void routeAlong(int u, int from, int to) {
      int own = sign * place[u];
      int arc = from;
      for (; arc < to && amount[u] > 0; arc++) {
        int w = head[arc];
        if (sign * place[w] > 0 && sign * place[w] < own) {
          long moved =
              Capacities.atMost(amount[u], sign > 0 ? flow.back(u, arc) : residual.get(arc));
          residual.send(u, arc, -sign * moved);
          amount[u] -= moved;
          amount[w] += moved;
        }
      }
      flow.work += arc - from;
    }

    void clear() {
      while (!touched.isEmpty()) {
        amount[touched.topInt()] = 0;
        place[touched.popInt()] = 0;
      }
      members.clear();
      ready.clear();
      arcs = 0;
    }
  }

  private static final int NONE = -1;

  /** The front finds its way and the rear does not, so the front gets so many times the work. */
  private static final int FRONT_PER_REAR = 3;

  /** A line that is stuck waits for the other if it would otherwise need so many waves. */
  private static final int WAVES_TO_WAIT = 4;

  /** Looking up a vertex in a list costs about as much as reading so many arcs. */
  private static final int LOOKUP_ARCS = 16;

  private final Flow flow;
  private final BooleanSupplier isWanted;
  private final Network network;
  private final int[] firstArc;
  private final int[] head;
  private final Residual residual;
  private final Distances distances;
  private final Line front;
  private final Line rear;

  /** A vertex's place in its line, counted from 1 and signed, or 0. */
  private final int[] place;

  /** The arcs from the front into the rear or the sink, each after its tail. */
  private final IntArrayList meetings = new IntArrayList();

  /** The work at which it next asks whether the flow is still wanted. */
  private long askAt;

  private long step;
  private long narrowest;

  /** The capacity of the meetings, as far as the source could fill it. */
  private long met;

  WaveFlow(Flow flow, BooleanSupplier isWanted) {
    this.flow = flow;
    this.isWanted = isWanted;
    network = flow.network;
    firstArc = network.firstArc;
    head = network.head;
    residual = flow.residual;
    distances = new Distances(flow);
    place = new int[network.vertexCount];
    front = new Line(1);
    rear = new Line(-1);
  }

  /**
   * Raises the flow until a line is shut in, it is no longer wanted, or a wave has ended past so
   * much more work.
   */
  void run(int root, long mostWork) {
    int goal = distances.goal(root);
    long startWork = flow.work;
    step = Long.MAX_VALUE;
    do {
      flow.tracker.checkStop();
      step = Math.min(step, Long.highestOneBit(flow.missing));
      lineUp(goal);
      send(Math.min(met, narrowest));
      front.clear();
      rear.clear();
    } while (met > 0 && flow.missing > 0 && flow.work - startWork <= mostWork);
  }

  private void lineUp(int goal) {
    met = 0;
    meetings.clear();
    narrowest = flow.missing;
    front.widen(flow.source, flow.missing);
    front.join(flow.source);
    rear.widen(goal, flow.missing);
    while (met < narrowest) {
      if (flow.work >= askAt) {
        askAt = flow.work + CutFinder.STRETCH;
        if (!isWanted.getAsBoolean()) {
          met = 0;
          return;
        }
      }
      int u = front.next();
      int w = rear.next();
      if (u == NONE || w == NONE) {
        if (!getPast(u == NONE ? front : rear, u == NONE ? rear : front)) {
          return;
        }
      } else if (front.arcs + network.arcCount(u)
          <= FRONT_PER_REAR * (rear.arcs + network.arcCount(w))) {
        front.join(u);
      } else {
        rear.join(w);
      }
    }
  }

  /**
   * Returns whether the wave can still gain, once no vertex can join one line. Where many narrow
   * ties lead on from it, each would take a wave of its own. So that much work goes to the other
   * line first, which may meet them all.
   */
  private boolean getPast(Line stuck, Line other) {
    stuck.survey();
    if (stuck.widestLeft == 0) {
      return false;
    }
    double waves = (double) stuck.allLeft / Math.max(met, stuck.widestLeft);
    long mostArcs =
        Math.min(2 * (other.arcs + stuck.arcs), (long) (waves / WAVES_TO_WAIT * stuck.arcs));
    if (other.next() != NONE && other.arcs + network.arcCount(other.next()) < mostArcs) {
      for (int v = other.next(); v != NONE && met < narrowest && other.arcs < mostArcs; ) {
        other.join(v);
        v = other.next();
      }
      return true;
    }
    if (stuck.widestLeft <= met) {
      return false;
    }
    long oldStep = step;
    step = Long.highestOneBit(stuck.widestLeft);
    front.admitDownToStep(oldStep);
    rear.admitDownToStep(oldStep);
    return true;
  }

  private void meet(int tail, int arc, long room) {
    meetings.add(tail);
    meetings.add(arc);
    met += Capacities.atMost(flow.missing - met, room);
  }

  private void send(long total) {
    long left = total;
    for (int i = 0; i < meetings.size() && left > 0; i += 2) {
      int u = meetings.getInt(i);
      int arc = meetings.getInt(i + 1);
      long moved = Capacities.atMost(left, residual.get(arc));
      residual.send(u, arc, moved);
      front.amount[u] += moved;
      rear.amount[head[arc]] += place[head[arc]] < 0 ? moved : 0;
      left -= moved;
    }
    flow.missing -= total - left;
    front.route();
    rear.route();
  }
}
