package dev.cuttree.engine.generated;

import dev.cuttree.engine.EdgeList;
import dev.cuttree.engine.Graph;
import dev.cuttree.engine.Weights;
import java.util.SplittableRandom;

/**
 * Generated graphs of any size, for the tests of counted work and for the benchmarks. The same size
 * always gives the same graph.
 */
public enum Family {
  CYCLE {
    @Override
    void generate(int edges, Sink out) {
      for (int v = 0; v < edges; v++) {
        out.edge(v, (v + 1) % edges);
      }
    }
  },
  LADDER {
    @Override
    void generate(int edges, Sink out) {
      lattice(edges / 3, 2, false, out);
    }
  },
  /** A ladder with a third rail, so that only its corners are left to contraction. */
  STRIP {
    @Override
    void generate(int edges, Sink out) {
      lattice(edges / 5, 3, false, out);
    }
  },
  /** A ladder whose ends are joined, so that every third path goes round the ring. */
  RING_LADDER {
    @Override
    void generate(int edges, Sink out) {
      lattice(edges / 3, 2, true, out);
    }
  },
  /** Cliques of six in a row, with three edges from each to the next. */
  CLIQUE_CHAIN {
    @Override
    void generate(int edges, Sink out) {
      cliques(edges / 18, 3, false, out);
    }
  },
  /** Cliques of six in a ring, with one edge from each to the next. */
  CLIQUE_RING {
    @Override
    void generate(int edges, Sink out) {
      cliques(edges / 16, 1, true, out);
    }
  },
  /** Cliques of ten, each with two edges to anywhere: small communities and no core. */
  CAVES {
    @Override
    void generate(int edges, Sink out) {
      SplittableRandom random = new SplittableRandom(edges);
      int n = edges / 47 * 10;
      for (int v = 0; v < n; v++) {
        for (int u = v - v % 10; u < v; u++) {
          out.edge(u, v);
        }
        if (v % 10 < 2) {
          out.edge(v, random.nextInt(n));
        }
      }
    }
  },
  /** Cliques of seven in a ring, each with two edges to the next few: it narrows here and there. */
  CAVE_RING {
    @Override
    void generate(int edges, Sink out) {
      caveRing(edges, 2, 3, out);
    }
  },
  /** The same with three edges each, to the next twenty: a band that is seldom the narrowest. */
  CAVE_BAND {
    @Override
    void generate(int edges, Sink out) {
      caveRing(edges, 3, 20, out);
    }
  },
  /** A band of cliques in which a quarter of the vertices also have an edge of 1 to a hub. */
  HUB_BAND {
    @Override
    void generate(int edges, Sink out) {
      int hub = caveRing(edges, 3, 10, out);
      SplittableRandom random = new SplittableRandom(hub);
      for (int v = 0; v < hub; v++) {
        if (random.nextInt(4) == 0) {
          out.edge(v, hub, Sink.LIGHTEST);
        }
      }
    }
  },
  GRID {
    @Override
    void generate(int edges, Sink out) {
      int side = (int) Math.sqrt(edges / 2.0) + 1;
      lattice(side, side, false, out);
    }
  },
  /**
   * A path of edges so heavy that its cuts all nest, with a light edge from each vertex to a hub.
   */
  HEAVY_PATH {
    @Override
    void generate(int edges, Sink out) {
      for (int v = 1; v <= edges / 2; v++) {
        out.edge(0, v);
        if (v > 1) {
          out.edge(v - 1, v, edges);
        }
      }
    }
  },
  /** The same with the path's ends joined, so that no vertex is left to contraction. */
  HEAVY_WHEEL {
    @Override
    void generate(int edges, Sink out) {
      HEAVY_PATH.generate(edges, out);
      out.edge(1, edges / 2, edges);
    }
  },
  /** Two hubs with the same neighbours. */
  TWO_HUBS {
    @Override
    void generate(int edges, Sink out) {
      for (int v = 2; v < edges / 2 + 2; v++) {
        out.edge(0, v);
        out.edge(1, v);
      }
    }
  },
  /** Two hubs whose shared neighbours are paired, and so are not left to degree-2 contraction. */
  TWO_HUBS_PAIRED {
    @Override
    void generate(int edges, Sink out) {
      for (int v = 2; v < edges / 5 * 2 + 2; v += 2) {
        out.edge(v, v + 1);
        for (int hub = 0; hub < 2; hub++) {
          out.edge(hub, v);
          out.edge(hub, v + 1);
        }
      }
    }
  },
  /**
   * People join in groups and make ten ties on average, heavy-tailed: some within their group, the
   * rest with people chosen in proportion to the ties they have.
   */
  SOCIAL {
    @Override
    void generate(int edges, Sink out) {
      SplittableRandom random = new SplittableRandom(edges);
      int[] popular = new int[edges + 1];
      int groupStart = 0;
      double closeness = 0;
      for (int v = 1, made = 0; made < edges; v++) {
        if (random.nextInt(40) == 0) {
          groupStart = v;
          closeness = Math.sqrt(random.nextDouble());
        }
        int ties = (int) Math.min(v, 10.5 * (1 / Math.sqrt(1 - random.nextDouble()) - 1) + 1);
        int peers = v - groupStart;
        int nextPeer = random.nextInt(peers + 1);
        for (int i = 0, inGroup = 0; i < ties && made < edges; i++) {
          int u =
              inGroup < peers && random.nextDouble() < closeness
                  ? groupStart + (nextPeer + inGroup++) % peers
                  : popular[random.nextInt(made + 1)];
          out.edge(u, v);
          popular[++made] = random.nextBoolean() ? u : v;
        }
      }
    }
  };

