package dev.cuttree.engine.internal.mend;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The graph, the blocks and their flows, and the ways in which they change. Each change keeps one
 * invariant: <b>wherever a block's flow must balance and does not, there is a doubt, and a block
 * whose members or edges changed is marked.</b>
 *
 * <p>A block's flow fills every edge that leaves the block. That part is implied, not stored.
 */
final class Proofs {
  private static final int BYTES_PER_VERTEX = 104;
  private static final int BYTES_PER_EDGE = 38;
  private static final int BYTES_PER_ENTRY = 24;

  /** Shifting or searching a list reads so many neighbours for the price of one arc. */
  private static final int NEIGHBOURS_PER_ARC = 16;

  /** What a change costs beyond the lists that it reads. */
  private static final int ARCS_PER_CHANGE = 20;

  final DynamicGraph graph;
  final Blocks blocks;
  final Flows flows;
  final Doubts doubts;
  final Allowance allowance;

  private final IntArrayList members = new IntArrayList();
  private final IntArrayList arcs = new IntArrayList();
  private final IntArrayList users = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();

  Proofs(DynamicGraph graph, Blocks blocks, Flows flows, Allowance allowance) {
    this.graph = graph;
    this.blocks = blocks;
    this.flows = flows;
    this.allowance = allowance;
    doubts = new Doubts(blocks);
    flows.gradeBy(blocks::grade);
  }

  /** Estimates the memory of everything that mending keeps. */
  static long bytes(long vertices, long edges, long entries) {
    return BYTES_PER_VERTEX * vertices + BYTES_PER_EDGE * edges + BYTES_PER_ENTRY * entries;
  }

  long bytes() {
    return bytes(graph.vertexBound(), graph.edgeCount(), flows.entries());
  }

  /** Returns how much more of a block's flow fits along an arc outside the block. */
  long room(int block, int arc) {
    return graph.capacity(arc) - flows.along(block, arc);
  }

  /** Gives a vertex a loop, or with 0 removes it, and returns 1 if it had one. */
  long setLoop(int v, long capacity) {
    long before = graph.hasLoop(v) ? 1 : 0;
    graph.setLoop(v, capacity > 0);
    if (graph.degree(v) == 0) {
      doubts.markStale(blocks.of(v));
    }
    allowance.scanned(1);
    return before;
  }

  /**
   * Gives an edge a capacity, which is 0 to remove it, and returns the one that it had. The caller
   * marks the blocks at its ends.
   */
  long setEdge(int u, int v, long capacity) {
    allowance.scanned(ARCS_PER_CHANGE + (graph.degree(u) + graph.degree(v)) / NEIGHBOURS_PER_ARC);
    int arc = graph.find(u, v);
    long before = arc == DynamicGraph.NO_ARC ? 0 : graph.capacity(arc);
    if (capacity == before) {
      return before;
    }
    if (arc == DynamicGraph.NO_ARC) {
      graph.add(u, v, capacity, blocks::gradeOfVertex);
    } else if (capacity == 0) {
      trimFlows(arc, 0);
      graph.remove(arc);
    } else {
      trimFlows(arc, capacity);
      graph.setCapacity(arc, capacity);
    }
    doubts.raise(blocks.of(u), v);
    doubts.raise(blocks.of(v), u);
    return before;
  }

  private void trimFlows(int arc, long capacity) {
    int user = capacity < graph.capacity(arc) ? flows.firstUser(arc) : Flows.NO_USER;
    while (user != Flows.NO_USER) {
      int block = flows.blockOfUser(user);
      user = flows.nextUser(user);
      long flow = flows.along(block, arc);
      if (Math.abs(flow) > capacity) {
        flows.push(block, arc, Long.signum(flow) * capacity - flow);
        doubts.raise(block, graph.head(arc));
        doubts.raise(block, graph.tail(arc));
      }
      allowance.scanned(1);
    }
  }

  /** Moves a vertex to another block. The caller solves both insides, or marks them stale. */
  void move(int v, int to) {
    int from = blocks.of(v);
    blocks.move(v, to);
    boolean emptied = blocks.isEmpty(from);
    int[] list = graph.list(v);
    for (int i = 0; i < 2 * graph.degree(v); i += 2) {
      int w = list[i];
      if (blocks.of(w) != to) {
        long flow = flows.along(to, list[i + 1]);
        flows.push(to, list[i + 1], -flow);
        if (flow != graph.capacity(list[i + 1])) {
          doubts.raise(to, w);
        }
      }
      if (!emptied) {
        doubts.raise(from, w);
      }
    }
    allowance.scanned(2L * graph.degree(v) + 1);
    if (Blocks.outranks(from, blocks.level(from), to, blocks.level(to))) {
      doubtFlowsInto(v, from, blocks.level(from));
    }
    if (emptied) {
      allowance.scanned(flows.entries(from));
      flows.clear(from);
      doubts.forget(from);
    } else {
      doubts.raise(from, v);
    }
  }

