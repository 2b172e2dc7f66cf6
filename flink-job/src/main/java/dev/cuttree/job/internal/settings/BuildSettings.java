package dev.cuttree.job.internal.settings;

import dev.cuttree.engine.Algorithm;

/**
 * How trees are built and written.
 *
 * @param threads 0 for the cores of a slot
 */
public record BuildSettings(Updates updates, Algorithm algorithm, int threads, int fullTreeEvery) {
  /**
   * The bytes of a heap that one graph may take if its tree is mended, and 0 if trees are never
   * mended.
   */
  public long mendingHeap(long heapBytes) {
    return updates == Updates.REBUILD ? 0 : heapBytes / 3 * 2;
  }
}
