package dev.cuttree.engine.internal.mend;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Carries a surplus of one block's flow to vertices of higher rank, along short paths.
 *
 * <p>Nearly every search ends within two steps, by reading the front of each neighbour's list. The
 * few blocks at the very top have hardly any sinks, and would search most of the graph; so a search
 * that goes on for long is met by a second one, backwards from the root.
 */
final class SurplusSearch {
  /** The arcs that the forward search scans before the backward one gets any. */
  private static final int HEAD_START = 200;

  private final Proofs proofs;
  private final DynamicGraph graph;
  private final Blocks blocks;
  private final Frontier forward = new Frontier();
  private final Frontier backward = new Frontier();
  private final IntArrayList path = new IntArrayList();

  private int block;
  private long left;

  SurplusSearch(Proofs proofs) {
    this.proofs = proofs;
    graph = proofs.graph;
    blocks = proofs.blocks;
  }

  /** Returns whether all of the surplus got out. If not, {@link #enclosed} is what it can reach. */
  boolean drain(int ofBlock, int start, long surplus) {
    block = ofBlock;
    left = surplus;
    long before;
    do {
      before = left;
      search(start);
    } while (left > 0 && left < before);
    return left == 0;
  }

  IntArrayList enclosed() {
    return forward.reached;
  }

  /** Searches until flow fills an arc of its own tree. One that sends nothing is complete. */
  private void search(int start) {
    proofs.allowance.check();
    forward.clear(graph.vertexBound());
    backward.clear(graph.vertexBound());
    forward.add(start, DynamicGraph.NO_ARC);
    backward.add(blocks.root, DynamicGraph.NO_ARC);
    long lead = -HEAD_START;
    boolean intact = true;
    while (intact && forward.hasNext()) {
      if (backward.hasNext() && lead > graph.degree(backward.peek())) {
        lead -= graph.degree(backward.peek());
        intact = expandBackward(backward.next());
      } else {
        lead += graph.degree(forward.peek());
        intact = expandForward(forward.next());
      }
    }
  }

  /** Returns whether the search can go on. */
  private boolean expandForward(int u) {
    int[] list = graph.list(u);
    for (int i = 0, end = 2 * graph.degree(u); i < end; i += 2) {
      int w = list[i];
      int arc = list[i + 1];
      proofs.allowance.scanned(1);
      if (forward.contains(w) || blocks.holds(block, w) || proofs.room(block, arc) == 0) {
        continue;
      }
      if (blocks.isSink(w, block)) {
        if (!send(arc, DynamicGraph.NO_ARC)) {
          return false;
        }
      } else if (backward.contains(w)) {
        join(arc);
        return false;
      } else if (!lookAhead(arc, w)) {
        return false;
      } else if (proofs.room(block, arc) > 0) {
        forward.add(w, arc);
      }
    }
    return true;
  }

  /** Sends what fits through w to the sinks at the front of its list. */
  private boolean lookAhead(int arcToW, int w) {
    int[] list = graph.list(w);
    for (int i = 0, end = 2 * graph.degree(w); i < end; i += 2) {
      proofs.allowance.scanned(1);
      if (!blocks.isSink(list[i], block)) {
        break;
      }
      if (proofs.room(block, list[i + 1]) > 0) {
        if (!send(arcToW, list[i + 1])) {
          return false;
        }
        if (proofs.room(block, arcToW) == 0) {
          break;
        }
      }
    }
    return true;
  }

  private boolean expandBackward(int u) {
    int[] list = graph.list(u);
    proofs.allowance.scanned(graph.degree(u));
    for (int i = 0, end = 2 * graph.degree(u); i < end; i += 2) {
      int w = list[i];
      int arc = list[i + 1] ^ 1;
      if (backward.contains(w) || blocks.holds(block, w)) {
        continue;
      }
      if (blocks.isSink(w, block)) {
        backward.add(w, DynamicGraph.NO_ARC);
      } else if (proofs.room(block, arc) > 0) {
        if (forward.contains(w)) {
          join(arc);
          return false;
        }
        backward.add(w, arc);
      }
    }
    return true;
  }

  /** Sends flow out of the forward tree by one arc or two, and returns whether more can follow. */
  private boolean send(int arc, int secondArc) {
    long treeRoom = traceBack(arc);
    if (secondArc != DynamicGraph.NO_ARC) {
      path.add(secondArc);
    }
    return fillPath() < treeRoom;
  }

  /** Sends flow over an arc from the forward tree into the backward one, and on to a sink. */
  private void join(int arc) {
    traceBack(arc);
    int link = backward.link(graph.head(arc));
    for (; link != DynamicGraph.NO_ARC; link = backward.link(graph.head(link))) {
      path.add(link);
    }
    fillPath();
  }

  /** Makes the path lead from the start over an arc, and returns how much can reach that arc. */
  private long traceBack(int arc) {
    path.clear();
    path.add(arc);
    long room = left;
    int link = forward.link(graph.tail(arc));
    for (; link != DynamicGraph.NO_ARC; link = forward.link(graph.tail(link))) {
      path.add(link);
      room = Math.min(room, proofs.room(block, link));
    }
    return room;
  }

  private long fillPath() {
    long amount = left;
    for (int i = 0; i < path.size(); i++) {
      amount = Math.min(amount, proofs.room(block, path.getInt(i)));
    }
    for (int i = 0; i < path.size(); i++) {
      proofs.flows.push(block, path.getInt(i), amount);
    }
    proofs.allowance.scanned(4L * path.size());
    left -= amount;
    return amount;
  }
}
