package dev.cuttree.engine.internal.mend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.engine.CutTree;
import dev.cuttree.engine.CutTreeBuilder;
import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import dev.cuttree.engine.RandomBatches;
import dev.cuttree.engine.Weights;
import dev.cuttree.engine.internal.batch.BatchMerge;
import dev.cuttree.engine.internal.batch.ChangeBatch;
import dev.cuttree.engine.internal.batch.PackedGraph;
import dev.cuttree.engine.internal.batch.PackedTree;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Checks the flows themselves, since a broken one may go unnoticed for long by its tree. */
class ProofsTest {
  private static final int BATCHES = Integer.getInteger("cuttree.batches", 20_000);
  private static final int BATCHES_PER_GRAPH = 200;

  /** Mending alone has no bound: with huge capacities a rare batch runs on until it is stopped. */
  private static final long WORK = 5_000_000;

  @Test
  void afterEachBatchEveryFlowFitsAndBalancesBelowItsBlock() throws InterruptedException {
    int mended = 0;
    for (int seed = 0; seed < BATCHES / BATCHES_PER_GRAPH; seed++) {
      RandomBatches batches = new RandomBatches(seed, 70);
      PackedGraph graph = PackedGraph.EMPTY;
      Mender mender = null;
      for (int i = 0; i < BATCHES_PER_GRAPH; i++) {
        ChangeBatch batch = new ChangeBatch();
        batches.next(batch::add);
        graph = BatchMerge.merge(graph, batch);
        try {
          if (mender != null) {
            mender.proofs.allowance.grant(WORK, Long.MAX_VALUE);
            mender.apply(batch);
            mended++;
          }
        } catch (Allowance.Exceeded e) {
          mender = null;
        }
        if (mender == null && graph.vertices.length > 0) {
          mender = prove(graph);
        }
        if (mender != null) {
          assertThat(firstFault(mender.proofs)).as("seed " + seed + ", batch " + i).isEmpty();
        }
      }
    }
    assertThat(mended).isGreaterThan(BATCHES * 3 / 4);
  }

  private static Mender prove(PackedGraph graph) throws InterruptedException {
    int n = graph.vertices.length;
    EdgeList edges = new EdgeList(Weights.SUM).declareVertices(n);
    graph.rows.forEachEdge(edges::add);
    CutTree tree = new CutTreeBuilder().threads(1).build(Graph.of(edges)).tree();
    int[] parent = IntStream.range(0, n).map(tree::parent).toArray();
    long[] weight = IntStream.range(0, n).mapToLong(tree::weight).toArray();
    Allowance allowance = new Allowance();
    allowance.grant(WORK, Long.MAX_VALUE);
    return new Mender(
        graph, new PackedTree(graph.vertices, parent, weight, tree.root()), allowance);
  }

  private static String firstFault(Proofs proofs) {
    DynamicGraph graph = proofs.graph;
    Blocks blocks = proofs.blocks;
    for (int block = 0; block < graph.vertexBound(); block++) {
      if (block == blocks.root || blocks.isEmpty(block)) {
        continue;
      }
      long leaving = 0;
      for (int v = 0; v < graph.vertexBound(); v++) {
        long surplus = 0;
        for (int i = 0; i < graph.degree(v); i++) {
          int arc = graph.list(v)[2 * i + 1];
          long flow = proofs.flows.along(block, arc);
          boolean fromBlock = blocks.of(graph.head(arc)) == block;
          if (Math.abs(flow) > (fromBlock ? 0 : graph.capacity(arc))) {
            return "block " + block + " overfills arc " + arc;
          }
          surplus += fromBlock ? graph.capacity(arc) : -flow;
          leaving += fromBlock && blocks.of(v) != block ? graph.capacity(arc) : 0;
        }
        if (surplus != 0 && blocks.mustBalance(v, block)) {
          return "block " + block + " does not balance at " + v;
        }
      }
      if (leaving != blocks.level(block)) {
        return "block " + block + " has the wrong level";
      }
    }
    return "";
  }
}
