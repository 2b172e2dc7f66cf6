package dev.cuttree.engine;

import dev.cuttree.engine.TreeUpdate.Method;
import dev.cuttree.engine.internal.batch.BatchMerge;
import dev.cuttree.engine.internal.batch.ChangeBatch;
import dev.cuttree.engine.internal.batch.PackedGraph;
import dev.cuttree.engine.internal.mend.Allowance;
import dev.cuttree.engine.internal.mend.Forecast;
import dev.cuttree.engine.internal.mend.Mender;
import dev.cuttree.engine.internal.mend.Pacing;
import dev.cuttree.engine.internal.network.NetworkTooLargeException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A graph and its exact cut tree, kept up to date at a cost set by what changes.
 *
 * <pre>{@code
 * IncrementalCutTree live = new IncrementalCutTree(new CutTreeBuilder());
 * live.set(0, 1, 5).set(1, 2, 2).set(2, 0, 1).update();
 * live.remove(0, 1).update().forEachChangedRow((vertex, parent, weight) -> ...);
 * long value = live.connectivity(0, 1); // 1
 * }</pre>
 *
 * <p>Changes gather until {@link #update}, and queries answer as of the last one. A vertex exists
 * while an edge or a loop touches it. Memory goes by the highest vertex, so number them densely.
 *
 * <p>An update mends the tree, or builds it anew where that is cheaper. The choice rests on counted
 * work, so the same calls give the same trees if the builder has one thread. With more, a build's
 * work varies, and the trees may be other valid ones. Not safe for use by several threads.
 */
public final class IncrementalCutTree {
  private final CutTreeBuilder builder;
  private final Allowance allowance = new Allowance();
  private final Pacing pacing = new Pacing();
  private ChangeBatch batch = new ChangeBatch();
  private long memoryLimit = Runtime.getRuntime().maxMemory() / 2;
  private boolean lackedMemory;

  /** Holds the graph and the tree from the first mended batch to the next rebuild. */
  private @Nullable Mender mender;

  /** The graph while there is no mender. */
  private PackedGraph packed = PackedGraph.EMPTY;

  /** The tree while there is no mender, and otherwise a copy that is made when asked for. */
  private @Nullable TreeExcerpt whole = TreeExcerpt.EMPTY;

  /** The steps that queries have taken up the mender's tree since it last changed. */
  private long steps;

  /** Starts without vertices. The builder makes the trees that are not mended. */
  public IncrementalCutTree(CutTreeBuilder builder) {
    this.builder = Objects.requireNonNull(builder, "builder");
  }

  /**
   * Sets the most bytes that mending may keep, from the next update on. A graph that needs more is
   * rebuilt each time. The default is half of the heap.
   */
  public IncrementalCutTree memoryLimit(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("memory limit " + bytes + " is negative");
    }
    memoryLimit = bytes;
    return this;
  }

  /**
   * Adds an edge, or gives it a new capacity, or with 0 removes it. A loop only keeps its vertex.
   *
   * @throws IllegalArgumentException if a vertex or the capacity is negative
   * @throws GraphTooLargeException past {@link Graph#MAX_VERTICES}
   */
  public IncrementalCutTree set(int u, int v, long capacity) {
    requireNumber(u);
    requireNumber(v);
    if (capacity < 0) {
      throw new IllegalArgumentException("capacity " + capacity + " is negative");
    }
    batch.add(u, v, capacity);
    return this;
  }

  /** Removes an edge or a loop, if it is there. */
  public IncrementalCutTree remove(int u, int v) {
    return set(u, v, 0);
  }

  /**
   * Applies the changes since the last update.
   *
   * @throws InterruptedException soon after the thread is interrupted. Graph and tree are then as
   *     before, and the changes still wait.
   * @throws GraphTooLargeException past the limits of a {@link Graph}. The changes are dropped.
   */
  public TreeUpdate update() throws InterruptedException {
    long start = allowance.spent();
    try {
      TreeUpdate mended = tryToMend(start);
      TreeUpdate update = mended != null ? mended : rebuild(start);
      batch = new ChangeBatch();
      return update;
    } catch (NetworkTooLargeException e) {
      batch = new ChangeBatch();
      throw new GraphTooLargeException(String.valueOf(e.getMessage()));
    } catch (CancellationException e) {
      dropMender();
      Thread.interrupted();
      throw new InterruptedException("the update was interrupted");
    }
  }

  /**
   * Gives the vertices new numbers in the same order, to close the gaps that others left. This and
   * the next update each take about as long as a rebuild. Changes that wait are renumbered too.
   *
   * @throws IllegalArgumentException if the order would change
   */
  public void renumber(IntUnaryOperator newNumber) {
    TreeExcerpt tree = tree();
    int[] numbers = new int[vertexCount()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = requireNumber(newNumber.applyAsInt(tree.vertex(i)));
      if (i > 0 && numbers[i] <= numbers[i - 1]) {
        throw new IllegalArgumentException("vertex " + tree.vertex(i) + " would be out of order");
      }
    }
    batch = batch.renumbered(v -> requireNumber(newNumber.applyAsInt(v)));
    dropMender();
    packed = packed.renumbered(numbers);
    whole = new TreeExcerpt(numbers, tree.tree());
  }

  /** Returns the whole tree. The first call after a mended update takes linear time. */
  public TreeExcerpt tree() {
    if (whole == null) {
      whole = new TreeExcerpt(Objects.requireNonNull(mender).rows.whole());
    }
    return whole;
  }

  /** Returns whether a vertex exists. */
  public boolean contains(int vertex) {
    return mender != null ? mender.rows.contains(vertex) : tree().indexOf(vertex) >= 0;
  }

  /** Returns the number of vertices that exist. */
  public int vertexCount() {
    return mender != null ? mender.rows.count() : tree().tree().vertexCount();
  }

  /** Returns the number of edges, without the loops. */
  public int edgeCount() {
    return mender != null ? mender.edgeCount() : packed.edgeCount();
  }

  /**
   * Returns the least capacity whose removal separates two vertices.
   *
   * @throws IllegalArgumentException unless they exist and differ
   */
  public long connectivity(int u, int v) {
    requirePair(u, v);
    // Once walking has cost as much as an index of the whole tree, the index takes over.
    if (mender == null || steps > 16L * vertexCount()) {
      return tree().tree().connectivity(tree().indexOf(u), tree().indexOf(v));
    }
    int depthOfU = mender.rows.depth(u);
    int depthOfV = mender.rows.depth(v);
    steps += depthOfU + depthOfV;
    return mender.rows.connectivity(u, depthOfU, v, depthOfV);
  }

  /**
   * Returns the smaller side of a minimum cut between two vertices, ascending, and of equal sides
   * that of {@code u}. Other components are on neither side. After a mended update it costs the two
   * vertices' subtrees under the root, and otherwise linear time.
   *
   * @throws IllegalArgumentException unless they exist and differ
   */
  public int[] smallerSide(int u, int v) {
    requirePair(u, v);
    int[][] sides =
        (mender == null ? tree() : new TreeExcerpt(mender.subtreesOf(u, v))).sides(u, v);
    for (int side = 0; side < 2 && mender != null; side++) {
      if (Arrays.binarySearch(sides[side], mender.rows.root) >= 0) {
        sides[side] = mender.rootSideAgainst(sides[1 - side]);
      }
    }
    return sides[0].length <= sides[1].length ? sides[0] : sides[1];
  }

  /**
   * Hands over the edges that leave a set of vertices, each with its end in the set first. After a
   * mended update it costs the set's own edges, and otherwise linear time.
   *
   * @throws IllegalArgumentException if one of them does not exist
   */
  public void forEachEdgeLeaving(int[] side, Graph.EdgeConsumer consumer) {
    Arrays.stream(side).forEach(this::requireVertex);
    if (mender != null) {
      mender.forEachEdgeLeaving(side, consumer::accept);
    } else {
      packed.forEachEdgeLeaving(side, consumer::accept);
    }
  }

  /** Estimates the bytes that are kept for mending, which are none after a rebuild. */
  public long memoryUsed() {
    return mender == null ? 0 : mender.bytes();
  }

  /** Returns how many of the flows that are kept for mending use an edge, on average. */
  public double flowsPerEdge() {
    return mender == null ? 0 : (double) mender.flowEntries() / Math.max(1, edgeCount());
  }

  private @Nullable TreeUpdate tryToMend(long start) {
    boolean few = Pacing.isFew(batch.size(), edgeCount());
    if (mender != null && pacing.isRenewalDue(flowsPerEdge())) {
      dropMender();
    }
    TreeExcerpt unproved = mender == null ? tree() : null;
    if (unproved != null && !(few && isWorthProving())) {
      return null;
    }
    long unbooked = start;
    try {
      if (unproved != null) {
        allowance.grant(pacing.workForProofs(), memoryLimit);
        mender = new Mender(packed, unproved.packed(), allowance);
        packed = PackedGraph.EMPTY;
        pacing.proved(allowance.spent() - start, flowsPerEdge());
        unbooked = allowance.spent();
      }
      allowance.grant(few ? pacing.workForBatch() : 0, memoryLimit);
      Mender.Touched touched = Objects.requireNonNull(mender).apply(batch);
      whole = null;
      steps = 0;
      lackedMemory = false;
      pacing.mended(allowance.spent() - unbooked, vertexCount(), edgeCount());
      return new TreeUpdate(
          Method.MENDED,
          unproved != null,
          unproved != null ? unproved : new TreeExcerpt(touched.before()),
          unproved != null ? tree() : new TreeExcerpt(touched.after()),
          List.of(),
          allowance.spent() - start);
    } catch (Allowance.Exceeded e) {
      lackedMemory = e.ofMemory;
      pacing.failed(allowance.spent() - unbooked);
      return null;
    }
  }

  private boolean isWorthProving() {
    if (vertexCount() == 0 || !pacing.mayProve()) {
      return false;
    }
    lackedMemory = !Mender.mayFit(packed, memoryLimit);
    return !lackedMemory && pacing.accepts(Forecast.of(packed, tree().packed(), batch, allowance));
  }

  private TreeUpdate rebuild(long start) throws InterruptedException {
    dropMender();
    TreeExcerpt before = tree();
    PackedGraph graph = BatchMerge.merge(packed, batch);
    Build build = builder.build(new Graph(graph.rows));
    packed = graph;
    whole = new TreeExcerpt(graph.vertices, build.tree());
    pacing.rebuilt(build.work(), vertexCount(), edgeCount());
    long work = build.work() + Allowance.linearWork(vertexCount(), edgeCount());
    return new TreeUpdate(
        lackedMemory ? Method.REBUILT_FOR_MEMORY : Method.REBUILT,
        true,
        before,
        whole,
        build.stages(),
        allowance.spent() - start + work);
  }

  private void dropMender() {
    if (mender != null) {
      whole = tree();
      packed = mender.pack();
      mender = null;
    }
  }

  private void requirePair(int u, int v) {
    requireVertex(u);
    requireVertex(v);
    if (u == v) {
      throw new IllegalArgumentException("no cut separates vertex " + u + " from itself");
    }
  }

  private void requireVertex(int vertex) {
    if (!contains(vertex)) {
      throw new IllegalArgumentException("vertex " + vertex + " does not exist");
    }
  }

  private static int requireNumber(int vertex) {
    if (vertex < 0) {
      throw new IllegalArgumentException("vertex " + vertex + " is negative");
    }
    if (vertex >= Graph.MAX_VERTICES) {
      throw new GraphTooLargeException(
          "vertex " + vertex + " is past the engine's limit of " + Graph.MAX_VERTICES);
    }
    return vertex;
  }
}
