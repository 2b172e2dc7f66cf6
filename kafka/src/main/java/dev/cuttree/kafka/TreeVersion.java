package dev.cuttree.kafka;

import dev.cuttree.engine.CutTree;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * One version of a graph's cut tree, whole and verified, with its vertices' names. Immutable, and
 * safe to share between threads. Vertex numbers hold for this version only.
 */
public final class TreeVersion {
  private final String graph;
  private final long version;
  private final Instant windowEnd;
  private final List<String> names;
  private final Object2IntMap<String> numbers;
  private final CutTree tree;
  private final long checksum;

  TreeVersion(
      TreeChunk head,
      List<String> names,
      Object2IntMap<String> numbers,
      CutTree tree,
      long checksum) {
    this.graph = head.graph();
    this.version = head.version();
    this.windowEnd = head.windowEnd();
    this.names = names;
    this.numbers = numbers;
    this.tree = tree;
    this.checksum = checksum;
  }

  /** The graph's id. */
  public String graph() {
    return graph;
  }

  /** The version, counted from 1. */
  public long version() {
    return version;
  }

  /** The end of the window that this version closes. */
  public Instant windowEnd() {
    return windowEnd;
  }

  /** The tree over vertex numbers, for the queries that this class does not offer by name. */
  public CutTree tree() {
    return tree;
  }

  /** The vertices' names, by number. */
  public List<String> names() {
    return names;
  }

  /** The number of a vertex, or -1 if this version does not have it. */
  public int indexOf(String vertex) {
    return numbers.getOrDefault(vertex, -1);
  }

  /**
   * The edge connectivity of two different vertices.
   *
   * @throws NoSuchElementException if this version lacks either
   */
  public long connectivity(String u, String v) {
    return tree.connectivity(require(u), require(v));
  }

  /** The maximal sets whose pairs all have connectivity {@code k} or more, largest first. */
  public List<List<String>> communities(long k) {
    return Arrays.stream(tree.communities(k))
        .map(members -> Arrays.stream(members).mapToObj(names::get).toList())
        .toList();
  }

  Object2IntMap<String> numbers() {
    return numbers;
  }

  long checksum() {
    return checksum;
  }

  private int require(String vertex) {
    int number = indexOf(vertex);
    if (number < 0) {
      throw new NoSuchElementException(
          "version " + version + " of graph '" + graph + "' has no vertex '" + vertex + "'");
    }
    return number;
  }
}
