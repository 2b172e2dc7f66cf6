package dev.cuttree.job.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Map;

/**
 * Rewrites values whose schema gives them a meaning: a time becomes ISO-8601, and a decimal becomes
 * a number. A value that does not fit its type stays as it is, and fails only if it is needed.
 */
public final class LogicalTypes {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int MOST_DECIMAL_BYTES = 64;
  private static final int MOST_SCALE = 100;

  /** By the names of Avro, Kafka Connect and Debezium. */
  private static final Map<String, ChronoUnit> TIMES =
      Map.ofEntries(
          Map.entry("date", ChronoUnit.DAYS),
          Map.entry("timestamp-millis", ChronoUnit.MILLIS),
          Map.entry("timestamp-micros", ChronoUnit.MICROS),
          Map.entry("timestamp-nanos", ChronoUnit.NANOS),
          Map.entry("local-timestamp-millis", ChronoUnit.MILLIS),
          Map.entry("local-timestamp-micros", ChronoUnit.MICROS),
          Map.entry("local-timestamp-nanos", ChronoUnit.NANOS),
          Map.entry("org.apache.kafka.connect.data.Date", ChronoUnit.DAYS),
          Map.entry("org.apache.kafka.connect.data.Timestamp", ChronoUnit.MILLIS),
          Map.entry("io.debezium.time.Date", ChronoUnit.DAYS),
          Map.entry("io.debezium.time.Timestamp", ChronoUnit.MILLIS),
          Map.entry("io.debezium.time.MicroTimestamp", ChronoUnit.MICROS),
          Map.entry("io.debezium.time.NanoTimestamp", ChronoUnit.NANOS));

  private LogicalTypes() {}

  /** Applies the schema of Kafka Connect's JSON converter, in place. */
  static JsonNode withConnectSchema(JsonNode value, JsonNode schema) {
    if (value instanceof ObjectNode struct) {
      for (JsonNode field : schema.path("fields")) {
        String name = field.path("field").asText();
        if (struct.has(name)) {
          struct.set(name, withConnectSchema(struct.get(name), field));
        }
      }
    }
    return resolve(value, schema.path("name").asText(), schema.at("/parameters/scale").asInt());
  }

  /**
   * Applies a JSON Schema, in place. Kafka Connect's converter puts a type's name into its title.
   */
  static JsonNode withJsonSchema(JsonNode value, JsonNode schema) {
    JsonNode result = value;
    for (JsonNode choice : schema.path("oneOf")) {
      result = withJsonSchema(result, choice);
    }
    if (result instanceof ObjectNode object) {
      for (Map.Entry<String, JsonNode> field : object.properties()) {
        field.setValue(
            withJsonSchema(field.getValue(), schema.path("properties").path(field.getKey())));
      }
    }
    String title = schema.path("title").asText();
    return title.contains(".")
        ? resolve(result, title, schema.path("connect.parameters").path("scale").asInt())
        : result;
  }

  /** Debezium's decimal without a fixed scale tells what it is even without a schema. */
  public static JsonNode withoutSchema(JsonNode row) {
    if (row instanceof ObjectNode object) {
      object.properties().forEach(field -> field.setValue(resolve(field.getValue(), "", 0)));
    }
    return row;
  }

  /** One value of a named type. Bytes are in base 64. */
  static JsonNode resolve(JsonNode value, String type, int scale) {
    ChronoUnit unit = TIMES.get(type);
    try {
      if (unit != null && value.isIntegralNumber() && value.canConvertToLong()) {
        return NODES.textNode(Instant.EPOCH.plus(value.longValue(), unit).toString());
      } else if (type.equals("decimal") || type.equals("org.apache.kafka.connect.data.Decimal")) {
        return value.isTextual() ? decimal(value.textValue(), scale) : value;
      } else if (value.size() == 2
          && value.path("scale").isIntegralNumber()
          && value.path("value").isTextual()) {
        return decimal(value.get("value").textValue(), value.get("scale").intValue());
      }
      return value;
    } catch (DateTimeException | ArithmeticException | IllegalArgumentException e) {
      return value;
    }
  }

  private static JsonNode decimal(String base64, int scale) {
    byte[] unscaled = Base64.getDecoder().decode(base64);
    if (unscaled.length > MOST_DECIMAL_BYTES || scale < -MOST_SCALE || scale > MOST_SCALE) {
      throw new ArithmeticException("too large");
    }
    BigDecimal number = new BigDecimal(new BigInteger(unscaled), scale).stripTrailingZeros();
    return number.scale() <= 0 ? NODES.numberNode(number.toBigInteger()) : NODES.numberNode(number);
  }
}
