package dev.cuttree.view.internal.trees;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where one graph's newest versions lie in the trees topic. One thread writes, and any may read.
 */
public final class TreeIndex {
  /**
   * The records that give a version.
   *
   * @param from the first chunk of the whole tree that it builds on
   * @param through its own last chunk
   */
  public record Stretch(int partition, long from, long through) {}

  private final int versions;
  private final NavigableMap<Long, Stretch> stretches = new TreeMap<>();
  private long wholeAt = -1;
  private long newest;

  public TreeIndex(int versions) {
    this.versions = versions;
  }

  public synchronized void add(ChunkHead head, int partition, long offset) {
    if (head.version() < newest) {
      // The job began again from 1.
      stretches.clear();
      wholeAt = -1;
      newest = 0;
    }
    if (head.whole() && head.chunk() == 0) {
      wholeAt = offset;
    }
    if (head.chunk() == head.chunks() - 1 && wholeAt >= 0) {
      newest = head.version();
      stretches.put(newest, new Stretch(partition, wholeAt, offset));
      stretches.headMap(newest - versions, true).clear();
    }
  }

  /** The newest version that has arrived since a whole tree, or 0. */
  public synchronized long newest() {
    return newest;
  }

  public synchronized @Nullable Stretch of(long version) {
    return stretches.get(version);
  }

  public synchronized long bytes() {
    return 100L * stretches.size();
  }
}
