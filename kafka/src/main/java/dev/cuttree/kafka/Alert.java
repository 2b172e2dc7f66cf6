package dev.cuttree.kafka;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A record of the alerts topic. Later releases may add rules and fields. Such a record is read all
 * the same, with {@link Rule#UNKNOWN} as its {@link #rule()}, and is written again as it came.
 *
 * @param ruleName the rule as the record spells it
 * @param id the watch's id; null for the other rules
 * @param state only a watch or an erosion is ever cleared
 * @param value a connectivity for a watch, a split or an enclave; a share from 0 to 1 for a shift
 *     or an erosion
 * @param threshold the watch's {@code below}, or the rule's option
 * @param k the level of a shift or an erosion
 * @param parts the sizes of a split's parts, largest first
 * @param cohesion the connectivity within an enclave
 * @param size how many members an enclave has, listed or not
 * @param members an enclave's members, capped like a cut's lists
 * @param before the peak size of an eroded core
 * @param after the size that it has now
 * @param message one sentence for a person
 * @param cut a minimum cut, on a raised watch, a split or an enclave
 * @param otherFields the fields that this release does not know
 */
public record Alert(
    String graph,
    long version,
    Instant windowEnd,
    @JsonProperty("rule") String ruleName,
    @Nullable String id,
    State state,
    BigDecimal value,
    BigDecimal threshold,
    @Nullable Long k,
    @Nullable List<Integer> parts,
    @Nullable Long cohesion,
    @Nullable Integer size,
    @Nullable List<String> members,
    @Nullable Integer before,
    @Nullable Integer after,
    String message,
    @Nullable Cut cut,
    @JsonAnySetter @JsonAnyGetter Map<String, Object> otherFields) {

  /** Checks that no field is missing. */
  public Alert {
    Json.required(graph, "graph");
    Json.required(windowEnd, "windowEnd");
    Json.required(ruleName, "rule");
    Json.required(state, "state");
    Json.required(value, "value");
    Json.required(threshold, "threshold");
    Json.required(message, "message");
    parts = parts == null ? null : List.copyOf(parts);
    members = members == null ? null : List.copyOf(members);
    otherFields = Json.copyOf(otherFields);
  }

  /** An alert of a watch, a split or a shift. */
  public Alert(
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
    this(
        graph,
        version,
        windowEnd,
        Json.required(rule, "rule").spelling(),
        id,
        state,
        value,
        threshold,
        k,
        parts,
        null,
        null,
        null,
        null,
        null,
        message,
        cut,
        Map.of());
  }

  /** What was noticed. */
  public Rule rule() {
    for (Rule rule : Rule.values()) {
      if (rule.spelling().equals(ruleName)) {
        return rule;
      }
    }
    return Rule.UNKNOWN;
  }

  /** What was noticed. Later releases may add more, so give a switch a default. */
  public enum Rule {
    /** Watched vertices went under their threshold, or recovered. */
    @JsonProperty("watch")
    WATCH,
    /** A community came apart. */
    @JsonProperty("split")
    SPLIT,
    /** The distribution as a whole moved. */
    @JsonProperty("shift")
    SHIFT,
    /** A tightly knit group that hangs on few edges has appeared. */
    @JsonProperty("enclave")
    ENCLAVE,
    /** A core has shrunk far below its recent peak, or has recovered. */
    @JsonProperty("erosion")
    EROSION,
    /** A rule of a later release, which {@link Alert#ruleName()} names. */
    @JsonProperty("unknown")
    UNKNOWN;

    private String spelling() {
      return name().toLowerCase(Locale.ROOT);
    }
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
