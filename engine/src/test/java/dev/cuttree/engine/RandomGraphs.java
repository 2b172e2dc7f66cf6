package dev.cuttree.engine;

import java.util.Random;

/** Seeded graphs with loops, repeats, chains, clusters and several components. */
final class RandomGraphs {
  private RandomGraphs() {}

  static EdgeList next(Random random, int mostVertices) {
    int n = 2 + random.nextInt(mostVertices - 1);
    EdgeList edges = new EdgeList(Weights.values()[random.nextInt(3)]).declareVertices(n);
    int heaviest = new int[] {2, 4, 20, 1000, 1 << 28, 1 << 30}[random.nextInt(6)];
    int count = (int) (n * (0.8 + 4 * random.nextDouble() * random.nextDouble()));
    int cluster = 3 + random.nextInt(6);
    int shape = random.nextInt(4);
    for (int i = 0; i < count; i++) {
      int u = random.nextInt(n);
      int v =
          switch (shape) {
            case 0 -> random.nextInt(n);
            case 1 -> (u + 1 + random.nextInt(cluster / 2)) % n;
            case 2 -> random.nextInt(1 + random.nextInt(1 + random.nextInt(n)));
            default ->
                random.nextInt(6) == 0
                    ? random.nextInt(n)
                    : Math.min(n - 1, u - u % cluster + random.nextInt(cluster));
          };
      edges.add(u, v, random.nextInt(heaviest + 1));
    }
    if (random.nextBoolean()) {
      for (int v = 0; v < n; v++) {
        edges.add(v, (v + 1) % n, 1 + random.nextInt(heaviest));
      }
    }
    return edges;
  }

  /**
   * A ladder whose rungs get lighter along it, so that the highest degree is always at one end. A
   * crowd around the last rung keeps it from looking thin.
   */
  static EdgeList fallingLadder(int edges) {
    int rungs = edges / 4;
    int last = 2 * rungs - 2;
    EdgeList list = new EdgeList(Weights.SUM);
    for (int v = 0; v <= last; v += 2) {
      list.add(v, v + 1, 10L * rungs - v);
      if (v > 0) {
        list.add(v - 2, v, 2).add(v - 1, v + 1, 2);
      }
    }
    for (int v = last + 2; list.size() < edges; v += 2) {
      list.add(v, v + 1).add(v, last).add(v, last + 1).add(v + 1, last).add(v + 1, last + 1);
    }
    return list;
  }
}
