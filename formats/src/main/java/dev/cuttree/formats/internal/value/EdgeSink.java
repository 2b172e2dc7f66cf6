package dev.cuttree.formats.internal.value;

import org.jspecify.annotations.Nullable;

/** Takes what a format's reader finds. A value that it cannot use is a BadValueException. */
public interface EdgeSink {
  /** The file declares the vertices named 1 to {@code count}. */
  default void numberedVertices(int count) {}

  /** The file declares a vertex. */
  default void vertex(String name) {}

  /** An edge between two vertices whose names are plain numbers. */
  void edge(long u, long v, @Nullable String weight);

  void edge(RawEdge edge);

  /** Announces, before the first edge, that edges come with times or with operations. */
  default void expectHistory(boolean times, boolean operations) {}

  /** Whether a vertex of this name has come so far. It serves doubts alone, and may miss some. */
  default boolean hasVertex(String name) {
    return false;
  }
}
