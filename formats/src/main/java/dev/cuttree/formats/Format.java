package dev.cuttree.formats;

/** The formats of graph files. */
public enum Format {
  /** A row per edge, with or without a header: edge lists, CSV and TSV. */
  EDGES,
  /** The same as {@link #EDGES}, split at commas or semicolons. */
  CSV,
  /** The same as {@link #EDGES}, split at tabs. */
  TSV,
  /** Matrix Market. */
  MTX,
  METIS,
  DIMACS,
  PAJEK,
  GRAPHML,
  GML
}
