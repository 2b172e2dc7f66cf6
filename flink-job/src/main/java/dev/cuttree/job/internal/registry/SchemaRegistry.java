package dev.cuttree.job.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.cuttree.job.internal.settings.SourceSettings;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Fetches schemas over the registry's HTTP API. A registry that is down, or refuses the login, is
 * no fault of a record, so it is asked again until it answers.
 */
public final class SchemaRegistry implements FramedValues.Schemas {
  private static final Logger LOG = LoggerFactory.getLogger(SchemaRegistry.class);
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final long FIRST_PAUSE_MILLIS = 100;
  private static final long LONGEST_PAUSE_MILLIS = 5000;

  /** The API's codes for an unknown subject, version and schema. A bare 404 is a wrong address. */
  private static final Set<Integer> UNKNOWN = Set.of(40401, 40402, 40403);

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TIMEOUT).build();
  private final ObjectMapper json = new ObjectMapper();
  private final URI address;
  private final SourceSettings.@Nullable Login login;

  public SchemaRegistry(URI address, SourceSettings.@Nullable Login login) {
    this.address = address;
    this.login = login;
  }

  @Override
  public JsonNode byId(int id) throws InterruptedException {
    return get("schemas/ids/" + id);
  }

  @Override
  public JsonNode byVersion(String subject, int version) throws InterruptedException {
    return get(
        "subjects/"
            + URLEncoder.encode(subject, UTF_8).replace("+", "%20")
            + "/versions/"
            + version);
  }

  private JsonNode get(String path) throws InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address.resolve(path))
            .timeout(TIMEOUT)
            .header("Accept", "application/vnd.schemaregistry.v1+json, application/json");
    if (login != null) {
      request.header(
          "Authorization",
          "Basic " + Base64.getEncoder().encodeToString(login.secret().getBytes(UTF_8)));
    }
    String reported = "";
    for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      String trouble;
      try {
        HttpResponse<String> reply =
            http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        int status = reply.statusCode();
        JsonNode body =
            reply.body().stripLeading().startsWith("{")
                ? json.readTree(reply.body())
                : MissingNode.getInstance();
        if (status == 200 && body.path("schema").isTextual()) {
          return body;
        } else if (status == 404 && UNKNOWN.contains(body.path("error_code").asInt())) {
          return MissingNode.getInstance();
        }
        trouble =
            "answers "
                + status
                + (status == 401 || status == 403
                    ? "; check --schema-registry-auth"
                    : status < 500 ? " and no schema; check --schema-registry" : "");
      } catch (IOException e) {
        trouble = "does not answer (" + e.getClass().getSimpleName() + ")";
      }
      if (!trouble.equals(reported)) {
        reported = trouble;
        LOG.warn("The schema registry at {} {}. The source topics wait for it.", address, trouble);
      }
      Thread.sleep(pause);
    }
  }
}
