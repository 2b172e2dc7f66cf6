package dev.cuttree.kafka;

import dev.cuttree.engine.CutTree;
import dev.cuttree.kafka.internal.tree.SharedTree;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * One version of a graph's cut tree, whole and verified, with its vertices' names. Immutable, and
 * safe to share between threads. Vertex numbers hold for this version only.
 *
 * <p>A version that came as a delta shares the other rows with its base. {@link #contains} and
 * {@link #connectivity} work on that. The methods with vertex numbers, and {@link #communities},
 * first lay it out in arrays, in linear time.
 */
public final class TreeVersion {
  /** A vertex in a tree, its index and its map of names, without the characters of its name. */
  private static final int BYTES_PER_VERTEX = 110;

  private final String graph;
  private final long version;
  private final Instant windowEnd;
  private final SharedTree rows;
  private final long checksum;

  TreeVersion(TreeChunk head, SharedTree rows, long checksum) {
    this.graph = head.graph();
    this.version = head.version();
    this.windowEnd = head.windowEnd();
    this.rows = rows;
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
    return rows.flat().tree();
  }

  /** The vertices' names, by number. */
  public List<String> names() {
    return rows.flat().names();
  }

  /** The number of a vertex, or -1 if this version does not have it. */
  public int indexOf(String vertex) {
    return rows.flat().indexOf(vertex);
  }

  /** Whether this version has a vertex. */
  public boolean contains(String vertex) {
    return rows.link(vertex) != null;
  }

  /** An estimate of the heap that this version takes once it is laid out, if it shares nothing. */
  public long heapBytes() {
    return BYTES_PER_VERTEX * (rows.vertexCount() + 1L) + rows.nameCharacters();
  }

  /**
   * The edge connectivity of two different vertices.
   *
   * @throws NoSuchElementException if this version lacks either
   */
  public long connectivity(String u, String v) {
    return rows.connectivity(require(u), require(v));
  }

  /** The maximal sets whose pairs all have connectivity {@code k} or more, largest first. */
  public List<List<String>> communities(long k) {
    List<String> names = names();
    return Arrays.stream(tree().communities(k))
        .map(members -> Arrays.stream(members).mapToObj(names::get).toList())
        .toList();
  }

  SharedTree rows() {
    return rows;
  }

  long checksum() {
    return checksum;
  }

  private String require(String vertex) {
    if (!contains(vertex)) {
      throw new NoSuchElementException(
          "version " + version + " of graph '" + graph + "' has no vertex '" + vertex + "'");
    }
    return vertex;
  }
}
