package dev.cuttree.engine;

/** Hears how far a build has come. Calls come from any of its threads, but one at a time. */
@FunctionalInterface
public interface Progress {
  /**
   * Takes a report. The last one has {@code done == total}.
   *
   * @param done the tree edges found so far, which never falls
   * @param total the edges that the tree will have
   */
  void report(long done, long total);
}
