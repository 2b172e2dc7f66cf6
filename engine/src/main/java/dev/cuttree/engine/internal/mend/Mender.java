package dev.cuttree.engine.internal.mend;

import dev.cuttree.engine.internal.batch.BatchMerge;
import dev.cuttree.engine.internal.batch.ChangeBatch;
import dev.cuttree.engine.internal.batch.PackedGraph;
import dev.cuttree.engine.internal.batch.PackedTree;
import dev.cuttree.engine.internal.network.EdgeRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Objects;

/**
 * A cut tree with a proof of each of its parts, which a change of the graph disturbs only nearby.
 *
 * <p>The subtrees under the root are {@link Blocks}. Each has a flow that fills the edges leaving
 * it and ends in blocks of higher rank ({@link OutsideFlow}), and is the cut tree of its members
 * with all other vertices as one ({@link InsideTree}). While both hold for every block, the whole
 * is a cut tree; docs/algorithm.md has the argument. {@link Proofs} turns each change into {@link
 * Doubts}, and a batch is done when none is left, in whatever order they were settled.
 *
 * <p>The root never moves. That would change nearly every row, so it is left to a rebuild.
 */
public final class Mender {
  /** Up to this total, a capacity and a flow can be added without overflow. */
  static final long MOST_CAPACITY = Long.MAX_VALUE / 2;

  private static final int FETCHED_AHEAD = 64;

  /** The vertices that a batch touched, with the root. */
  public record Touched(PackedTree before, PackedTree after) {}

  public final Rows rows;

  final Proofs proofs;
  private final InsideTree inside;
  private final OutsideFlow outside;

  /** What the edges were before each change of an unfinished batch. */
  private ChangeBatch undo = new ChangeBatch();

  @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the reads of fetchAhead.
  private long fetched;

  /**
   * Proves a built tree of one vertex or more, and roots it at its centre.
   *
   * @throws Allowance.Exceeded if that takes too much
   */
  public Mender(PackedGraph graph, PackedTree tree, Allowance allowance) {
    FirstProofs first = new FirstProofs(graph, tree, allowance);
    proofs = first.proofs;
    rows = new Rows(proofs.graph.vertexBound(), first.tree);
    inside = new InsideTree(proofs, rows);
    outside = new OutsideFlow(proofs);
  }

  /**
   * Applies a batch. If it throws, {@link #rows} and {@link #pack} are as before, and nothing else
   * may be used.
   *
   * @throws Allowance.Exceeded if a rebuild is needed, or would be cheaper
   */
  public Touched apply(ChangeBatch batch) {
    try {
      change(batch);
      settle();
    } catch (RuntimeException e) {
      rows.rollBack();
      throw e;
    }
    undo = new ChangeBatch();
    return rows.commit();
  }

  /** Returns whether a graph's proofs fit, if its flows are as short as flows get. */
  public static boolean mayFit(PackedGraph graph, long bytes) {
    return Proofs.bytes(graph.vertexBound(), graph.edgeCount(), graph.edgeCount() / 2)
        <= Math.min(bytes, Allowance.MOST_BYTES);
  }

  /** Returns the graph after the last finished batch, in linear time. */
  public PackedGraph pack() {
    return BatchMerge.merge(proofs.graph, undo.reversed());
  }

  public int edgeCount() {
    return proofs.graph.edgeCount();
  }

  /** Returns how many pairs of a block and an edge carry stored flow. */
  public long flowEntries() {
    return proofs.flows.entries();
  }

  /** Estimates the memory that is held. */
  public long bytes() {
    return proofs.bytes();
  }

  /** Returns the root with the subtrees that hold two vertices. */
  public PackedTree subtreesOf(int u, int v) {
    IntArrayList members = IntArrayList.of(rows.root);
    if (u != rows.root) {
      proofs.blocks.listMembers(proofs.blocks.of(u), members);
    }
    if (v != rows.root && proofs.blocks.of(v) != proofs.blocks.of(u)) {
      proofs.blocks.listMembers(proofs.blocks.of(v), members);
    }
    members.unstableSort(null);
    return rows.excerpt(members.toIntArray());
  }

