package dev.cuttree.job.internal.settings;

/** How a version's tree comes about. */
public enum Updates {
  /** Each one is built anew. */
  REBUILD,
  /** The last one is mended, unless building is cheaper. */
  INCREMENTAL
}
