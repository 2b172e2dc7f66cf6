package dev.cuttree.formats.internal.value;

import org.jspecify.annotations.Nullable;

/** An edge as its file spells it. What the file does not give is null. */
public record RawEdge(
    long line,
    String u,
    String v,
    @Nullable String weight,
    @Nullable String time,
    @Nullable String op) {

  public RawEdge(long line, String u, String v, @Nullable String weight) {
    this(line, u, v, weight, null, null);
  }

  public RawEdge between(String newU, String newV) {
    return new RawEdge(line, newU, newV, weight, time, op);
  }
}
