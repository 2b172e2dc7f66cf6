package dev.cuttree.formats.internal.scan;

/** The formats that a user can name. The public {@code Format} describes each. */
public enum FileFormat {
  EDGES,
  CSV,
  TSV,
  MTX,
  METIS,
  DIMACS,
  PAJEK,
  GRAPHML,
  GML,
  ADJLIST,
  MATRIX,
  SIF,
  TRANSPOSED,
  GEXF,
  JSON,
  DOT,
  DL,
  TGF,
  GDF
}
