package dev.cuttree.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A seeded graph that keeps changing: it grows, shrinks and empties, in clusters, chains and stars,
 * with loops and with weights of any size. It also remembers its edges, as the truth.
 */
public final class RandomBatches {
  private record Ends(int u, int v) {}

  private static final long[] HEAVIEST = {1, 1, 1, 2, 5, 1000, 1L << 31, 1L << 50};

  /** The vertices are below this. */
  public final int bound;

  private final Random random;
  private final Map<Ends, Long> capacities = new HashMap<>();
  private final List<Ends> present = new ArrayList<>();
  private final long heaviest;
  private final int cluster;
  private final int shape;
  private int wantedEdges;

  public RandomBatches(long seed, int mostVertices) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    bound = 2 + random.nextInt(mostVertices - 1);
    heaviest = HEAVIEST[random.nextInt(HEAVIEST.length)];
    cluster = 3 + random.nextInt(8);
    shape = random.nextInt(5);
    chooseSize();
  }

  /** Makes the next batch of changes. */
  public void next(Graph.EdgeConsumer out) {
    if (random.nextInt(60) == 0) {
      chooseSize();
    }
    boolean leap = present.isEmpty() || random.nextInt(50) == 0;
    int changes = leap ? Math.abs(wantedEdges - present.size()) : random.nextInt(9);
    for (int i = 0; i < changes; i++) {
      boolean grow = present.size() < wantedEdges == (leap || random.nextInt(3) > 0);
      if (grow || present.isEmpty()) {
        int u = random.nextInt(bound);
        set(out, u, neighbourOf(u), 1 + random.nextLong(random.nextInt(4) > 0 ? heaviest : 1));
      } else {
        Ends edge = present.get(random.nextInt(present.size()));
        set(out, edge.v, edge.u, random.nextInt(4) > 0 ? 0 : random.nextLong(heaviest + 1));
      }
    }
  }

  /** Returns the vertices that an edge or loop touches, ascending. */
  public int[] vertices() {
    return present.stream()
        .flatMapToInt(edge -> IntStream.of(edge.u, edge.v))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Returns the graph, with its vertices numbered as in an excerpt. */
  public Graph graph(TreeExcerpt numbering) {
    EdgeList edges = new EdgeList(Weights.SUM);
    capacities.forEach(
        (edge, capacity) ->
            edges.add(numbering.indexOf(edge.u), numbering.indexOf(edge.v), capacity));
    return Graph.of(edges);
  }

  private void chooseSize() {
    double density = random.nextInt(12) == 0 ? 0 : 0.6 + 5 * Math.pow(random.nextDouble(), 2);
    wantedEdges = (int) Math.min(bound * density, bound * (long) cluster / 2.0);
  }

  private int neighbourOf(int u) {
    int peer = Math.min(bound - 1, u - u % cluster + random.nextInt(cluster));
    int hub = random.nextInt(1 + random.nextInt(1 + random.nextInt(bound)));
    return switch (shape) {
      case 0 -> random.nextInt(bound);
      case 1 -> (u + random.nextInt(1 + cluster / 2)) % bound;
      case 2 -> hub;
      case 3 -> random.nextInt(6) == 0 ? random.nextInt(bound) : peer;
      default -> random.nextInt(4) == 0 ? hub : peer;
    };
  }

  private void set(Graph.EdgeConsumer out, int u, int v, long capacity) {
    out.accept(u, v, capacity);
    Ends edge = new Ends(Math.min(u, v), Math.max(u, v));
    if (capacity == 0) {
      capacities.remove(edge);
      present.remove(edge);
    } else if (capacities.put(edge, capacity) == null) {
      present.add(edge);
    }
  }
}
