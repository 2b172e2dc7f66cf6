package dev.cuttree.job.internal.settings;

import dev.cuttree.internal.fields.EpochUnit;
import java.io.Serializable;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The users' own topics, and how their records are read.
 *
 * @param topics empty if the job reads only its edges topic
 * @param graph null if each topic is a graph of its own name
 * @param timeUnit null if it is not stated, which means milliseconds
 */
public record SourceSettings(
    List<String> topics,
    Format format,
    SourceFields fields,
    @Nullable String graph,
    @Nullable EpochUnit timeUnit,
    @Nullable URI registry,
    @Nullable Login login) {

  /** What a source topic's values are. */
  public enum Format {
    JSON,
    CSV,
    DEBEZIUM
  }

  /** The registry's {@code user:password}, which no log may show. */
  public record Login(String secret) implements Serializable {
    @Override
    public String toString() {
      return "[hidden]";
    }
  }

  /** The graph of a topic's records, where no field names one. */
  public String graphOf(String topic) {
    return graph != null ? graph : topic;
  }

  /** Whether a graph is known to be fed by these topics before any record has come. */
  public boolean feeds(String id) {
    return !fields.has(SourceFields.Role.GRAPH)
        && topics.stream().map(this::graphOf).anyMatch(id::equals);
  }
}
