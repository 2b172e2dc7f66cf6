package dev.cuttree.job;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists of edges, spelled for {@link Rig#at}. */
public final class Edges {
  private Edges() {}

  public static String each(int count, IntFunction<String> edge) {
    return IntStream.range(0, count).mapToObj(edge).collect(Collectors.joining(","));
  }

  /** All pairs of the vertices {@code prefix0}, {@code prefix1} and so on. */
  static String clique(String prefix, int size) {
    return each(size * size, i -> "['" + prefix + i / size + "','" + prefix + i % size + "']");
  }

  static String random(long seed, int vertices, int edges) {
    Random random = new Random(seed);
    return each(edges, i -> "[" + random.nextInt(vertices) + "," + random.nextInt(vertices) + "]");
  }
}
