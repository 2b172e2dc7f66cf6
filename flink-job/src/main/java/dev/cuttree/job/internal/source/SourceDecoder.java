package dev.cuttree.job.internal.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.cuttree.engine.Weights;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.fields.EpochUnit;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.event.EdgeEvent;
import dev.cuttree.job.internal.event.Origin;
import dev.cuttree.job.internal.event.Rejects;
import dev.cuttree.job.internal.registry.FramedValues;
import dev.cuttree.job.internal.registry.JsonTrees;
import dev.cuttree.job.internal.row.EventTimes;
import dev.cuttree.job.internal.row.JsonInput;
import dev.cuttree.job.internal.row.RowReader;
import dev.cuttree.job.internal.row.Suspicions;
import dev.cuttree.job.internal.settings.JobSettings;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.job.internal.settings.SourceFields;
import dev.cuttree.job.internal.settings.SourceSettings;
import dev.cuttree.job.internal.settings.SourceSettings.Format;
import dev.cuttree.job.internal.settings.Windows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns a record of a source topic into events and rejects. No input makes it throw, and a record
 * gives the same items whatever came before it. For one thread.
 */
public final class SourceDecoder {
  private static final Logger LOG = LoggerFactory.getLogger(SourceDecoder.class);
  private static final String ADVICE =
      "; name them with --source-fields, as in u=follower,v=followee";

  private final SourceSettings settings;
  private final @Nullable FramedValues framed;
  private final List<RowReader> readers = new ArrayList<>();
  private final Consumer<String> warnings;
  private final Suspicions suspicions = new Suspicions(this::warn);
  private final JsonRecords json;
  private final DebeziumRecords debezium;
  private final @Nullable CsvRecords csv;

  /** Of the record that is being read. */
  private String topic = "";

  /** Without {@code schemas}, a value in the registry's framing is rejected. */
  public SourceDecoder(JobSettings job, FramedValues.@Nullable Schemas schemas) {
    this(job, schemas, warning -> LOG.warn("{}", warning));
  }

  SourceDecoder(
      JobSettings job, FramedValues.@Nullable Schemas schemas, Consumer<String> warnings) {
    this.warnings = warnings;
    settings = job.sources();
    framed = schemas == null ? null : new FramedValues(schemas);
    boolean weighted = job.weights() != Weights.UNIT;
    SourceFields fields = settings.fields();
    json = new JsonRecords(reader(fields, weighted, true, ADVICE), fields.has(SourceFields.Role.U));
    debezium =
        new DebeziumRecords(
            reader(fields, weighted, false, ADVICE),
            reader(fields, false, false, ADVICE),
            fields.names().get(SourceFields.Role.GRAPH));
    csv =
        settings.format() != Format.CSV
            ? null
            : new CsvRecords(
                fields, columns -> reader(columns, weighted, true, "; check --source-fields"));
  }

  /** Waits if the schema registry is needed and does not answer. */
  public List<SourceItem> decode(ConsumerRecord<byte[], byte[]> record)
      throws InterruptedException {
    if (record.value() == null) {
      return List.of();
    }
    topic = record.topic();
    Items items = new Items(record);
    try {
      read(record, items);
    } catch (BadValueException e) {
      items.refuseWhole(e.reason());
    } catch (RuntimeException e) {
      // A fault of the decoder must not stop the job at this record for ever.
      items.refuseWhole("the record could not be decoded: " + e);
    } catch (IOException e) {
      boolean lines =
          settings.format() == Format.JSON && !items.excerpt().matches("(?s)\\s*[{\\[].*");
      items.refuseWhole(
          JsonInput.describe(e) + (lines ? "; for lines, set --source-format csv" : ""));
    }
    for (RowReader reader : readers) {
      String doubt = reader.takeDoubt();
      if (doubt != null) {
        warn(doubt);
      }
    }
    return items.list;
  }

  private void warn(String doubt) {
    warnings.accept("In " + topic + ", " + Words.oneLine(doubt));
  }

  private void read(ConsumerRecord<byte[], byte[]> record, Items out)
      throws IOException, InterruptedException {
    byte[] value = record.value();
    if (value.length > Limits.RECORD_BYTES) {
      throw new BadValueException(JsonInput.TOO_LARGE);
    } else if (settings.format() == Format.DEBEZIUM) {
      debezium.read(tree(value), () -> key(record), out);
    } else if (FramedValues.isFramed(value)) {
      json.read(tree(value), out);
    } else if (csv != null) {
      csv.read(value, record.offset() == 0, out);
    } else {
      json.read(value, out);
    }
  }

  private JsonNode tree(byte[] value) throws IOException, InterruptedException {
    if (!FramedValues.isFramed(value)) {
      return JsonTrees.read(value);
    } else if (framed == null) {
      throw new BadValueException(
          "the value is in a schema registry's framing, as for Avro; set --schema-registry URL");
    }
    return framed.read(value);
  }

  private JsonNode key(ConsumerRecord<byte[], byte[]> record) throws InterruptedException {
    try {
      return record.key() == null ? MissingNode.getInstance() : tree(record.key());
    } catch (IOException | BadValueException e) {
      return MissingNode.getInstance();
    }
  }

  private RowReader reader(SourceFields fields, boolean weighted, boolean timed, String advice) {
    EpochUnit unit = Objects.requireNonNullElse(settings.timeUnit(), EpochUnit.MS);
    readers.add(new RowReader(fields, unit, weighted, timed, advice, suspicions));
    return readers.get(readers.size() - 1);
  }

  /** One record's items, with what the record leaves open filled in. */
  private final class Items implements Parts {
    private final ConsumerRecord<byte[], byte[]> record;
    private final List<SourceItem> list = new ArrayList<>(1);
    private boolean timeRefused;
    private long sequence;

    Items(ConsumerRecord<byte[], byte[]> record) {
      this.record = record;
    }

    @Override
    public void edge(int index, EdgeEvent event) {
      long timestamp = record.timestamp() < 0 ? System.currentTimeMillis() : record.timestamp();
      EdgeEvent timed = event.time() == Windows.NONE ? event.at(timestamp) : event;
      String flaw = EventTimes.flaw(timed.time(), timestamp);
      if (flaw == null) {
        String graph = Objects.requireNonNullElse(event.graph(), settings.graphOf(record.topic()));
        list.add(new SourceItem.Event(graph, Math.max(index, 0), timed, sequence));
      } else if (index >= 0 || !timeRefused) {
        timeRefused = true;
        flaw(
            index,
            flaw + (settings.format() == Format.DEBEZIUM ? "" : "; see --source-time-unit"),
            null);
      }
    }

    @Override
    public void orderBy(long position) {
      sequence = position;
    }

    @Override
    public void flaw(int index, String reason, @Nullable String payload) {
      String graph =
          settings.fields().has(SourceFields.Role.GRAPH) ? "" : settings.graphOf(record.topic());
      Origin origin = new Origin(record.partition(), record.offset());
      Rejects rejects = new Rejects(record.topic(), graph);
      list.add(
          new SourceItem.Flaw(
              rejects.of(
                  origin,
                  index < 0 ? null : index,
                  reason,
                  payload != null ? payload : excerpt())));
    }

    void refuseWhole(String reason) {
      list.clear();
      flaw(-1, reason, null);
    }

    String excerpt() {
      return JsonInput.excerpt(record.value(), 0, record.value().length);
    }
  }
}
