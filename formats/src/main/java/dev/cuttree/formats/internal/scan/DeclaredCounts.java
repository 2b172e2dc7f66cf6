package dev.cuttree.formats.internal.scan;

import dev.cuttree.engine.Graph;
import dev.cuttree.formats.internal.source.Cursor;
import dev.cuttree.internal.text.Words;

/** The numbers of vertices and edges that a file states about itself. */
public final class DeclaredCounts {
  /** A vertex costs at least this much heap by the time that its tree is built. */
  private static final int BYTES_PER_VERTEX = 32;

  private DeclaredCounts() {}

  /** Reads a declared number of vertices, which a few bytes can make larger than any heap. */
  public static int vertices(Cursor text) {
    return fitting(text, text.number("the number of vertices", 0, Graph.MAX_VERTICES));
  }

  /** A number of vertices, if there is room for them. */
  public static int fitting(Cursor text, long count) {
    if (count > Math.min(Graph.MAX_VERTICES, Runtime.getRuntime().maxMemory() / BYTES_PER_VERTEX)) {
      throw text.error(
          Words.count(count, "vertex", "vertices")
              + " do not fit the Java heap; raise it with -Xmx in JAVA_OPTS");
    }
    return (int) count;
  }

  /** Refuses a file that holds another number of things than it declares. */
  public static void check(Cursor text, String things, long declared, long found) {
    if (declared != found) {
      throw text.error(
          "the file declares "
              + Words.number(declared)
              + " "
              + things
              + " and holds "
              + Words.number(found)
              + (found < declared ? "; is it truncated?" : ""));
    }
  }
}
