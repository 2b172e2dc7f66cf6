package dev.cuttree.engine.internal.mend;

import dev.cuttree.engine.internal.flow.SmallCutTree;
import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.EdgeRows;
import dev.cuttree.engine.internal.network.Forest;
import dev.cuttree.engine.internal.sink.PieceSolver;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Solves a stale block: builds its cut tree with all other vertices contracted to one, the outside,
 * and writes its rows. Each subtree under the outside is a block afterwards.
 */
final class InsideTree {
  /** What a row costs here, and later to whoever reads it. */
  static final int WORK_PER_ROW = 60;

  /** What it costs to set up an ordinary build. */
  private static final int WORK_PER_BUILD = 600;

  private final Proofs proofs;
  private final DynamicGraph graph;
  private final Blocks blocks;
  private final Rows rows;
  private final IntArrayList members = new IntArrayList();

  /** The members with one edge, which leads to another member. They need no build. */
  private final IntArrayList leaves = new IntArrayList();

  /** The other members, ascending. Their places are their numbers in the build. */
  private final IntArrayList inner = new IntArrayList();

  // The edges of the contracted block.
  private final IntArrayList higher = new IntArrayList();
  private final LongArrayList capacity = new LongArrayList();

  private final SmallCutTree small = new SmallCutTree();

  InsideTree(Proofs proofs, Rows rows) {
    this.proofs = proofs;
    this.rows = rows;
    graph = proofs.graph;
    blocks = proofs.blocks;
  }

  /** Gives up if these vertices have most of the arcs: the root belongs among them. */
  static void requireMinority(DynamicGraph graph, IntArrayList vertices) {
    long arcs = 0;
    for (int i = 0; i < vertices.size(); i++) {
      arcs += graph.degree(vertices.getInt(i));
    }
    if (2 * arcs > 3L * graph.edgeCount()) {
      throw new Allowance.Exceeded(false);
    }
  }

  /**
   * Deals with a block in which only edges from the source to the outside changed. That moves just
   * the cuts that part the two, and none of those is lighter than the block's level. So if no inner
   * edge of the tree is heavier than that, they all stay, and only the source's row changes.
   */
  void shift(int block, long gain) {
    long level = blocks.level(block) + gain;
    long least = Math.min(level, blocks.level(block));
    members.clear();
    blocks.listMembers(block, members);
    proofs.allowance.scanned(members.size());
    int source = -1;
    boolean stays = level > 0;
    for (int i = 0; i < members.size() && stays; i++) {
      int v = members.getInt(i);
      if (rows.isSource(v)) {
        source = v;
      } else {
        stays = rows.weight(v) <= least;
      }
    }
    if (stays) {
      rows.write(source, blocks.root, level);
      proofs.setLevel(block, level);
    } else {
      proofs.doubts.markStale(block);
    }
    proofs.allowance.check();
  }

  void solve(int block) {
    members.clear();
    blocks.listMembers(block, members);
    requireMinority(graph, members);
    proofs.allowance.scanned(2L * members.size());
    proofs.allowance.check();
    leaves.clear();
    inner.clear();
    for (int i = 0; i < members.size(); i++) {
      int v = members.getInt(i);
      (isLeaf(v, block) ? leaves : inner).add(v);
    }
    proofs.allowance.spend((long) WORK_PER_ROW * inner.size());
    int oldSource = oldSource();
    long oldLevel = oldSource < 0 ? 0 : rows.weight(oldSource);
    if (inner.size() == 1) {
      int v = inner.getInt(0);
      long value = capacityOut(v, block);
      rows.write(v, graph.contains(v) ? blocks.root : Rows.ABSENT, value);
      proofs.setLevel(block, value);
    } else {
      Arrays.sort(inner.elements(), 0, inner.size());
      build(block, contract(block));
    }
    boolean sourceStays = oldSource >= 0 && rows.isSource(oldSource);
    writeLeaves(oldSource, sourceStays ? Math.min(oldLevel, rows.weight(oldSource)) : 0);
  }

  /** Returns the inner member of highest degree that hangs under the root so far, or -1. */
  private int oldSource() {
    int source = -1;
    for (int i = 0; i < inner.size(); i++) {
      int v = inner.getInt(i);
      if (rows.isSource(v) && (source < 0 || graph.degree(v) > graph.degree(source))) {
        source = v;
      }
    }
    return source;
  }

