package dev.cuttree.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.row.Utf8;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.Topics;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The JSON Schemas that ship in module kafka. */
public final class Schemas {
  private static final Map<String, Schema> BY_TOPIC = new ConcurrentHashMap<>();

  private Schemas() {}

  public static boolean allows(String topic, String json) {
    return BY_TOPIC
        .computeIfAbsent(topic, Schemas::load)
        .validate(json, InputFormat.JSON)
        .isEmpty();
  }

  /** Checks that Kafka would take an output record, and that it fits its topic's schema. */
  public static void check(Envelope record) {
    String topic =
        switch (record.kind()) {
          case DISTRIBUTION -> "distributions";
          case TREE -> "trees";
          case ALERT -> "alerts";
          case REJECT -> "rejects";
          default -> throw new AssertionError(record.kind() + " is not output");
        };
    assertThat(record.body().length).isLessThan(1_000_000);
    assertThat(Utf8.isValid(record.body())).isTrue();
    String json = new String(record.body(), UTF_8);
    assertThat(allows(topic, json)).as(() -> Words.cap(json, 2000)).isTrue();
    if (record.kind() == Envelope.Kind.DISTRIBUTION) {
      // The job writes these by hand, and must keep to what the class writes.
      assertThat(json).isEqualTo(new String(Snapshot.parse(record.body()).toJson(), UTF_8));
    }
  }

  private static Schema load(String topic) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Topics.class.getResourceAsStream("schemas/" + topic + ".json"));
  }
}
