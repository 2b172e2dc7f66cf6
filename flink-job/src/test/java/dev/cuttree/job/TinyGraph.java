package dev.cuttree.job;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A graph on a few of the vertices 0 to 7, which finds connectivity by trying every cut.
 *
 * @param edges capacities by pair of ends, the lower first, without loops
 * @param pairs the connectivity of each pair, in both orders
 */
record TinyGraph(
    Set<Integer> vertices, Map<List<Integer>, Long> edges, Map<List<Integer>, Long> pairs) {
  static final int VERTICES = 8;

  static TinyGraph of(Map<List<Integer>, Long> edgesAndLoops) {
    Set<Integer> vertices = new TreeSet<>();
    edgesAndLoops.keySet().forEach(vertices::addAll);
    Map<List<Integer>, Long> edges = new HashMap<>(edgesAndLoops);
    edges.keySet().removeIf(edge -> edge.get(0).equals(edge.get(1)));
    long[] cuts = new long[1 << VERTICES];
    edges.forEach(
        (edge, capacity) -> {
          for (int side = 0; side < cuts.length; side++) {
            cuts[side] += separates(side, edge.get(0), edge.get(1)) ? capacity : 0;
          }
        });
    Map<List<Integer>, Long> pairs = new HashMap<>();
    for (int u : vertices) {
      for (int v : vertices) {
        long least = Long.MAX_VALUE;
        for (int side = 0; side < cuts.length / 2; side++) {
          least = separates(side, u, v) ? Math.min(least, cuts[side]) : least;
        }
        pairs.put(List.of(u, v), least);
      }
    }
    return new TinyGraph(vertices, edges, pairs);
  }

  /** 0 if either is absent, and the greatest long for a vertex and itself. */
  long connectivity(int u, int v) {
    return pairs.getOrDefault(List.of(u, v), 0L);
  }

  long lowest(List<Integer> among) {
    return among.stream()
        .flatMap(u -> among.stream().map(v -> connectivity(u, v)))
        .min(Long::compare)
        .orElseThrow();
  }

  TreeMap<Long, Long> distribution() {
    TreeMap<Long, Long> distribution = new TreeMap<>();
    pairs.forEach(
        (pair, value) -> {
          if (pair.get(0) < pair.get(1)) {
            distribution.merge(value, 1L, Long::sum);
          }
        });
    return distribution;
  }

  /** The classes of vertices at connectivity {@code k} or more, singletons included. */
  List<List<Integer>> classes(long k) {
    return vertices.stream()
        .map(u -> vertices.stream().filter(v -> connectivity(u, v) >= k).toList())
        .distinct()
        .toList();
  }

  List<List<Integer>> communities(long k) {
    return classes(k).stream().filter(members -> members.size() > 1).toList();
  }

  private static boolean separates(int side, int u, int v) {
    return ((side >> u ^ side >> v) & 1) != 0;
  }
}
