package dev.cuttree.view;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Asks one view. */
record Client(URI address) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  HttpResponse<String> send(String method, String path) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(address.resolve(path))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .build();
    return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
  }

  JsonNode get(String path) throws Exception {
    return get(path, 200);
  }

  String error(String path, int status) throws Exception {
    return get(path, status).get("error").asText();
  }

  private JsonNode get(String path, int status) throws Exception {
    HttpResponse<String> reply = send("GET", path);
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(status);
    return new ObjectMapper().readTree(reply.body());
  }
}
