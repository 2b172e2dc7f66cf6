package dev.cuttree.engine;

/** The paper's Algorithm 2 after its reductions, with the stages that a variant includes. */
record PaperPipeline(
    Algorithm algorithm, int packingRoots, int packingBreadth, int detours, int highDegreePairs) {

  void solve(Piece piece, TreeEdges tree, Monitor monitor) {
    Partition graph = new Partition(piece, () -> monitor.found(1));
    Dinitz dinitz = new Dinitz(graph, includes(Algorithm.A1), monitor);
    if (includes(Algorithm.A4)) {
      GreedyTreePacking.run(graph, packingRoots, packingBreadth, monitor);
      monitor.endStage("tree-packing");
    }
    if (includes(Algorithm.A5)) {
      GoalOrientedSearch.run(graph, dinitz, detours, monitor);
      monitor.endStage("goal-oriented-search");
    }
    if (includes(Algorithm.A2)) {
      SeparationPairs.highDegree(graph, dinitz, highDegreePairs);
      monitor.endStage("high-degree-pairs");
    }
    if (includes(Algorithm.A3)) {
      SeparationPairs.adjacent(graph, dinitz);
      monitor.endStage("adjacent-pairs");
    }
    SeparationPairs.all(graph, dinitz);
    graph.finish(tree);
    monitor.endStage("remaining-pairs");
  }

  private boolean includes(Algorithm variant) {
    return algorithm.compareTo(variant) >= 0;
  }
}
