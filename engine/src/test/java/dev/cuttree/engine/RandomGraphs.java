package dev.cuttree.engine;

import dev.cuttree.engine.generated.Family;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;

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

  /** A path of heavy edges, each of whose vertices has an edge of weight 1 to each hub. */
  static EdgeList fan(Random random, int vertices, int hubs, int lightest, int spread) {
    EdgeList list = new EdgeList(Weights.SUM);
    for (int v = hubs; v < vertices; v++) {
      for (int hub = 0; hub < hubs; hub++) {
        list.add(hub, v);
      }
      list.add(v, Math.max(hubs, v - 1), lightest + random.nextInt(spread + 1));
    }
    return list;
  }

  /**
   * Each new vertex is tied to both ends of an earlier edge, and some edges have no weight. But for
   * the chords, contractions and merging leave nothing of it.
   */
  static EdgeList seriesParallel(Random random, int vertices, int chords) {
    int heaviest = new int[] {1, 3, 1000, Integer.MAX_VALUE - 1}[random.nextInt(4)];
    int[] name = IntArrays.shuffle(IntStream.range(0, vertices).toArray(), random);
    IntArrayList ends = IntArrayList.of(0, 1);
    int reach = random.nextBoolean() ? 3 : vertices;
    for (int v = 2; v < vertices; v++) {
      int at = ends.size() - 2 - 2 * random.nextInt(Math.min(reach, ends.size() / 2));
      ends.addAll(IntArrayList.of(v, ends.getInt(at), v, ends.getInt(at + 1)));
    }
    random.ints(2L * chords, 0, vertices).forEach(ends::add);
    EdgeList list = new EdgeList(Weights.SUM);
    for (int at = 0; at < ends.size(); at += 2) {
      long weight = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(heaviest);
      list.add(name[ends.getInt(at)], name[ends.getInt(at + 1)], weight);
    }
    return list;
  }

  /**
   * A few generated graphs side by side, joined lightly or not at all. They are large enough for a
   * root to give way, and for waves and estimates to take over.
   */
  static EdgeList patchwork(Random random, int mostEdges) {
    EdgeList list = new EdgeList(Weights.SUM);
    long scale = random.nextInt(6) == 0 ? 1L << 32 : 1;
    for (int parts = 1 + random.nextInt(3); parts > 0; parts--) {
      int first = list.vertexCount();
      Family family = Family.values()[random.nextInt(Family.values().length)];
      int edges = 100 + random.nextInt(family.isUnit(1) ? mostEdges : mostEdges / 8);
      int heaviest = new int[] {1, 3, 1000}[random.nextInt(3)];
      // A heavy path's weights grow with its length, and their sum must stay within 64 bits.
      long most = family.isUnit(1) ? scale : Long.MAX_VALUE / 4 / edges / edges / heaviest;
      long times = Math.min(scale, most);
      family.generate(edges, heaviest, (u, v, w) -> list.add(first + u, first + v, times * w));
      for (int ties = first == 0 ? 0 : random.nextInt(6); ties > 0; ties--) {
        int v = first + random.nextInt(list.vertexCount() - first);
        list.add(random.nextInt(first), v, scale * (1 + random.nextInt(heaviest)));
      }
    }
    return list;
  }

  /**
   * A long row of small random graphs, each tied to the last. A few are stars, around which a
   * segment of the row is not thin, and a crowd at the start may keep the whole from being so.
   */
  static EdgeList necklace(Random random, int edges) {
    EdgeList list = new EdgeList(Weights.SUM);
    int heaviest = new int[] {1, 3, 1000}[random.nextInt(3)];
    int size = random.nextInt(3) == 0 ? 200 : 1;
    for (int first = 0, last = 0; list.size() < edges; ) {
      for (int v = first + 1; v < first + size; v++) {
        list.add(size > 10 ? first : v - 1, v, 1 + random.nextInt(heaviest));
        for (int ties = 1 + random.nextInt(3); ties > 0; ties--) {
          list.add(v, first + random.nextInt(size), 1 + random.nextInt(heaviest));
        }
      }
      for (int ties = first == 0 ? 0 : 2 + random.nextInt(4); ties > 0; ties--) {
        int u = last + random.nextInt(first - last);
        list.add(u, first + random.nextInt(size), 1 + random.nextInt(heaviest));
      }
      last = first;
      first += size;
      size = random.nextInt(60) == 0 ? 45 : 1 + random.nextInt(6);
    }
    return list;
  }

  /**
   * A ladder whose rungs get lighter along it, so that the highest degree is always at one end. A
   * crowd around the last rung keeps it from looking thin, and a cross after the first from being
   * contracted.
   */
  static EdgeList fallingLadder(int edges) {
    int rungs = edges / 4;
    int last = 2 * rungs - 2;
    EdgeList list = new EdgeList(Weights.SUM).add(0, 3).add(1, 2);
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

  /**
   * A social graph with clusters that have greater hubs than its own, and few ways out. Vertices of
   * degree 2 leave parallel edges between their hubs, and from those to its vertex 0.
   */
  static EdgeList crawl(Random random, int edges, int heaviest) {
    EdgeList list = Family.SOCIAL.edges(edges, heaviest);
    int core = list.vertexCount();
    for (int cluster = 0; cluster < 4; cluster++) {
      int hub = list.vertexCount();
      int hubs = 2 + random.nextInt(5);
      int end = hub + edges / 30 + random.nextInt(edges / 100);
      for (int page = hub + hubs; page < end; page++) {
        for (int i = page % 50 == 0 ? hubs - 2 : 0; i < hubs; i++) {
          list.add(hub + i, page, 1 + random.nextInt(heaviest));
        }
      }
      for (int way = 0; way < 20; way++) {
        int outside = way < 3 ? 0 : random.nextInt(core);
        list.add(hub, end + way, 1 + random.nextInt(heaviest)).add(end + way, outside, 1);
      }
    }
    return list;
  }
}
