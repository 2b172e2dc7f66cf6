package dev.cuttree.job.internal.event;

import dev.cuttree.internal.text.Words;
import dev.cuttree.kafka.Reject;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the rejects of one graph's input.
 *
 * @param graph empty if it could not be told
 */
public record Rejects(String topic, String graph) {
  /** The most characters in a payload or a reason. */
  public static final int TEXT_LENGTH = 1024;

  public Envelope of(Origin origin, @Nullable Integer edge, String reason, String payload) {
    Reject reject =
        new Reject(
            graph.isEmpty() ? null : graph,
            Objects.requireNonNullElse(origin.topic(), topic),
            origin.partition(),
            origin.offset(),
            edge,
            Words.cap(reason, TEXT_LENGTH),
            Words.cap(payload, TEXT_LENGTH));
    return new Envelope(graph, Envelope.Kind.REJECT, reject.toJson());
  }
}
