package dev.cuttree.kafka;

import org.jspecify.annotations.Nullable;

/**
 * A record of the rejects topic: input that could not be used, and where it lies.
 *
 * @param graph the graph that it was meant for, where that could be told
 * @param edge the index in its batch of an edge that was rejected alone; null for a whole record
 * @param payload the start of the record or the edge
 */
public record Reject(
    @Nullable String graph,
    String topic,
    int partition,
    long offset,
    @Nullable Integer edge,
    String reason,
    String payload) {

  /** Checks that no field is missing. */
  public Reject {
    Json.required(topic, "topic");
    Json.required(reason, "reason");
    Json.required(payload, "payload");
  }

  /**
   * Reads a record's value.
   *
   * @throws DamagedRecordException if it is something else
   */
  public static Reject parse(byte[] json) {
    return Json.parse(json, Reject.class);
  }

  /** The record's value, in UTF-8. */
  public byte[] toJson() {
    return Json.write(this);
  }
}
