package dev.cuttree.engine.internal.flow;

import dev.cuttree.engine.internal.network.Capacities;
import dev.cuttree.engine.internal.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A breadth-first tree over arcs with room, which survives the flow that is pushed through it.
 *
 * <p>Its nodes are numbered in the order they were added, from the source at 0, so they are also
 * the search's queue. When an arc fills up nothing is repaired at once. Instead {@link #isAlive}
 * finds a node another parent higher up when it is next needed, or declares it dead.
 */
final class SearchTree {
  /** The depth of a node that cannot be reached any more. */
  private static final int DEAD = -1;

  /** The same, after {@link #mend} has dealt with it. */
  private static final int BURIED = -2;

  /** What a depth grows by from one layer to the next. */
  private static final int LAYER = 2;

  private static final int UNKNOWN = -1;
  private static final int FEWEST_TO_MEND = 128;

  /** Below so many nodes, spare room costs less than copying. */
  private static final int SMALL_ARRAYS = 1 << 16;

  private final Flow flow;
  private final Network network;
  private final Residual residual;

  /** A vertex's node plus {@code base}. Lower values are left from earlier trees. */
  private final int[] nodeOf;

  private int base = 1;
  private int size;
  private int[] vertex = new int[16];
  private int[] parent = new int[16];

  /** The arc from a node's parent, and its twin. One may be unknown until flow crosses them. */
  private int[] arcIn = new int[16];

  private int[] arcOut = new int[16];

  private int[] depth = new int[16];

  /** How many of a node's arcs are known not to lead to a new parent. */
  private int[] tried = new int[16];

  /** The value of {@code pushes} when a node was last known to be alive. */
  private int[] aliveAt = new int[16];

  private int pushes;
  private int pushesAtMend;
  private final IntArrayList lost = new IntArrayList();

  /** The way up from a node that {@link #isAlive} has taken so far. */
  private int[] unchecked = new int[16];

  SearchTree(Flow flow) {
    this.flow = flow;
    network = flow.network;
    residual = flow.residual;
    nodeOf = new int[network.vertexCount];
  }

  void start(int source) {
    base += size;
    if (base > Integer.MAX_VALUE / 2) {
      Arrays.fill(nodeOf, 0);
      base = 1;
    }
    size = 0;
    pushes = 0;
    pushesAtMend = 0;
    depth[0] = -LAYER;
    add(source, 0, -1);
  }

  int size() {
    return size;
  }

  int vertex(int node) {
    return vertex[node];
  }

  /** Returns a vertex's node, or a negative number. */
  int nodeOf(int v) {
    return nodeOf[v] - base;
  }

  boolean contains(int v) {
    return nodeOf[v] >= base;
  }

  /** Returns the first of some arcs that has room and leaves the tree, or their end. */
  int nextWayOut(int from, int to) {
    int[] head = network.head;
    int[] nodes = nodeOf;
    int first = base;
    int arc = from;
    while (arc < to && (nodes[head[arc]] >= first || !residual.hasRoom(arc))) {
      arc++;
    }
    return arc;
  }

  /** Returns whether flow has been pushed since the tree was started or mended. */
  boolean hasFlow() {
    return pushes > pushesAtMend;
  }

  /** Returns the vertices in ascending order. */
  int[] vertices() {
    VertexSet living = flow.sourceSide;
    living.clear();
    for (int node = 0; node < size; node++) {
      if (depth[node] >= 0) {
        living.add(vertex[node]);
      }
    }
    return living.ascending();
  }

  /**
   * After a search has run out, forgets the dead nodes and adds again those that a living one can
   * reach. If it is small or most are cut off, it starts afresh, which is cheaper and keeps paths
   * short.
   *
   * @return the first node that the search has to expand
   */
  int mend() {
    if (size < FEWEST_TO_MEND || countUnharmed() < size / 2) {
      start(vertex[0]);
      return 0;
    }
    lost.clear();
    for (int node = 0; node < size; node++) {
      if (!isAlive(node) && depth[node] == DEAD) {
        depth[node] = BURIED;
        lost.add(vertex[node]);
        if (nodeOf(vertex[node]) == node) {
          nodeOf[vertex[node]] = 0;
        }
      }
    }
    pushesAtMend = pushes;
    int expanded = size;
    for (int i = 0; i < lost.size(); i++) {
      int v = lost.getInt(i);
      for (int arc = network.firstArc[v]; arc < network.firstArc[v + 1] && !contains(v); arc++) {
        int other = nodeOf(network.head[arc]);
        flow.work++;
        if (other >= 0 && other < expanded && leadsIn(v, arc)) {
          add(v, other, network.twin(v, arc));
        }
      }
    }
    return expanded;
  }

  /** Counts about how many nodes need no new parent, for far less than looking for those. */
  private int countUnharmed() {
    boolean[] harmed = new boolean[size];
    int count = 1;
    for (int node = 1; node < size; node++) {
      harmed[node] = depth[node] < 0 || harmed[parent[node]] || !hasRoomIn(node);
      count += harmed[node] ? 0 : 1;
    }
    return count;
  }

  /** Adds a vertex under a living node. */
  void add(int v, int under, int arc) {
    if (size == vertex.length) {
      grow();
    }
    int node = size++;
    nodeOf[v] = base + node;
    vertex[node] = v;
    parent[node] = under;
    arcIn[node] = arc;
    arcOut[node] = UNKNOWN;
    depth[node] = (depth[under] & -LAYER) + LAYER;
    tried[node] = 0;
    aliveAt[node] = pushes;
  }

