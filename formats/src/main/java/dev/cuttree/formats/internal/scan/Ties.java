package dev.cuttree.formats.internal.scan;

/** What the two directions of a tie make together. The public {@code ReadOptions.Ties} says how. */
public enum Ties {
  UNDIRECTED,
  EITHER,
  MUTUAL
}
