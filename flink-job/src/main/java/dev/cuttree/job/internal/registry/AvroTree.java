package dev.cuttree.job.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.job.internal.row.Utf8;
import dev.cuttree.job.internal.settings.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;

/**
 * Reads an Avro value into a JSON tree by its writer's schema. Avro's own reader allocates whatever
 * length a value declares and recurses without end, so this one holds both against the limits.
 */
final class AvroTree {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** A null takes no bytes, so the size of a record does not bound its values. */
  private static final int MOST_VALUES = 1_000_000;

  private final ByteArrayInputStream bytes;
  private final BinaryDecoder in;
  private int values;

  private AvroTree(byte[] value, int from) {
    bytes = new ByteArrayInputStream(value, from, value.length - from);
    in = DecoderFactory.get().directBinaryDecoder(bytes, null);
  }

  /**
   * Reads from an offset to the end.
   *
   * @throws BadValueException if the value does not fit the schema or the limits
   */
  static JsonNode read(Schema schema, byte[] value, int from) {
    AvroTree reader = new AvroTree(value, from);
    try {
      JsonNode tree = reader.read(schema, 0);
      require(reader.bytes.available() == 0, "bytes are left over");
      return tree;
    } catch (IOException | AvroRuntimeException e) {
      throw unfit("it ends early, or has a bad number");
    }
  }

  private JsonNode read(Schema schema, int depth) throws IOException {
    if (depth > Limits.NESTING) {
      throw new BadValueException("past the nesting limit of " + Limits.NESTING + " levels");
    } else if (++values > MOST_VALUES) {
      throw new BadValueException("past the limit of " + MOST_VALUES + " values in an Avro record");
    }
    JsonNode value =
        switch (schema.getType()) {
          case NULL -> NODES.nullNode();
          case BOOLEAN -> NODES.booleanNode(in.readBoolean());
          case INT -> NODES.numberNode(in.readInt());
          case LONG -> NODES.numberNode(in.readLong());
          case FLOAT -> NODES.numberNode(in.readFloat());
          case DOUBLE -> NODES.numberNode(in.readDouble());
          case STRING -> NODES.textNode(string());
          case BYTES -> binary(take(in.readLong()), schema);
          case FIXED -> binary(take(schema.getFixedSize()), schema);
          case ENUM -> NODES.textNode(choose(schema.getEnumSymbols()));
          case UNION -> read(choose(schema.getTypes()), depth);
          case RECORD -> record(schema, depth + 1);
          case ARRAY, MAP -> collection(schema, depth + 1);
        };
    String type =
        Objects.requireNonNullElse(
            schema.getProp("logicalType"), Objects.toString(schema.getProp("connect.name"), ""));
    return LogicalTypes.resolve(
        value, type, schema.getObjectProp("scale") instanceof Integer scale ? scale : 0);
  }

  private JsonNode record(Schema schema, int depth) throws IOException {
    ObjectNode record = NODES.objectNode();
    for (Schema.Field field : schema.getFields()) {
      record.set(field.name(), read(field.schema(), depth));
    }
    return record;
  }

  /** Items come in blocks. A negative count is followed by the block's size. */
  private JsonNode collection(Schema schema, int depth) throws IOException {
    ArrayNode array = NODES.arrayNode();
    ObjectNode map = NODES.objectNode();
    boolean isMap = schema.getType() == Schema.Type.MAP;
    for (long count = in.readLong(); count != 0; count = in.readLong()) {
      if (count < 0) {
        in.readLong();
      }
      for (long left = count; left != 0; left -= Long.signum(count)) {
        if (isMap) {
          map.set(string(), read(schema.getValueType(), depth));
        } else {
          array.add(read(schema.getElementType(), depth));
        }
      }
    }
    return isMap ? map : array;
  }

  private static JsonNode binary(byte[] content, Schema schema) {
    if (content.length == 16 && "uuid".equals(schema.getProp("logicalType"))) {
      ByteBuffer halves = ByteBuffer.wrap(content);
      return NODES.textNode(new UUID(halves.getLong(), halves.getLong()).toString());
    }
    return NODES.textNode(Base64.getEncoder().encodeToString(content));
  }

  private String string() throws IOException {
    byte[] utf8 = take(in.readLong());
    require(Utf8.isValid(utf8), "a string is not valid UTF-8");
    return new String(utf8, UTF_8);
  }

  private byte[] take(long length) throws IOException {
    if (length < 0 || length > bytes.available()) {
      throw unfit(
          "it declares a length of " + length + " bytes, and has " + bytes.available() + " left");
    }
    return bytes.readNBytes((int) length);
  }

  private <T> T choose(List<T> choices) throws IOException {
    int index = in.readInt();
    require(index >= 0 && index < choices.size(), "it takes a choice that there is not");
    return choices.get(index);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw unfit(otherwise);
    }
  }

  private static BadValueException unfit(String how) {
    return new BadValueException("the value does not fit its Avro schema: " + how);
  }
}
