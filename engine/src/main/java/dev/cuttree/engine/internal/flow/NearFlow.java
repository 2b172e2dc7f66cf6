package dev.cuttree.engine.internal.flow;

import dev.cuttree.engine.internal.network.Capacities;

/**
 * The method for a sink that is near: most flows need no other.
 *
 * <p>A phase grows a {@link SearchTree} from the source and pushes flow the moment it touches the
 * sink, so it stops as soon as the source is saturated and wastes little on branches that are. A
 * phase that pushes nothing has found everything that the source can reach, which is the side of
 * the smallest minimum cut. No path leaves the sink, so the twins of arcs into it are never
 * updated.
 */
final class NearFlow {
  /** The work per arc of the largest tree that is taken for searching rather than for paths. */
  private static final int WORK_PER_ARC = 8;

  private final Flow flow;
  private final int[] firstArc;
  private final int[] head;
  private final Residual residual;
  private final long[] level;
  private final int[] lowestNeighbour;
  private final SearchTree tree;

  private long startWork;
  private long mostPathWork;
  private boolean gaveUp;
  private boolean ranOut;
  private boolean stopped;
  private int nextNode;
  private long horizon;

  /** The arcs that the current tree has scanned, and the most that any of this flow's has. */
  private long scanned;

  private long mostScanned;

  NearFlow(Flow flow, int[] lowestNeighbour) {
    this.flow = flow;
    this.lowestNeighbour = lowestNeighbour;
    firstArc = flow.network.firstArc;
    head = flow.network.head;
    residual = flow.residual;
    level = flow.level;
    tree = new SearchTree(flow);
  }

  /**
   * Begins with the paths of one arc or two, which are most and need no search.
   *
   * @param mostPathWork how much its paths may cost before it gives up
   */
  void start(long mostPathWork) {
    startWork = flow.work;
    this.mostPathWork = mostPathWork;
    gaveUp = false;
    ranOut = false;
    stopped = false;
    nextNode = 0;
    horizon = Long.MAX_VALUE;
    scanned = 0;
    mostScanned = 0;
    tree.start(flow.source);
    long threshold = flow.threshold;
    long missing = flow.missing;
    for (int arc = firstArc[flow.source], end = firstArc[flow.source + 1]; arc < end; arc++) {
      int w = head[arc];
      long amount = Capacities.atMost(missing, residual.get(arc));
      if (level[w] < threshold) {
        if (level[lowestNeighbour[w]] < threshold) {
          continue;
        }
        amount = Capacities.atMost(amount, residual.get(firstArc[w]));
        residual.add(firstArc[w], -amount);
      }
      residual.add(arc, -amount);
      missing -= amount;
    }
    flow.missing = missing;
  }

  /**
   * Takes whatever lies beyond the first nodes of the search for the sink, until the next start.
   */
  void endAfter(long nodes) {
    horizon = nodes;
  }

  /** Searches on, and returns true if it only paused because the flow has cost so much work. */
  boolean search(long mostWork) {
    while (flow.missing > 0 && !gaveUp && !stopped) {
      if (work() > mostWork) {
        return true;
      }
      if (nextNode < tree.size()) {
        int node = nextNode++;
        if (tree.keepLeaf(node)) {
          expand(node);
        }
      } else if (tree.hasFlow()) {
        flow.tracker.checkStop();
        nextNode = tree.mend();
        mostScanned = Math.max(mostScanned, scanned);
        scanned = nextNode == 0 ? 0 : scanned;
        checkWork();
      } else {
        ranOut = true;
        break;
      }
    }
    return false;
  }

  /** Returns the work since the start. */
  long work() {
    return flow.work - startWork;
  }

  /** Ends the search, since the flow is known to be a maximum one, or is no longer wanted. */
  void stop() {
    stopped = true;
  }

  /** Returns whether its many long paths cost far more than the search for them. */
  boolean hasGivenUp() {
    return gaveUp;
  }

  /** Returns whether the search has found the source's whole side. */
  boolean hasRunOut() {
    return ranOut;
  }

  /** Returns that side, ascending. */
  int[] side() {
    return tree.vertices();
  }

  /** Returns whether a path with room from the source to a vertex is known. */
  boolean reaches(int v) {
    return tree.contains(v) && tree.isAlive(tree.nodeOf(v));
  }

  /** Returns how far the flow's work has run ahead of its search. */
  long pathWork() {
    return work() - WORK_PER_ARC * Math.max(mostScanned, scanned);
  }

  private void checkWork() {
    gaveUp = pathWork() > mostPathWork;
  }

  /** Follows a node's arcs, hubs first, for as long as it stays alive. */
  private void expand(int node) {
    int u = tree.vertex(node);
    long threshold = node < horizon ? flow.threshold : 0;
    int source = flow.source;
    int start = firstArc[u];
    int end = firstArc[u + 1];
    int arc = start;
    scanned += end - start;
    for (; (arc = tree.nextWayOut(arc, end)) < end; arc++) {
      int w = head[arc];
      if (level[w] >= threshold) {
        if (!drain(node, arc, -1)) {
          break;
        }
      } else if (lowestNeighbour[w] < source && !drainThrough(node, arc, w)) {
        break;
      } else if (residual.hasRoom(arc)) {
        tree.add(w, node, arc);
      }
    }
    flow.work += arc - start + 1;
  }

  /**
   * Looks one step further out, through w's arcs to vertices that were visited before the source.
   * They are at the front of its list, and looking there saves a whole layer of the search.
   */
  private boolean drainThrough(int node, int arcToW, int w) {
    int source = flow.source;
    for (int arc = firstArc[w]; arc < firstArc[w + 1] && head[arc] < source; arc++) {
      flow.work++;
      if (level[head[arc]] >= flow.threshold && residual.hasRoom(arc)) {
        if (!drain(node, arcToW, arc)) {
          return false;
        }
        if (!residual.hasRoom(arcToW)) {
          break;
        }
      }
    }
    return true;
  }

  /**
   * Fills a way from a node into the sink, and returns whether the node can give more.
   *
   * @param onward the arc that follows {@code arc}, or -1 if that ends in the sink
   */
  private boolean drain(int node, int arc, int onward) {
    int last = onward < 0 ? arc : onward;
    do {
      long room = Capacities.atMost(flow.missing, residual.get(arc));
      long amount = tree.push(node, Capacities.atMost(room, residual.get(last)));
      residual.add(last, -amount);
      if (onward >= 0) {
        tree.pushFrom(node, arc, amount);
      }
      flow.missing -= amount;
      if (flow.missing == 0) {
        return false;
      }
      checkWork();
      if (gaveUp || !tree.isAlive(node)) {
        return false;
      }
    } while (residual.hasRoom(arc) && residual.hasRoom(last));
    return true;
  }
}
