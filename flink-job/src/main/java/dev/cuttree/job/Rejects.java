package dev.cuttree.job;

import dev.cuttree.kafka.Reject;
import org.jspecify.annotations.Nullable;

/**
 * Writes the rejects of one graph's input.
 *
 * @param graph empty if it could not be told
 */
record Rejects(String topic, String graph) {
  /** The most characters in a payload or a reason. */
  static final int TEXT_LENGTH = 1024;

  Envelope of(Origin origin, @Nullable Integer edge, String reason, String payload) {
    Reject reject =
        new Reject(
            graph.isEmpty() ? null : graph,
            topic,
            origin.partition(),
            origin.offset(),
            edge,
            Text.cap(reason, TEXT_LENGTH),
            Text.cap(payload, TEXT_LENGTH));
    return new Envelope(graph, Envelope.Kind.REJECT, reject.toJson());
  }
}
