package dev.cuttree.engine.internal.paper;

import dev.cuttree.engine.internal.network.BuildTracker;
import dev.cuttree.engine.internal.network.Piece;
import dev.cuttree.engine.internal.network.TreeEdges;

/**
 * The paper's Algorithm 2 after its reductions, with the stages that a variant includes.
 *
 * @param variant the i of the paper's Ai, from 0 to 5
 */
public record PaperPipeline(
    int variant, int packingRoots, int packingBreadth, int detours, int highDegreePairs) {

  public void solve(Piece piece, TreeEdges tree, BuildTracker tracker) {
    Partition graph = new Partition(piece, () -> tracker.found(1));
    Dinitz dinitz = new Dinitz(graph, variant >= 1, tracker);
    if (variant >= 4) {
      GreedyTreePacking.run(graph, packingRoots, packingBreadth, tracker);
      tracker.endStage("tree-packing");
    }
    if (variant >= 5) {
      GoalOrientedSearch.run(graph, dinitz, detours, tracker);
      tracker.endStage("goal-oriented-search");
    }
    if (variant >= 2) {
      SeparationPairs.highDegree(graph, dinitz, highDegreePairs);
      tracker.endStage("high-degree-pairs");
    }
    if (variant >= 3) {
      SeparationPairs.adjacent(graph, dinitz);
      tracker.endStage("adjacent-pairs");
    }
    SeparationPairs.all(graph, dinitz);
    graph.finish(tree);
    tracker.endStage("remaining-pairs");
  }
}