  /**
   * Returns the vertices that the root reaches without passing through some others, ascending. It
   * stops once it has more than there are of those.
   */
  public int[] rootSideAgainst(int[] others) {
    IntOpenHashSet seen = new IntOpenHashSet(others);
    seen.add(rows.root);
    IntArrayList side = IntArrayList.of(rows.root);
    for (int next = 0; next < side.size(); next++) {
      int v = side.getInt(next);
      int[] list = proofs.graph.list(v);
      for (int i = 0; i < 2 * proofs.graph.degree(v) && side.size() <= others.length; i += 2) {
        if (seen.add(list[i])) {
          side.add(list[i]);
        }
      }
    }
    side.unstableSort(null);
    return side.toIntArray();
  }

  /** Hands over the edges that leave some vertices, each with its end among them first. */
  public void forEachEdgeLeaving(int[] side, EdgeRows.Visitor visitor) {
    IntOpenHashSet inside = new IntOpenHashSet(side);
    for (int v : side) {
      int[] list = proofs.graph.list(v);
      for (int i = 0; i < 2 * proofs.graph.degree(v); i += 2) {
        if (!inside.contains(list[i])) {
          visitor.accept(v, list[i], proofs.graph.capacity(list[i + 1]));
        }
      }
    }
  }

  private void change(ChangeBatch batch) {
    if (batch.capacitySum() > MOST_CAPACITY - proofs.graph.totalCapacity()
        || batch.size() > EdgeRows.MAX_EDGES - edgeCount()) {
      throw new Allowance.Exceeded(false);
    }
    if (batch.vertexBound() > proofs.graph.vertexBound()) {
      growTo(DynamicGraph.roomFor(batch.vertexBound()));
    }
    for (int i = 0; i < batch.size(); i++) {
      if (i % FETCHED_AHEAD == 0) {
        fetchAhead(batch, i);
      }
      int u = batch.lower(i);
      int v = batch.higher(i);
      long capacity = batch.capacity(i);
      if (u != v && !proofs.flows.holds(capacity)) {
        throw new Allowance.Exceeded(false);
      }
      long before = u == v ? proofs.setLoop(u, capacity) : proofs.setEdge(u, v, capacity);
      undo.add(u, v, before);
      if (u != v && capacity != before) {
        mark(u, v, capacity - before);
        mark(v, u, capacity - before);
      }
      proofs.allowance.check();
    }
    if (!proofs.graph.contains(rows.root)) {
      throw new Allowance.Exceeded(false);
    }
  }

  /**
   * Reads what the next changes will need. Mending mostly waits for memory, and here those waits
   * overlap, as no read depends on another change's.
   */
  private void fetchAhead(ChangeBatch batch, int from) {
    for (int i = from; i < Math.min(from + FETCHED_AHEAD, batch.size()); i++) {
      fetched += fetch(batch.lower(i)) + fetch(batch.higher(i));
    }
  }

  private long fetch(int v) {
    int block = proofs.blocks.of(v);
    long ofVertex = rows.weight(v) + proofs.graph.list(v).length + proofs.graph.degree(v);
    long ofBlock = proofs.blocks.level(block) + proofs.flows.entries(block);
    return ofVertex + ofBlock + (rows.isSource(v) ? 1 : 0) + (proofs.blocks.isEmpty(block) ? 1 : 0);
  }

  /** Marks the block at one end of an edge that gained so much capacity. */
  private void mark(int end, int farEnd, long gain) {
    int block = proofs.blocks.of(end);
    if (rows.isSource(end) && block != proofs.blocks.of(farEnd)) {
      proofs.doubts.markShifted(block, gain);
    } else if (end != rows.root) {
      proofs.doubts.markStale(block);
      // It may be left a leaf with the same row, yet have had children.
      rows.touch(end);
    }
  }

  private void growTo(int bound) {
    proofs.allowance.hold(Proofs.bytes(bound, proofs.graph.edgeCount(), flowEntries()));
    proofs.graph.growTo(bound);
    proofs.blocks.growTo(bound);
    proofs.flows.growTo(bound);
    rows.growTo(bound);
  }

  /**
   * Insides go first, as they set the levels. Flows go from the top down, to end at proved blocks.
   */
  private void settle() {
    Doubts doubts = proofs.doubts;
    doubts.takeShifts(inside::shift);
    while (true) {
      for (int block = doubts.nextStale(); block != Doubts.NONE; block = doubts.nextStale()) {
        inside.solve(block);
      }
      proofs.allowance.hold(proofs.bytes());
      int block = doubts.nextDoubted();
      if (block == Doubts.NONE) {
        return;
      }
      outside.mend(block, Objects.requireNonNull(doubts.take(block)));
    }
  }
}