  private void grow() {
    // Few searches outgrow their network, and those only by the nodes that they add again.
    int more = size < SMALL_ARRAYS ? 3 * size : size / 2;
    int length = size + Math.max(size / 8, Math.min(more, nodeOf.length - size));
    vertex = Arrays.copyOf(vertex, length);
    parent = Arrays.copyOf(parent, length);
    arcIn = Arrays.copyOf(arcIn, length);
    arcOut = Arrays.copyOf(arcOut, length);
    depth = Arrays.copyOf(depth, length);
    tried = Arrays.copyOf(tried, length);
    aliveAt = Arrays.copyOf(aliveAt, length);
  }

  /**
   * Returns whether a node that has no children yet can still be reached. If not it is forgotten,
   * so that the search may find it again: looking for a new parent would cost as much as expanding
   * it.
   */
  boolean keepLeaf(int node) {
    return aliveAt[node] == pushes || checkLeaf(node);
  }

  private boolean checkLeaf(int node) {
    int above = parent[node];
    if (hasRoomIn(node) && depth[above] >= 0 && (aliveAt[above] == pushes || isAlive(above))) {
      return true;
    }
    nodeOf[vertex[node]] = 0;
    depth[node] = DEAD;
    return false;
  }

  /** Pushes up to {@code most} from the source to a living node, and returns how much. */
  long push(int node, long most) {
    long amount = most;
    for (int at = node; at != 0; at = parent[at]) {
      if (arcIn[at] == UNKNOWN) {
        arcIn[at] = network.twin(vertex[at], arcOut[at]);
      }
      amount = Capacities.atMost(amount, residual.get(arcIn[at]));
    }
    for (int at = node; at != 0; at = parent[at]) {
      residual.add(arcIn[at], -amount);
      if (parent[at] != 0) {
        if (arcOut[at] == UNKNOWN) {
          arcOut[at] = network.twin(vertex[parent[at]], arcIn[at]);
        }
        residual.add(arcOut[at], amount);
      }
    }
    flow.work += depth[node] / LAYER;
    pushes++;
    return amount;
  }

  /** Pushes along one arc out of a node. No path returns to the source, so its twins are left. */
  void pushFrom(int node, int arc, long amount) {
    residual.add(arc, -amount);
    if (node != 0) {
      residual.add(network.twin(vertex[node], arc), amount);
    }
  }

  /** Returns whether the path to a node has room, after mending it where that is possible. */
  boolean isAlive(int start) {
    if (depth[start] < 0) {
      return false;
    }
    int node = start;
    int steps = 0;
    while (node != 0 && aliveAt[node] != pushes) {
      if (hasRoomIn(node) && depth[parent[node]] >= 0) {
        if (steps == unchecked.length) {
          unchecked = Arrays.copyOf(unchecked, 2 * steps);
        }
        unchecked[steps++] = node;
        node = parent[node];
      } else if (!adopt(node)) {
        depth[node] = DEAD;
        if (steps == 0) {
          return false;
        }
        node = unchecked[--steps];
      }
    }
    flow.work += steps;
    while (steps > 0) {
      aliveAt[unchecked[--steps]] = pushes;
    }
    return true;
  }

  /**
   * Finds a node a parent above it. Much hangs on a node of the first two layers, so that sinks by
   * half a layer, and may then take one that has not.
   */
  private boolean adopt(int node) {
    depth[node] |= depth[node] <= 2 * LAYER ? 1 : 0;
    int v = vertex[node];
    int start = network.firstArc[v] + tried[node];
    int end = network.firstArc[v + 1];
    int arc = nextUpwards(start, end, depth[node]);
    while (arc < end && !leadsIn(v, arc)) {
      arc = nextUpwards(arc + 1, end, depth[node]);
    }
    flow.work += arc - start;
    tried[node] += arc - start + 1;
    if (arc >= end) {
      return false;
    }
    parent[node] = nodeOf(network.head[arc]);
    arcIn[node] = parent[node] == 0 ? network.twin(v, arc) : UNKNOWN;
    arcOut[node] = arc;
    return true;
  }

  /**
   * Returns the first of some arcs that ends at a node above a depth and not dead, or their end.
   */
  private int nextUpwards(int from, int to, int below) {
    int[] head = network.head;
    int[] nodes = nodeOf;
    int[] depths = depth;
    int first = base;
    int arc = from;
    for (; arc < to; arc++) {
      int other = nodes[head[arc]] - first;
      // Which of the three tests fails cannot be foretold, so they share one branch.
      int otherDepth = depths[other & ~(other >> 31)];
      if ((other | otherDepth | (below - 1 - otherDepth)) >= 0) {
        break;
      }
    }
    return arc;
  }

  private boolean hasRoomIn(int node) {
    int arc = arcIn[node];
    return arc == UNKNOWN || residual.hasRoom(arc);
  }

  /** Returns whether the twin of an arc that leaves v has room. */
  private boolean leadsIn(int v, int arc) {
    return network.head[arc] == vertex[0] ? flow.back(v, arc) != 0 : residual.ofTwin(arc) != 0;
  }
}