  /**
   * A hub may have very many leaves. One that stays under the source, and is no heavier than the
   * source's level was or is, keeps its connectivity to the root. It is left out of the journal.
   */
  private void writeLeaves(int source, long level) {
    for (int i = 0; i < leaves.size(); i++) {
      int leaf = leaves.getInt(i);
      int[] list = graph.list(leaf);
      long weight = graph.capacity(list[1]);
      if (list[0] != source || weight > level || !rows.has(leaf, source, weight)) {
        rows.write(leaf, list[0], weight);
        proofs.allowance.spend(WORK_PER_ROW);
      }
    }
  }

  /** Of two vertices that have only each other, the higher is the leaf. */
  private boolean isLeaf(int v, int block) {
    if (graph.degree(v) != 1) {
      return false;
    }
    int w = graph.list(v)[0];
    return blocks.of(w) == block && (graph.degree(w) > 1 || w < v);
  }

  private long capacityOut(int v, int block) {
    int[] list = graph.list(v);
    long sum = 0;
    for (int i = 0; i < 2 * graph.degree(v); i += 2) {
      sum += blocks.of(list[i]) == block ? 0 : graph.capacity(list[i + 1]);
    }
    proofs.allowance.scanned(graph.degree(v));
    return sum;
  }

  private int numberOf(int v) {
    return Arrays.binarySearch(inner.elements(), 0, inner.size(), v);
  }

  /** Returns the graph of the inner members, with the outside as its last vertex. */
  private EdgeRows contract(int block) {
    int outside = inner.size();
    int[] firstEdge = new int[outside + 2];
    higher.clear();
    capacity.clear();
    // Sizing also makes the processor fetch all lists at once, and not one after the other.
    int room = 0;
    for (int number = 0; number < outside; number++) {
      room += Math.min(graph.list(inner.getInt(number)).length / 2, outside);
    }
    higher.ensureCapacity(room);
    for (int number = 0; number < outside; number++) {
      int v = inner.getInt(number);
      int[] list = graph.list(v);
      long out = 0;
      for (int i = 0; i < 2 * graph.degree(v); i += 2) {
        int w = list[i];
        if (blocks.of(w) != block) {
          out += graph.capacity(list[i + 1]);
        } else if (w > v && !isLeaf(w, block)) {
          higher.add(numberOf(w));
          capacity.add(graph.capacity(list[i + 1]));
        }
      }
      if (out > 0) {
        higher.add(outside);
        capacity.add(out);
      }
      firstEdge[number + 1] = higher.size();
      proofs.allowance.scanned(graph.degree(v));
    }
    firstEdge[outside + 1] = higher.size();
    return new EdgeRows(firstEdge, higher.elements(), capacity.elements());
  }

  private void build(int block, EdgeRows piece) {
    if (piece.vertexCount() <= SmallCutTree.MOST_VERTICES) {
      small.solve(piece);
      proofs.allowance.spend(small.work);
      divide(block, small.parent, small.weight);
      return;
    }
    proofs.allowance.spend(
        WORK_PER_BUILD + Allowance.linearWork(piece.vertexCount(), piece.edgeCount()));
    proofs.allowance.check();
    BuildTracker tracker = BuildTracker.silent();
    Forest tree = PieceSolver.solve(piece, tracker);
    proofs.allowance.spend(tracker.work());
    divide(block, tree.parent, tree.weight);
  }

  /** The subtree of the highest value has the most flow to lose, so it stays the block. */
  private void divide(int block, int[] parents, long[] weights) {
    int outside = inner.size();
    int[] source = Subtrees.hang(parents, weights, outside);
    int kept = source[0];
    for (int number = 0; number < outside; number++) {
      int v = inner.getInt(number);
      int parent = source[number] == number ? blocks.root : inner.getInt(parents[number]);
      rows.write(v, graph.contains(v) ? parent : Rows.ABSENT, weights[number]);
      kept = weights[source[number]] > weights[kept] ? source[number] : kept;
    }
    boolean parted = false;
    for (int number = 0; number < outside; number++) {
      if (source[number] == number && number != kept) {
        proofs.move(inner.getInt(number), blocks.open(weights[number]));
        parted = true;
      }
    }
    for (int number = 0; parted && number < outside; number++) {
      follow(inner.getInt(number), inner.getInt(source[number]));
    }
    for (int i = 0; parted && i < leaves.size(); i++) {
      follow(leaves.getInt(i), graph.list(leaves.getInt(i))[0]);
    }
    proofs.setLevel(block, weights[kept]);
  }

  private void follow(int v, int leader) {
    if (blocks.of(v) != blocks.of(leader)) {
      proofs.move(v, blocks.of(leader));
    }
  }
}
