package dev.cuttree.kafka;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record of the alerts topic.
 *
 * @param id the watch's id; null for the other rules
 * @param state only a watch is ever cleared
 * @param value a connectivity for a watch or a split, a share from 0 to 1 for a shift
 * @param threshold the watch's {@code below}, {@code --split-at} or {@code --shift}
 * @param k the level at which a shift is largest; null for the other rules
 * @param parts the sizes of a split's parts, largest first; null for the other rules
 * @param message one sentence for a person
 * @param cut a minimum cut, on a raised watch or a split
 */
public record Alert(
    String graph,
    long version,
    Instant windowEnd,
    Rule rule,
    @Nullable String id,
    State state,
    BigDecimal value,
    BigDecimal threshold,
    @Nullable Long k,
    @Nullable List<Integer> parts,
    String message,
    @Nullable Cut cut) {

  /** Checks that no field is missing. */
  public Alert {
    Json.required(graph, "graph");
    Json.required(windowEnd, "windowEnd");
    Json.required(rule, "rule");
    Json.required(state, "state");
    Json.required(value, "value");
    Json.required(threshold, "threshold");
    Json.required(message, "message");
    parts = parts == null ? null : List.copyOf(parts);
  }

  /** What was noticed. */
  public enum Rule {
    /** Watched vertices went under their threshold, or recovered. */
    @JsonProperty("watch")
    WATCH,
    /** A community came apart. */
    @JsonProperty("split")
    SPLIT,
    /** The distribution as a whole moved. */
    @JsonProperty("shift")
    SHIFT
  }

  /** Whether the condition began or ended. */
  public enum State {
    /** It began. */
    @JsonProperty("raised")
    RAISED,
    /** It ended. */
    @JsonProperty("cleared")
    CLEARED
  }

  /**
   * A minimum cut.
   *
   * @param edges the edges that cross it, each with its end on {@code side} first
   * @param side the vertices of its smaller side
   * @param sideSize how many vertices that side has, listed or not
   * @param truncated whether either list was cut short
   */
  public record Cut(List<Edge> edges, List<String> side, int sideSize, boolean truncated) {
    /** Checks that no field is missing. */
    public Cut {
      edges = List.copyOf(Json.required(edges, "edges"));
      side = List.copyOf(Json.required(side, "side"));
    }
  }

  /** An edge of the graph, with its capacity. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"u", "v", "weight"})
  public record Edge(String u, String v, long weight) {
    /** Checks that no field is missing. */
    public Edge {
      Json.required(u, "u");
      Json.required(v, "v");
    }
  }

  /**
   * Reads a record's value.
   *
   * @throws DamagedRecordException if it is something else
   */
  public static Alert parse(byte[] json) {
    return Json.parse(json, Alert.class);
  }

  /** The record's value, in UTF-8. */
  public byte[] toJson() {
    return Json.write(this);
  }
}
