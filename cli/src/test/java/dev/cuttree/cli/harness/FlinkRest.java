package dev.cuttree.cli.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;

/** The REST interface behind Flink's dashboard. */
public record FlinkRest(URI address) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final ObjectMapper JSON = new ObjectMapper();

  public JsonNode get(String path) throws IOException, InterruptedException {
    return send(HttpRequest.newBuilder(address.resolve(path)));
  }

  /** The id of the job that was submitted last. */
  public String newestJob() throws IOException, InterruptedException {
    JsonNode newest = null;
    for (JsonNode job : get("/jobs/overview").path("jobs")) {
      if (newest == null || job.get("start-time").asLong() > newest.get("start-time").asLong()) {
        newest = job;
      }
    }
    return newest.get("jid").asText();
  }

  /** The path of the job's second vertex, which builds and publishes the trees. */
  public String buildVertex() throws IOException, InterruptedException {
    String job = "/jobs/" + newestJob();
    return job + "/vertices/" + get(job).at("/vertices/1/id").asText();
  }

  /** One of the job's own metrics, summed over subtasks, or -1 while the dashboard lacks it. */
  public long metric(String name) throws IOException, InterruptedException {
    String path = buildVertex() + "/subtasks/metrics?get=Build_cut_trees.cuttree." + name;
    return get(path).at("/0/sum").asLong(-1);
  }

  /** Stops the job with a savepoint, and returns where that lies. */
  public String stop(Path folder) throws IOException, InterruptedException {
    String job = "/jobs/" + newestJob();
    String body = JSON.writeValueAsString(Map.of("targetDirectory", "file:" + folder));
    JsonNode trigger =
        send(
            HttpRequest.newBuilder(address.resolve(job + "/stop"))
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    String status = job + "/savepoints/" + trigger.get("request-id").asText();
    JsonNode result =
        Patience.await().until(() -> get(status).path("operation"), node -> !node.isEmpty());
    if (!result.has("location")) {
      throw new AssertionError("no savepoint: " + result);
    }
    return result.get("location").asText();
  }

  private static JsonNode send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return JSON.readTree(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()).body());
  }
}
