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
  GML,
  /** A row for each vertex: its name, then its neighbours. */
  ADJLIST,
  /** A full adjacency matrix, with or without labels. */
  MATRIX,
  /** Cytoscape's rows of a source, a relation and targets. */
  SIF,
  /** A row of sources and a row of targets. */
  TRANSPOSED,
  GEXF,
  /** JSON or JSON Lines. */
  JSON,
  /** Graphviz. */
  DOT,
  /** UCINET. */
  DL,
  /** The Trivial Graph Format. */
  TGF,
  /** GUESS. */
  GDF
}
