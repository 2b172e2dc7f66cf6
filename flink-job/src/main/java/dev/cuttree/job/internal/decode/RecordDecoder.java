package dev.cuttree.job.internal.decode;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.cuttree.engine.Weights;
import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.Origin;
import dev.cuttree.job.internal.event.Rejects;
import dev.cuttree.job.internal.event.WatchCommand;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.kafka.internal.input.NameRule;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a record of the edges topic into a batch, watch commands and rejects. No input makes it
 * throw: whatever cannot be used becomes a reject.
 */
public final class RecordDecoder implements Serializable {
  private static final long serialVersionUID = 1;
  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
          .build();

  private final String topic;
  private final boolean weighted;

  public RecordDecoder(JobSettings settings) {
    topic = settings.topics().edges();
    weighted = settings.weights() != Weights.UNIT;
  }

  public void decode(
      byte @Nullable [] key,
      byte @Nullable [] value,
      Origin origin,
      long timestamp,
      Consumer<Envelope> out) {
    if (value == null) {
      return;
    }
    String graph = graphOf(key);
    String problem;
    if (value.length > Limits.RECORD_BYTES) {
      problem = "past the record size limit of " + Limits.RECORD_BYTES + " bytes";
    } else if (!Utf8.isValid(value)) {
      problem = "the record is not valid UTF-8";
    } else {
      try {
        PlainEdges.Split plain = PlainEdges.split(withoutByteOrderMark(value), JSON, weighted);
        RecordContent content = read(plain, origin, timestamp);
        graph = content.graph != null ? content.graph : graph;
        problem = content.problem != null ? content.problem : check(graph);
        if (problem == null) {
          emit(graph, content, origin, timestamp, out);
          Rejects rejects = new Rejects(topic, graph);
          for (RecordContent.Flaw flaw : content.flaws) {
            String payload = excerpt(plain.rest(), flaw.from(), flaw.to());
            out.accept(rejects.of(origin, flaw.edge(), flaw.reason(), payload));
          }
          return;
        }
      } catch (IOException e) {
        problem = describe(e);
      }
    }
    boolean named = key != null && key.length > 0;
    Rejects rejects = new Rejects(topic, named || !graph.equals("default") ? graph : "");
    out.accept(rejects.of(origin, null, problem, excerpt(value, 0, value.length)));
  }

  private RecordContent read(PlainEdges.Split plain, Origin origin, long timestamp)
      throws IOException {
    try (JsonParser json = JSON.createParser(plain.rest())) {
      RecordContent content = new RecordContent(json, plain.batch(), origin, timestamp);
      content.read(new EdgeReader(json, timestamp, weighted));
      return content;
    }
  }

  private static @Nullable String check(String graph) {
    return graph.isEmpty()
        ? "the key that stands in for 'graph' is not UTF-8 or " + NameRule.TOO_LONG
        : null;
  }

  private static void emit(
      String graph, RecordContent content, Origin origin, long timestamp, Consumer<Envelope> out) {
    boolean timed = content.time != Windows.NONE;
    boolean movesClock = content.edges == 0 || (content.edges > 0 && timed);
    if (movesClock || content.batch.size() > 0) {
      Batch.Header header =
          new Batch.Header(origin, timestamp, timed ? content.time : timestamp, movesClock);
      out.accept(new Envelope(graph, Envelope.Kind.BATCH, content.batch.build(header)));
    }
    for (WatchCommand command : content.commands) {
      out.accept(new Envelope(graph, Envelope.Kind.COMMAND, command.encode()));
    }
  }

  /** The graph that a key names, or the empty string if it cannot name one. */
  private static String graphOf(byte @Nullable [] key) {
    if (key == null || key.length == 0) {
      return "default";
    }
    return key.length <= Limits.NAME_BYTES && Utf8.isValid(key)
        ? new String(key, StandardCharsets.UTF_8)
        : "";
  }

  private static String describe(IOException e) {
    if (e instanceof StreamConstraintsException limit) {
      return limit.getOriginalMessage().contains("nesting depth")
          ? "past the JSON nesting limit of " + Limits.NESTING + " levels"
          : "past a limit of the JSON parser: " + limit.getOriginalMessage();
    }
    String detail =
        e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.toString();
    return "not valid JSON: " + detail.replaceAll(" \\([^(]*\\[Source: .*", "");
  }

  private static byte[] withoutByteOrderMark(byte[] value) {
    int length = BYTE_ORDER_MARK.length;
    return Arrays.equals(value, 0, Math.min(length, value.length), BYTE_ORDER_MARK, 0, length)
        ? Arrays.copyOfRange(value, length, value.length)
        : value;
  }

  private static String excerpt(byte[] text, int from, int to) {
    int enough = 4 * Rejects.TEXT_LENGTH;
    return new String(text, from, Math.min(to - from, enough), StandardCharsets.UTF_8);
  }
}