  /**
   * Gives a solved block a new level, and doubts the flows between it and the blocks that it
   * passes.
   */
  void setLevel(int block, long level) {
    long before = blocks.level(block);
    if (level == before) {
      return;
    }
    blocks.setLevel(block, level);
    doubts.requeue(block);
    members.clear();
    blocks.listMembers(block, members);
    if (members.size() > 2) {
      // A solved block is connected, so these are leaves, and their edges are seen from within it.
      members.removeIf(v -> graph.degree(v) == 1);
    }
    if (level > before) {
      doubtOwnEnds(block, before);
    } else {
      for (int i = 0; i < members.size(); i++) {
        doubtFlowsInto(members.getInt(i), block, before);
      }
    }
  }

  /** After a rise: the flow may end at vertices that were above the block and no longer are. */
  private void doubtOwnEnds(int block, long before) {
    char low = Blocks.gradeAt(block, before);
    char high = blocks.grade(block);
    for (int m = 0; m < members.size(); m++) {
      int v = members.getInt(m);
      int[] list = graph.list(v);
      for (int i = 0, end = 2 * graph.degree(v); i < end; i += 2) {
        if (isBetween(blocks.gradeOfVertex(list[i]), low, high)) {
          doubtIfWasSink(list[i], block, before);
        }
      }
      allowance.scanned(graph.degree(v));
    }
    arcs.clear();
    flows.listArcs(block, arcs);
    // A loop without branches lets the processor fetch many edges at once.
    ends.size(2 * arcs.size());
    for (int i = 0; i < arcs.size(); i++) {
      int arc = arcs.getInt(i);
      flows.raiseTopGrade(arc, high);
      ends.set(2 * i, graph.head(arc));
      ends.set(2 * i + 1, graph.tail(arc));
    }
    for (int i = 0; i < ends.size(); i++) {
      if (isBetween(blocks.gradeOfVertex(ends.getInt(i)), low, high)) {
        doubtIfWasSink(ends.getInt(i), block, before);
      }
    }
    allowance.scanned(2L * arcs.size());
  }

  private static boolean isBetween(char grade, char low, char high) {
    return (char) (grade - low) <= high - low;
  }

  private void doubtIfWasSink(int v, int block, long before) {
    if (Blocks.outranks(blocks.of(v), blocks.levelOfVertex(v), block, before)) {
      doubts.raise(block, v);
    }
  }

  /**
   * After a fall: flows may end at v, or at its leaves, that could do so only at its former rank.
   */
  private void doubtFlowsInto(int v, int formerBlock, long formerLevel) {
    char low = blocks.gradeOfVertex(v);
    char high = Blocks.gradeAt(formerBlock, formerLevel);
    int[] list = graph.list(v);
    for (int i = 0, end = 2 * graph.degree(v); i < end; i += 2) {
      if (isBetween(blocks.gradeOfVertex(list[i]), low, high)) {
        doubtFlowsOver(list[i + 1], v, list[i], formerBlock, formerLevel);
      }
    }
    listUsersAround(v, low);
    for (int i = 0; i < users.size(); i++) {
      if (isBetween(blocks.grade(users.getInt(i)), low, high)) {
        doubtIfWasBelow(users.getInt(i), v, formerBlock, formerLevel);
      }
    }
    allowance.scanned((long) graph.degree(v) + users.size());
  }

  /** Doubts the flow of the neighbour's own block, or those into a leaf of v's. */
  private void doubtFlowsOver(int arc, int v, int neighbour, int formerBlock, long formerLevel) {
    if (blocks.of(neighbour) != blocks.of(v)) {
      doubtIfWasBelow(blocks.of(neighbour), v, formerBlock, formerLevel);
    } else if (graph.degree(neighbour) == 1) {
      for (int user = flows.firstUser(arc); user != Flows.NO_USER; user = flows.nextUser(user)) {
        doubtIfWasBelow(flows.blockOfUser(user), neighbour, formerBlock, formerLevel);
      }
    }
  }

  /** Fills {@link #users} with at least those from a grade up that use an edge of v. */
  private void listUsersAround(int v, char grade) {
    int[] list = graph.list(v);
    arcs.size(graph.degree(v));
    int[] used = arcs.elements();
    int count = 0;
    for (int i = 0, end = 2 * graph.degree(v); i < end; i += 2) {
      used[count] = list[i + 1];
      count += flows.mayHaveUserFrom(list[i + 1], grade) ? 1 : 0;
    }
    arcs.size(count);
    users.clear();
    flows.listUsers(arcs, users);
  }

  private void doubtIfWasBelow(int block, int v, int formerBlock, long formerLevel) {
    if (Blocks.outranks(formerBlock, formerLevel, block, blocks.level(block))) {
      doubts.raise(block, v);
    }
  }
}
