package dev.cuttree.kafka;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record of the distributions topic: one version of one graph, in summary.
 *
 * @param version counts 1, 2, 3 and so on per graph
 * @param windows how many windows lie between start and end; above 1 only when catching up
 * @param edges distinct pairs of different vertices
 * @param late events that arrived after their window had closed, since the previous version
 * @param meanConnectivity over all pairs of vertices; 0 if there is no pair
 * @param distribution how many pairs have each connectivity, ascending
 * @param changes each level that differs from the previous version, ascending
 * @param truncated whether the two lists were cut short to fit into a Kafka record
 * @param cores the largest community at connectivity 1, 2, 4 and so on; null in a record from
 *     before there were cores
 * @param enclaves how many enclaves the version has; null unless that rule is on
 * @param enclaveSize the {@code --enclave-size} at which they were counted
 * @param enclaveRatio the {@code --enclave-ratio} at which they were counted
 * @param otherFields the fields that this release does not know
 */
public record Snapshot(
    String graph,
    long version,
    Instant windowStart,
    Instant windowEnd,
    long windows,
    int vertices,
    long edges,
    int components,
    long late,
    double meanConnectivity,
    List<Level> distribution,
    List<Change> changes,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean truncated,
    @Nullable List<Core> cores,
    @Nullable Integer enclaves,
    @Nullable Integer enclaveSize,
    @Nullable BigDecimal enclaveRatio,
    @JsonAnySetter @JsonAnyGetter Map<String, Object> otherFields) {

  /** Checks that no field is missing. */
  public Snapshot {
    Json.required(graph, "graph");
    Json.required(windowStart, "windowStart");
    Json.required(windowEnd, "windowEnd");
    distribution = List.copyOf(Json.required(distribution, "distribution"));
    changes = List.copyOf(Json.required(changes, "changes"));
    cores = cores == null ? null : List.copyOf(cores);
    otherFields = Json.copyOf(otherFields);
  }

  /** A summary without cores and enclaves. */
  public Snapshot(
      String graph,
      long version,
      Instant windowStart,
      Instant windowEnd,
      long windows,
      int vertices,
      long edges,
      int components,
      long late,
      double meanConnectivity,
      List<Level> distribution,
      List<Change> changes,
      boolean truncated) {
    this(
        graph,
        version,
        windowStart,
        windowEnd,
        windows,
        vertices,
        edges,
        components,
        late,
        meanConnectivity,
        distribution,
        changes,
        truncated,
        null,
        null,
        null,
        null,
        Map.of());
  }

  /** The size of the largest set whose pairs all have connectivity {@code k} or more. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"k", "size"})
  public record Core(long k, int size) {}

  /** The number of vertex pairs whose connectivity is exactly {@code k}. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"k", "pairs"})
  public record Level(long k, long pairs) {}

  /** The number of pairs of connectivity {@code k}, in the previous version and in this one. */
  public record Change(long k, long before, long after) {}

  /**
   * Reads a record's value.
   *
   * @throws DamagedRecordException if it is something else
   */
  public static Snapshot parse(byte[] json) {
    return Json.parse(json, Snapshot.class);
  }

  /** The record's value, in UTF-8. */
  public byte[] toJson() {
    return Json.write(this);
  }
}
