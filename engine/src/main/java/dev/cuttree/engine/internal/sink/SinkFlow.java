package dev.cuttree.engine.internal.sink;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Capacities;
import dev.cuttree.engine.internal.network.FlowLog;
import dev.cuttree.engine.internal.network.Network;
import java.util.function.IntPredicate;

/**
 * One thread's maximum flows from single vertices into the sink: the vertices whose {@code level}
 * reaches a threshold.
 *
 * <p>A phase grows a {@link SearchTree} from the source and pushes flow the moment it touches the
 * sink, so it stops as soon as the source is saturated and wastes little on branches that are. A
 * phase that pushes nothing has found everything that the source can reach, which is the side of
 * the smallest minimum cut. No path leaves the sink, so the twins of arcs into it are never
 * updated.
 */
final class SinkFlow {
  /** Returned by {@link #run} when a flow was abandoned. */
  static final long TOO_FAR = -1;

  /** A search that meets this many sides is likely to find them sooner than the sink. */
  private static final int MANY_SIDES = 4;

  private final int[] firstArc;
  private final int[] endArc;
  private final int[] head;
  private final Capacities residual;
  private final long[] level;
  private final int[] lowestNeighbour;
  private final BuildTracker tracker;
  private final FlowLog log = new FlowLog();
  private final SearchTree tree;

  private int source;
  private long threshold;

  /** How much more would saturate the source. */
  private long missing;

  /**
   * Sets up a thread.
   *
   * @param residual the network's capacities, for this thread alone; restored after each flow
   * @param level may be raised by other threads at any time
   */
  SinkFlow(
      Network network,
      Capacities residual,
      long[] level,
      int[] lowestNeighbour,
      BuildTracker tracker) {
    firstArc = network.firstArc;
    endArc = network.endArc;
    head = network.head;
    this.residual = residual;
    this.level = level;
    this.lowestNeighbour = lowestNeighbour;
    this.tracker = tracker;
    tree = new SearchTree(network, residual, log);
  }

  long degree(int v) {
    long sum = 0;
    for (int arc = firstArc[v]; arc < endArc[v]; arc++) {
      sum += residual.get(arc);
    }
    return sum;
  }

  /**
   * Returns whether each neighbour of v is in the sink or can pass its share straight on to it.
   * Such paths share no arc, so nothing is written. This settles most vertices of a social graph.
   */
  boolean drainsInTwoSteps(int v, long degree) {
    for (int arc = endArc[v] - 1; arc >= firstArc[v]; arc--) {
      int w = head[arc];
      long left = residual.get(arc);
      if ((left == 1 && level[lowestNeighbour[w]] >= degree) || level[w] >= degree) {
        continue;
      }
      // The list holds v, and what follows it has not been visited yet.
      for (int next = firstArc[w]; left > 0; next++) {
        tree.work++;
        if (head[next] >= v) {
          return false;
        }
        if (level[head[next]] >= degree) {
          left -= residual.get(next);
        }
      }
    }
    return true;
  }

  /** Returns the value of a maximum flow from v into the sink. */
  long run(int v, long degree, long sinkLevel) {
    return run(v, degree, sinkLevel, u -> false);
  }

  /**
   * Returns the value of a maximum flow from v into the sink, or {@link #TOO_FAR}.
   *
   * @param isSide marks one vertex per side; on passing through several, the flow is abandoned
   */
  long run(int v, long degree, long sinkLevel, IntPredicate isSide) {
    long value = fill(v, degree, sinkLevel, isSide);
    log.undo(residual);
    return value;
  }

  /** Sends up to {@code most} from v into the sink, hands over that flow, and returns its value. */
  long trace(int v, long most, long sinkLevel, Capacities capacity, FlowLog.ArcVisitor visitor) {
    long value = fill(v, most, sinkLevel, u -> false);
    log.undo(residual, capacity, visitor);
    return value;
  }

  private long fill(int v, long degree, long sinkLevel, IntPredicate isSide) {
    source = v;
    threshold = sinkLevel;
    missing = degree;
    tree.start(v);
    boolean finished = phase(0, isSide);
    while (finished && missing > 0 && tree.hasFlow()) {
      tracker.checkStop();
      finished = phase(tree.mend(), isSide);
    }
    return finished ? degree - missing : TOO_FAR;
  }

  /** Returns the source's side, ascending, after a flow that did not saturate it. */
  int[] side() {
    return tree.vertices();
  }

  long work() {
    return tree.work;
  }

  private boolean phase(int firstNode, IntPredicate isSide) {
    int sidesMet = 0;
    for (int node = firstNode; node < tree.size() && missing > 0; node++) {
      if (tree.keepLeaf(node)) {
        if (isSide.test(tree.vertex(node)) && ++sidesMet == MANY_SIDES) {
          return false;
        }
        expand(node);
      }
    }
    return true;
  }

  /** Follows a node's arcs, hubs first, for as long as it stays alive. */
  private void expand(int node) {
    int u = tree.vertex(node);
    int end = endArc[u];
    int arc = firstArc[u];
    for (; arc < end; arc++) {
      int w = head[arc];
      if (tree.contains(w) || !residual.hasRoom(arc)) {
        continue;
      }
      if (level[w] >= threshold) {
        if (!drain(node, arc)) {
          break;
        }
      } else if (lowestNeighbour[w] < source && !drainThrough(node, arc, w)) {
        break;
      } else if (residual.hasRoom(arc)) {
        tree.add(w, node, arc);
      }
    }
    tree.work += arc - firstArc[u] + 1;
  }

  /** Fills an arc from a node into the sink, and returns whether the node can give more. */
  private boolean drain(int node, int arc) {
    while (residual.hasRoom(arc)) {
      long amount = tree.push(node, Capacities.atMost(missing, residual.get(arc)));
      log.add(residual, arc, -amount);
      missing -= amount;
      if (missing == 0 || !tree.isAlive(node)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Does the same one step further out, through w's arcs to vertices that were visited before the
   * source. They are at the front of its list, and looking there saves a whole layer of the search.
   */
  private boolean drainThrough(int node, int arcToW, int w) {
    for (int arc = firstArc[w]; arc < endArc[w] && head[arc] < source; arc++) {
      tree.work++;
      while (level[head[arc]] >= threshold && residual.hasRoom(arc)) {
        long room =
            Capacities.atMost(Capacities.atMost(missing, residual.get(arc)), residual.get(arcToW));
        long amount = tree.push(node, room);
        tree.pushFrom(node, arcToW, amount);
        log.add(residual, arc, -amount);
        missing -= amount;
        if (missing == 0 || !tree.isAlive(node)) {
          return false;
        }
        if (!residual.hasRoom(arcToW)) {
          return true;
        }
      }
    }
    return true;
  }
}
