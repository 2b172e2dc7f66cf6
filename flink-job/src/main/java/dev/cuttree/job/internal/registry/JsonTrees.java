package dev.cuttree.job.internal.registry;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.job.internal.row.JsonInput;
import java.io.IOException;

/** Parses a value into a tree, within the limits on input. */
public final class JsonTrees {
  private static final ObjectMapper JSON =
      new ObjectMapper(JsonInput.PARSERS.copy())
          .enable(
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  private JsonTrees() {}

  /**
   * Takes the payload out of Kafka Connect's wrapper, if there is one, and applies its schema.
   *
   * @throws BadValueException if the value is too large, or not UTF-8
   */
  public static JsonNode read(byte[] value) throws IOException {
    JsonNode tree = JSON.readTree(JsonInput.text(value));
    boolean wrapped = tree.has("payload") && tree.size() == (tree.has("schema") ? 2 : 1);
    return wrapped
        ? LogicalTypes.withConnectSchema(tree.get("payload"), tree.path("schema"))
        : tree;
  }
}
