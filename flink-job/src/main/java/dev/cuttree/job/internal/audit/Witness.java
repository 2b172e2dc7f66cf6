package dev.cuttree.job.internal.audit;

import dev.cuttree.job.internal.event.Envelope;

/**
 * One record of a transaction, by which to look it up. All of them commit or none does.
 *
 * @param since the wall time at which it was emitted
 */
public record Witness(Envelope.Kind kind, String graph, long digest, long since) {
  /** What became of the transaction. */
  public enum Fate {
    COMMITTED,
    ABORTED,
    /** The record is not in its topic: it was deleted, or this is another broker. */
    MISSING
  }

  public static Witness of(Envelope record, long now) {
    return new Witness(record.kind(), record.graph(), Digest.of(record.body()), now);
  }

  public boolean is(byte[] value) {
    return Digest.of(value) == digest;
  }
}
