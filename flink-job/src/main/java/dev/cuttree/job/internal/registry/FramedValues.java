package dev.cuttree.job.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.internal.text.Words;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.avro.NameValidator;
import org.apache.avro.Schema;

/** Decodes values that start with a zero byte and the id of their schema. For one thread. */
public final class FramedValues {
  private static final int HEADER = 5;
  private static final int MOST_SCHEMAS = 1000;
  private static final int MOST_REFERENCES = 100;

  /** How long an unknown id is not asked for again, so that such records cost no request each. */
  private static final long UNKNOWN_NANOS = TimeUnit.SECONDS.toNanos(5);

  /** The registry's answers, each a missing node if it does not know the schema. */
  public interface Schemas {
    JsonNode byId(int id) throws InterruptedException;

    JsonNode byVersion(String subject, int version) throws InterruptedException;
  }

  private interface Reader {
    JsonNode read(byte[] value) throws IOException;
  }

  private final Schemas schemas;
  private final Map<Integer, Reader> readers = new HashMap<>();
  private final Set<Integer> unknown = new HashSet<>();
  private long unknownSince = System.nanoTime();

  public FramedValues(Schemas schemas) {
    this.schemas = schemas;
  }

  /** No text starts like this, short of UTF-16 and UTF-32. */
  public static boolean isFramed(byte[] value) {
    return value.length >= HEADER && value[0] == 0;
  }

  /**
   * Waits for the registry if need be.
   *
   * @throws BadValueException if the value or its schema cannot be used
   * @throws IOException if it should be JSON and is not
   */
  public JsonNode read(byte[] value) throws IOException, InterruptedException {
    int id = ByteBuffer.wrap(value).getInt(1);
    Reader reader = readers.get(id);
    if (reader == null) {
      reader = load(id);
      if (readers.size() == MOST_SCHEMAS) {
        readers.clear();
      }
      readers.put(id, reader);
    }
    return reader.read(value);
  }

  private Reader load(int id) throws InterruptedException {
    if (System.nanoTime() - unknownSince > UNKNOWN_NANOS) {
      unknown.clear();
      unknownSince = System.nanoTime();
    }
    JsonNode answer = id < 0 || unknown.contains(id) ? null : schemas.byId(id);
    if (answer == null || answer.isMissingNode()) {
      unknown.add(id);
      throw new BadValueException("the schema registry does not know the schema id " + id);
    }
    String type = answer.path("schemaType").asText("AVRO");
    try {
      if (type.equals("AVRO")) {
        Schema.Parser parser =
            new Schema.Parser(NameValidator.NO_VALIDATION).setValidateDefaults(false);
        Schema schema = parse(answer, parser, new HashSet<>());
        return value -> AvroTree.read(schema, value, HEADER);
      } else if (type.equals("JSON")) {
        JsonNode schema = new ObjectMapper().readTree(answer.path("schema").asText());
        return value ->
            LogicalTypes.withJsonSchema(
                JsonTrees.read(Arrays.copyOfRange(value, HEADER, value.length)), schema);
      }
    } catch (IOException | RuntimeException e) {
      return refusal("the registry's schema " + id + " cannot be read: " + e.getMessage());
    }
    String name = type.equals("PROTOBUF") ? "Protobuf" : type;
    return refusal(
        "the value is " + name + " (schema " + id + "), and only Avro and JSON Schema are read");
  }

  /** Gives the parser the named types that a schema refers to, and then the schema. */
  private Schema parse(JsonNode answer, Schema.Parser parser, Set<String> seen)
      throws InterruptedException {
    for (JsonNode reference : answer.path("references")) {
      String subject = reference.path("subject").asText();
      int version = reference.path("version").asInt();
      if (seen.size() < MOST_REFERENCES && seen.add(subject + "/" + version)) {
        JsonNode referred = schemas.byVersion(subject, version);
        if (referred.isMissingNode()) {
          throw new BadValueException("it refers to the unknown subject " + Words.quote(subject));
        }
        parse(referred, parser, seen);
      }
    }
    return parser.parse(answer.path("schema").asText());
  }

  private static Reader refusal(String reason) {
    return value -> {
      throw new BadValueException(reason);
    };
  }
}
