package dev.cuttree.job.internal.event;

/**
 * The one type that flows through the job: an encoded body, and the graph that it belongs to.
 * Nobody changes a body once it is in an envelope.
 *
 * @param graph empty for a reject whose graph could not be told
 */
@SuppressWarnings("ArrayRecordComponent") // Envelopes are passed on, never compared.
public record Envelope(String graph, Kind kind, byte[] body) {
  /** What the body is. */
  public enum Kind {
    /** A {@link Batch}. */
    BATCH,
    /** A {@link WatchCommand}. */
    COMMAND,
    /** This kind and the following are the JSON of an output record. */
    REJECT,
    DISTRIBUTION,
    TREE,
    ALERT
  }
}
