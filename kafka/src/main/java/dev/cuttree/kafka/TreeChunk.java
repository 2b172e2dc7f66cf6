package dev.cuttree.kafka;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record of the trees topic: part of one version's tree. {@link TreeAssembler} joins them.
 *
 * @param base the version that a delta applies to; null in a full tree
 * @param chunk counts from 0 to {@code chunks - 1}
 * @param checksum the {@link TreeChecksum} of the whole resulting tree
 * @param removed vertices that a delta deletes; null in a full tree
 */
public record TreeChunk(
    String graph,
    long version,
    Instant windowEnd,
    Kind kind,
    @Nullable Long base,
    int chunk,
    int chunks,
    String checksum,
    @Nullable List<String> removed,
    List<Row> rows) {

  /** Checks that no field is missing. */
  public TreeChunk {
    Json.required(graph, "graph");
    Json.required(windowEnd, "windowEnd");
    Json.required(checksum, "checksum");
    if (Json.required(kind, "kind") == Kind.DELTA) {
      Json.required(base, "base");
    }
    if (chunk < 0 || chunk >= chunks) {
      throw new IllegalArgumentException("there is no chunk " + chunk + " of " + chunks);
    }
    removed = removed == null ? null : List.copyOf(removed);
    rows = List.copyOf(Json.required(rows, "rows"));
  }

  /** Whether a version stands alone. */
  public enum Kind {
    /** Every row is there. */
    @JsonProperty("full")
    FULL,
    /** Only the rows that differ from the base version are there. */
    @JsonProperty("delta")
    DELTA
  }

  /** A vertex and the tree edge to its parent. The root has no parent, and weight 0. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  @JsonPropertyOrder({"vertex", "parent", "weight"})
  public record Row(String vertex, @Nullable String parent, long weight) {
    /** Checks that no field is missing. */
    public Row {
      Json.required(vertex, "vertex");
    }
  }

  /**
   * Reads a record's value.
   *
   * @throws DamagedRecordException if it is something else
   */
  public static TreeChunk parse(byte[] json) {
    return Json.parse(json, TreeChunk.class);
  }

  /** The record's value, in UTF-8. */
  public byte[] toJson() {
    return Json.write(this);
  }
}
