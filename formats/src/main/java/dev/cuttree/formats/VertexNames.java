package dev.cuttree.formats;

import dev.cuttree.formats.internal.value.NameTable;

/**
 * The names of vertices 0, 1, 2..., in the order of their first mention.
 *
 * <p>A name that is a plain number costs about 16 bytes and no string. Two spellings that differ
 * only in how their accents are encoded are one vertex, which keeps the first.
 */
public final class VertexNames {
  /** What {@link #find} gives for a name that no vertex has. */
  public static final int UNKNOWN = NameTable.UNKNOWN;

  private final NameTable table;

  VertexNames(NameTable table) {
    this.table = table;
  }

  public int size() {
    return table.size();
  }

  public String name(int vertex) {
    return table.name(vertex);
  }

  /** The vertex of that name, or {@link #UNKNOWN}. */
  public int find(String name) {
    return table.find(name);
  }

  /** Orders vertices by name: numbers by value, then the others as strings. */
  public int compare(int u, int v) {
    return table.compare(u, v);
  }
}