  interface Sink {
    /** In place of {@code times}, it stands for a weight of 1. */
    long LIGHTEST = -1;

    /**
     * Takes an edge that is so many times as heavy as the heaviest ordinary one, or 0 for those.
     */
    void edge(int u, int v, long times);

    default void edge(int u, int v) {
      edge(u, v, 0);
    }
  }

  abstract void generate(int edges, Sink out);

  /** Hands over about so many edges, with random weights from 1 to {@code heaviest}. */
  public void generate(int edges, int heaviest, Graph.EdgeConsumer out) {
    SplittableRandom weights = new SplittableRandom(heaviest);
    generate(
        edges,
        (u, v, times) -> {
          long weight = times == 0 ? 1 + weights.nextInt(heaviest) : times * heaviest;
          out.accept(u, v, times == Sink.LIGHTEST ? 1 : weight);
        });
  }

  /** Returns whether every edge has weight 1. */
  public boolean isUnit(int heaviest) {
    return heaviest == 1 && this != HEAVY_PATH && this != HEAVY_WHEEL;
  }

  /** Returns about so many edges, with random weights from 1 to {@code heaviest}. */
  public EdgeList edges(int edges, int heaviest) {
    EdgeList list = new EdgeList(isUnit(heaviest) ? Weights.UNIT : Weights.LATEST);
    generate(edges, heaviest, list::add);
    return list;
  }

  private static void lattice(int length, int width, boolean ring, Sink out) {
    int n = length * width;
    for (int v = 0; v < n; v++) {
      if (v % width > 0) {
        out.edge(v - 1, v);
      }
      if (ring || v + width < n) {
        out.edge(v, (v + width) % n);
      }
    }
  }

  /** Returns the number of vertices. */
  private static int caveRing(int edges, int links, int reach, Sink out) {
    SplittableRandom random = new SplittableRandom(edges);
    int n = edges / (21 + links) * 7;
    for (int v = 0; v < n; v++) {
      for (int u = v - v % 7; u < v; u++) {
        out.edge(u, v);
      }
      if (v % 7 < links) {
        out.edge(v, (v + 7 + random.nextInt(7 * reach)) % n);
      }
    }
    return n;
  }

  private static void cliques(int count, int links, boolean ring, Sink out) {
    int size = 6;
    int n = count * size;
    for (int v = 0; v < n; v++) {
      for (int u = v - v % size; u < v; u++) {
        out.edge(u, v);
      }
      if (v % size >= size - links && (ring || v + links < n)) {
        out.edge(v, (v + links) % n);
      }
    }
  }
}
