package dev.cuttree.job.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.cuttree.job.Rig;
import dev.cuttree.job.internal.registry.SchemaRegistry;
import dev.cuttree.job.internal.settings.SourceSettings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a stand-in on loopback for the registry's HTTP API. */
class RegistryTest {
  private static final String FIRST =
      "{'type':'record','name':'Follow','fields':[{'name':'follower','type':'string'},{'name':'followee','type':'long'}]}";
  private static final String USER =
      "{'type':'record','name':'User','fields':[{'name':'id','type':['null','string']}]}";
  private static final String SECOND =
      "{'type':'record','name':'Follow','fields':[{'name':'tags','type':{'type':'array','items':'null'}},"
          + "{'name':'follower','type':'User'},{'name':'followee','type':'User'},"
          + "{'name':'at','type':{'type':'long','logicalType':'timestamp-micros'}},"
          + "{'name':'weight','type':{'type':'bytes','logicalType':'decimal','precision':9,'scale':2}},"
          + "{'name':'op','type':{'type':'enum','name':'Op','symbols':['ADD','DELETE']}}]}";

  private final Map<String, Map<String, Object>> answers = new HashMap<>();
  private final Queue<Integer> failures = new ConcurrentLinkedQueue<>();
  private HttpServer server;
  private Decoded decoded;

  @BeforeEach
  void start(@TempDir Path temp) throws IOException {
    register(1, "AVRO", FIRST);
    register(2, "AVRO", SECOND)
        .put("references", List.of(Map.of("name", "User", "subject", "the user", "version", 3)));
    answers.put("/subjects/the user/versions/3", Map.of("schema", USER.replace('\'', '"')));
    register(
        3,
        "JSON",
        "{'properties':{'at':{'oneOf':[{'type':'null'},{'title':'io.debezium.time.Date'}]}}}");
    register(4, "PROTOBUF", "message Follow {}");
    register(
        5,
        "AVRO",
        "{'type':'record','name':'Chain','fields':[{'name':'next','type':['null','Chain']}]}");
    register(6, "AVRO", "{'type':'riddle'}");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    String options =
        "--schema-registry http://127.0.0.1:%d --schema-registry-auth %s"
            .formatted(
                server.getAddress().getPort(),
                Files.writeString(temp.resolve("login"), "ann:s3:cret\n"));
    SourceSettings settings = Rig.settings("--source-topic t " + options).sources();
    assertThat(settings.toString()).doesNotContain("cret");
    decoded = new Decoded(options, new SchemaRegistry(settings.registry(), settings.login()));
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void eachValueIsReadByItsOwnSchemaWithItsLogicalTypes() throws Exception {
    assertThat(decoded.of(null, avro(1, "é", 7L))).containsExactly("t é+7");
    assertThat(
            decoded.of(null, avro(2, 2L, 0L, 1L, "a", 1L, "b", 2_000_000L, new byte[] {1, 44}, 0L)))
        .containsExactly("t a+b*3@2000");
    assertThat(decoded.of(null, avro(2, 0L, 1L, "a", 1L, "b", 0L, new byte[] {0}, 1L)))
        .containsExactly("t a-b@0");
    assertThat(decoded.of("\0\0\0\0\3{'u':1,'v':2,'at':1}")).containsExactly("t 1+2@86400000");
    assertThat(decoded.of("{'u':1,'v':2}")).containsExactly("t 1+2");
  }

  @Test
  void aRegistryThatIsDownOrRefusesIsWaitedFor() throws Exception {
    failures.addAll(List.of(500, 401, 404));
    assertThat(decoded.of(null, avro(1, "a", 7L))).containsExactly("t a+7");
    assertThat(failures).isEmpty();
  }

  @Test
  void whatCannotBeReadIsARejectWithItsCause() throws Exception {
    assertRejected(avro(99, "a"), "does not know the schema id 99");
    assertRejected(avro(4, 0L), "Protobuf");
    assertRejected(avro(6, 0L), "schema 6 cannot be read");
    assertRejected(avro(1, "a"), "ends early");
    assertRejected(avro(1, "a", 7L, 7L), "left over");
    assertRejected(avro(1, 2_000_000_000L), "declares a length of 2000000000");
    assertRejected(avro(2, Long.MAX_VALUE), "limit of 1000000 values");
    assertRejected(avro(2, 0L, 5L), "choice");
    assertRejected(avro(5, Collections.nCopies(100_000, 1L).toArray()), "nesting limit");
  }

  private void assertRejected(byte[] value, String cause) throws Exception {
    assertThat(decoded.of(null, value))
        .singleElement()
        .asString()
        .startsWith("reject")
        .contains(cause);
  }

  private Map<String, Object> register(int id, String type, String schema) {
    Map<String, Object> answer = new HashMap<>(Map.of("schema", schema.replace('\'', '"')));
    // The API leaves the type out for Avro.
    if (!type.equals("AVRO")) {
      answer.put("schemaType", type);
    }
    answers.put("/schemas/ids/" + id, answer);
    return answer;
  }

  private void answer(HttpExchange exchange) throws IOException {
    String login = "Basic " + Base64.getEncoder().encodeToString("ann:s3:cret".getBytes(UTF_8));
    Map<String, Object> body = answers.get(exchange.getRequestURI().getPath());
    int status = 200;
    if (!login.equals(exchange.getRequestHeaders().getFirst("Authorization"))
        || !failures.isEmpty()) {
      status = Objects.requireNonNullElse(failures.poll(), 401);
      body = Map.of("error_code", status, "message", "No");
    } else if (body == null) {
      status = 404;
      body = Map.of("error_code", 40403, "message", "Schema not found");
    }
    try (exchange) {
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(new ObjectMapper().writeValueAsBytes(body));
    }
  }

  /** A framed value of longs, strings and bytes, in Avro's encoding. */
  private static byte[] avro(int id, Object... values) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(new byte[] {0, 0, 0, 0, (byte) id});
    BinaryEncoder out = EncoderFactory.get().directBinaryEncoder(bytes, null);
    for (Object value : values) {
      if (value instanceof Long number) {
        out.writeLong(number);
      } else {
        out.writeBytes(value instanceof String text ? text.getBytes(UTF_8) : (byte[]) value);
      }
    }
    return bytes.toByteArray();
  }
}
