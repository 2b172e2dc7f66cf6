package dev.cuttree.job.internal.build;

import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.Graph;
import dev.cuttree.engine.IncrementalCutTree;
import dev.cuttree.engine.TreeExcerpt;
import dev.cuttree.engine.TreeUpdate;
import dev.cuttree.engine.internal.findings.Enclave;
import dev.cuttree.engine.internal.findings.EnclaveFinder;
import dev.cuttree.engine.internal.tally.EnclaveTally;
import dev.cuttree.engine.internal.tally.TreeTally;
import dev.cuttree.job.internal.graph.EdgeTable;
import dev.cuttree.job.internal.graph.LiveGraph;
import dev.cuttree.job.internal.graph.Names;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The cut tree of a live graph's newest version, and what it shows. Vertices have the live graph's
 * numbers. Both values of {@code --updates} come through here: {@code rebuild} allows the engine no
 * memory for mending.
 */
public final class LiveTree {
  private final IncrementalCutTree engine;
  private final TreeTally tally = new TreeTally();
  private final @Nullable EnclaveFinder finder;
  private final long heap;

  private LiveGraph graph;
  private @Nullable EnclaveTally enclaves;
  private Version newest;

  /**
   * Builds the tree of a graph as it stands.
   *
   * @param finder null if enclaves are not wanted
   * @param heap the bytes in which the graph, a build and mending must all fit; 0 never to mend
   */
  public LiveTree(
      LiveGraph graph, CutTreeBuilder builder, @Nullable EnclaveFinder finder, long heap)
      throws InterruptedException {
    this.graph = graph;
    this.finder = finder;
    this.heap = heap;
    engine = new IncrementalCutTree(builder);
    EdgeTable edges = graph.edges;
    edges.mark();
    for (int slot = 0; slot < edges.slotCount(); slot++) {
      if (edges.capacity(slot) > 0) {
        engine.set(edges.u(slot), edges.v(slot), edges.capacity(slot));
      }
    }
    tally.apply(engine.update());
    enclaves = finder == null ? null : new EnclaveTally(finder, engine, tally);
    newest = figures();
  }

  /** Catches up with the live graph, and returns null if that makes no new version. */
  public @Nullable Transition advance() throws InterruptedException {
    if (!graph.edges.mark(engine::set)) {
      return null;
    }
    // A rebuild must still fit beside the old tree. Half of the rest is left to other graphs.
    engine.memoryLimit(Math.max(0, heap - graph.heapBytes() - 2 * builtBytes()) / 2);
    long start = System.nanoTime();
    TreeUpdate update = engine.update();
    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    tally.apply(update);
    List<Enclave> newEnclaves = enclaves == null ? List.of() : enclaves.apply(update);
    Version previous = newest;
    newest = figures();
    return new Transition(previous, newest, update, newEnclaves, millis);
  }

  /** Follows the live graph into a copy without what was dead, whose names keep their order. */
  public void follow(LiveGraph compacted) {
    Names old = graph.names;
    graph = compacted;
    if (compacted.names.size() < old.size()) {
      engine.renumber(v -> compacted.names.find(old.get(v), 0, old.get(v).length));
      enclaves = finder == null ? null : new EnclaveTally(finder, engine, tally);
    }
  }

  public Version newest() {
    return newest;
  }

  /** The whole tree, which takes linear time after a mended version. */
  public TreeExcerpt whole() {
    return engine.tree();
  }

  /**
   * The names in UTF-8, by the present numbers. They keep those even once the graph is compacted.
   */
  public IntFunction<byte[]> names() {
    return graph.names::get;
  }

  public String name(int vertex) {
    return new String(graph.names.get(vertex), StandardCharsets.UTF_8);
  }

  /** The vertex with this name, or -1 if the newest version has none. */
  public int find(String name) {
    byte[] utf8 = name.getBytes(StandardCharsets.UTF_8);
    int vertex = graph.names.find(utf8, 0, utf8.length);
    return contains(vertex) ? vertex : -1;
  }

  public boolean contains(int vertex) {
    return engine.contains(vertex);
  }

  public long connectivity(int u, int v) {
    return engine.connectivity(u, v);
  }

  /** How many vertices have connectivity k or more to the root, which is one of them. */
  public int aroundRoot(long k) {
    return tally.aroundRoot(k);
  }

  /** The smaller side of a minimum cut, ascending, without any other component. */
  public int[] smallerSide(int u, int v) {
    return engine.smallerSide(u, v);
  }

  /**
   * Hands over the edges that leave a side, each with its end there first. They go by their older
   * vertex and then by age, an order that does not depend on how the tree came about.
   */
  public void forEachEdgeLeaving(int[] side, Graph.EdgeConsumer consumer) {
    EdgeTable edges = graph.edges;
    LongArrayList keys = new LongArrayList();
    engine.forEachEdgeLeaving(
        side,
        (inside, outside, capacity) -> {
          long slot = edges.find(inside, outside);
          keys.add((long) Math.min(inside, outside) << 32 | slot << 1 | (inside < outside ? 0 : 1));
        });
    keys.unstableSort(null);
    for (int i = 0; i < keys.size(); i++) {
      int slot = (int) keys.getLong(i) >>> 1;
      boolean lowerInside = (keys.getLong(i) & 1) == 0;
      int inside = lowerInside ? edges.u(slot) : edges.v(slot);
      consumer.accept(inside, edges.u(slot) ^ edges.v(slot) ^ inside, edges.capacity(slot));
    }
  }

  /** An estimate of what the engine holds between versions. */
  public long heapBytes() {
    return Math.max(builtBytes(), engine.memoryUsed());
  }

  /** The graph and the tree with its index. */
  private long builtBytes() {
    return 32L * engine.edgeCount() + 80L * engine.vertexCount();
  }

  private Version figures() {
    return new Version(
        engine.vertexCount(),
        engine.edgeCount(),
        tally.components(),
        tally.distribution(),
        tally.cores(),
        enclaves == null ? 0 : enclaves.count());
  }
}
