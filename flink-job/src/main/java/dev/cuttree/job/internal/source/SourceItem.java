package dev.cuttree.job.internal.source;

import dev.cuttree.job.internal.event.EdgeEvent;
import dev.cuttree.job.internal.event.Envelope;

/** What a record of a source topic gives: events, and rejects for what is unusable. */
public sealed interface SourceItem {
  /**
   * An event with its graph and its time filled in.
   *
   * @param index its place in an array of edges, or 0
   * @param sequence its place in the log of its database, or 0
   */
  public record Event(String graph, int index, EdgeEvent edge, long sequence)
      implements SourceItem {}

  /** A finished reject. */
  public record Flaw(Envelope reject) implements SourceItem {}
}
