package dev.cuttree.job.internal.build;

import dev.cuttree.engine.Build;
import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.Distribution;
import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import dev.cuttree.engine.Stage;
import dev.cuttree.engine.Weights;
import dev.cuttree.engine.internal.findings.Cores;
import dev.cuttree.engine.internal.findings.Enclave;
import dev.cuttree.engine.internal.findings.EnclaveFinder;
import dev.cuttree.job.internal.graph.EdgeTable;
import dev.cuttree.job.internal.graph.LiveGraph;
import dev.cuttree.job.internal.graph.Names;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A snapshot of the live graph with its cut tree. Its vertices are the live ones, from 0. */
public final class Version {
  public final Graph graph;
  public final CutTree tree;
  public final Distribution distribution;
  public final List<Stage> stages;
  public final long buildMillis;

  /** The sizes of the cores, by the exponent of their connectivity. */
  public final int[] cores;

  private Names names;
  private @Nullable List<Enclave> enclaves;

  /** Each vertex's number in the live graph, ascending. */
  private int[] liveNumbers;

  public Version(LiveGraph live, CutTreeBuilder builder) throws InterruptedException {
    names = live.names;
    liveNumbers = liveVertices(live);
    EdgeList edges = edgeList(live);
    long start = System.nanoTime();
    graph = Graph.of(edges);
    Build build = builder.build(graph);
    buildMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    tree = build.tree();
    stages = build.stages();
    distribution = tree.distribution();
    cores = Cores.of(tree);
  }

  /** Follows the live graph through a rebuild, which renumbers its vertices in the same order. */
  public void follow(LiveGraph rebuilt) {
    names = rebuilt.names;
    liveNumbers = liveVertices(rebuilt);
  }

  public int vertexCount() {
    return liveNumbers.length;
  }

  public byte[] utf8(int vertex) {
    return names.get(liveNumbers[vertex]);
  }

  public String name(int vertex) {
    return new String(utf8(vertex), StandardCharsets.UTF_8);
  }

  /** The vertex with this name, or a negative number. */
  public int find(String name) {
    byte[] utf8 = name.getBytes(StandardCharsets.UTF_8);
    return Arrays.binarySearch(liveNumbers, names.find(utf8, 0, utf8.length));
  }

  /** For each vertex here, its number in a version of the same live graph, or -1. */
  public int[] verticesIn(Version other) {
    int[] there = new int[vertexCount()];
    for (int v = 0, w = 0; v < there.length; v++) {
      while (w < other.liveNumbers.length && other.liveNumbers[w] < liveNumbers[v]) {
        w++;
      }
      there[v] = w < other.liveNumbers.length && other.liveNumbers[w] == liveNumbers[v] ? w : -1;
    }
    return there;
  }

  /** An estimate, for the graph and the tree with its index. */
  public long heapBytes() {
    return 32L * graph.edgeCount() + 80L * vertexCount();
  }

  /** The enclaves, the most striking first. They are found once, so the finder must not change. */
  public List<Enclave> enclaves(EnclaveFinder finder) {
    if (enclaves == null) {
      enclaves = finder.find(tree.dendrogram());
    }
    return enclaves;
  }

  /** Labels each vertex with the top of its subtree of edges that weigh {@code k} or more. */
  public int[] communityLabels(long k) {
    int[] labels = new int[vertexCount()];
    Arrays.fill(labels, -1);
    for (int v = 0; v < labels.length; v++) {
      int top = v;
      while (labels[top] < 0 && tree.weight(top) >= k) {
        top = tree.parent(top);
      }
      int label = labels[top] < 0 ? top : labels[top];
      for (int w = v; w != top; w = tree.parent(w)) {
        labels[w] = label;
      }
      labels[top] = label;
    }
    return labels;
  }

  private EdgeList edgeList(LiveGraph live) {
    int[] vertexOf = new int[names.size()];
    for (int v = 0; v < liveNumbers.length; v++) {
      vertexOf[liveNumbers[v]] = v;
    }
    EdgeTable table = live.edges;
    EdgeList edges = new EdgeList(live.weights() == Weights.UNIT ? Weights.UNIT : Weights.SUM);
    edges.declareVertices(liveNumbers.length);
    for (int slot = 0; slot < table.slotCount(); slot++) {
      if (table.capacity(slot) > 0 && table.u(slot) != table.v(slot)) {
        edges.add(vertexOf[table.u(slot)], vertexOf[table.v(slot)], table.capacity(slot));
      }
    }
    return edges;
  }

  private static int[] liveVertices(LiveGraph live) {
    int[] numbers = new int[live.edges.liveVertices()];
    for (int number = 0, v = 0; v < numbers.length; number++) {
      if (live.edges.isLive(number)) {
        numbers[v++] = number;
      }
    }
    return numbers;
  }
}
