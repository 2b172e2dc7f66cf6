package dev.cuttree.formats.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * An edge as its file spells it. What the file does not give is null.
 *
 * @param undirected whether the file says that this edge goes both ways
 */
public record RawEdge(
    long line,
    String u,
    String v,
    @Nullable String weight,
    @Nullable String time,
    @Nullable String op,
    boolean undirected) {
  public RawEdge(long line, String u, String v, @Nullable String weight) {
    this(line, u, v, weight, null, null, false);
  }

  public RawEdge between(String newU, String newV) {
    return new RawEdge(line, newU, newV, weight, time, op, undirected);
  }
}
