package dev.cuttree.job.internal.decode;

import com.fasterxml.jackson.core.JsonParser;
import dev.cuttree.engine.Weights;
import dev.cuttree.internal.fields.EpochUnit;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.Origin;
import dev.cuttree.job.internal.event.Rejects;
import dev.cuttree.job.internal.event.WatchCommand;
import dev.cuttree.job.internal.row.JsonInput;
import dev.cuttree.job.internal.row.RowReader;
import dev.cuttree.job.internal.row.Suspicions;
import dev.cuttree.job.internal.row.Utf8;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.SourceFields;
import dev.cuttree.job.internal.settings.Windows;
import dev.cuttree.kafka.internal.input.NameRule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns a record of the edges topic into a batch, watch commands and rejects. No input makes it
 * throw: whatever cannot be used becomes a reject. For one thread.
 */
public final class RecordDecoder {
  private static final Logger LOG = LoggerFactory.getLogger(RecordDecoder.class);

  private final String topic;
  private final boolean weighted;
  private final OperationFields operations = new OperationFields();
  private final Suspicions suspicions;
  private final RowReader rows;

  public RecordDecoder(JobSettings settings) {
    this(settings, warning -> LOG.warn("{}", warning));
  }

  RecordDecoder(JobSettings settings, Consumer<String> warnings) {
    topic = settings.topics().edges();
    suspicions = new Suspicions(it -> warnings.accept("In " + topic + ", " + Words.oneLine(it)));
    weighted = settings.weights() != Weights.UNIT;
    rows =
        new RowReader(
            SourceFields.NONE, EpochUnit.MS, weighted, true, "; call them u and v", suspicions);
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
    String problem = JsonInput.flaw(value);
    if (problem == null) {
      try {
        byte[] text = JsonInput.withoutByteOrderMark(value);
        PlainEdges.Split plain = PlainEdges.split(text, JsonInput.PARSERS, weighted);
        RecordContent content = read(plain, origin, timestamp, false);
        if (content.removes) {
          // That may have been said only after the edges.
          plain = new PlainEdges.Split(new Batch.Builder(), text);
          content = read(plain, origin, timestamp, true);
        }
        graph = content.graph != null ? content.graph : graph;
        problem = content.problem != null ? content.problem : check(graph);
        if (problem == null) {
          emit(graph, content, origin, timestamp, out);
          content.suspects.forEach(suspicions::report);
          Rejects rejects = new Rejects(topic, graph);
          for (RecordContent.Flaw flaw : content.flaws) {
            String payload = JsonInput.excerpt(plain.rest(), flaw.from(), flaw.to());
            out.accept(rejects.of(origin, flaw.edge(), flaw.reason(), payload));
          }
          return;
        }
      } catch (IOException e) {
        problem = JsonInput.describe(e);
      }
    }
    boolean named = key != null && key.length > 0;
    Rejects rejects = new Rejects(topic, named || !graph.equals("default") ? graph : "");
    out.accept(rejects.of(origin, null, problem, JsonInput.excerpt(value, 0, value.length)));
  }

  private RecordContent read(
      PlainEdges.Split plain, Origin origin, long timestamp, boolean removals) throws IOException {
    RecordContent.OtherEdges others =
        (from, to) -> {
          try (JsonParser edge = JsonInput.PARSERS.createParser(plain.rest(), from, to - from)) {
            edge.nextToken();
            return rows.read(edge, removals);
          }
        };
    try (JsonParser json = JsonInput.PARSERS.createParser(plain.rest())) {
      RecordContent content =
          new RecordContent(json, plain.batch(), origin, timestamp, operations, others);
      content.read(new EdgeReader(json, timestamp, weighted, operations, removals));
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
}
