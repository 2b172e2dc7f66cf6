package dev.cuttree.bench.engine;

import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import dev.cuttree.engine.Weights;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jgrapht.alg.flow.GusfieldGomoryHuCutTree;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Runs JGraphT's cut tree on a graph of unit capacities. */
final class Gusfield {
  private Gusfield() {}

  /** Returns nothing if it passes the time limit, or its n-by-n matrix would not fit. */
  static Optional<Timed> run(Graph graph, double limitSeconds) throws InterruptedException {
    int n = graph.vertexCount();
    if (n < 2 || (long) Double.BYTES * n * n > Runtime.getRuntime().maxMemory() / 2) {
      return Optional.empty();
    }
    var peer = new SimpleGraph<Integer, DefaultEdge>(DefaultEdge.class);
    for (int v = 0; v < n; v++) {
      peer.addVertex(v);
    }
    graph.forEachEdge((u, v, capacity) -> peer.addEdge(u, v));
    long start = System.nanoTime();
    var flows =
        new PushRelabelMFImpl<Integer, DefaultEdge>(peer) {
          @Override
          public double calculateMinCut(Integer source, Integer sink) {
            if (Timed.secondsSince(start) > limitSeconds) {
              throw new CancellationException();
            }
            return super.calculateMinCut(source, sink);
          }
        };
    try {
      var found = new GusfieldGomoryHuCutTree<>(peer, flows).getGomoryHuTree();
      double seconds = Timed.secondsSince(start);
      EdgeList tree = new EdgeList(Weights.SUM);
      for (var edge : found.edgeSet()) {
        tree.add(
            found.getEdgeSource(edge),
            found.getEdgeTarget(edge),
            Math.round(found.getEdgeWeight(edge)));
      }
      return Optional.of(Timed.ofPeer(seconds, tree));
    } catch (CancellationException outOfTime) {
      return Optional.empty();
    }
  }
}
