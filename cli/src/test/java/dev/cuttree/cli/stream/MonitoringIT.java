package dev.cuttree.cli.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.broker.EmbeddedBroker;
import dev.cuttree.cli.harness.ComposeCluster;
import dev.cuttree.cli.harness.FlinkRest;
import dev.cuttree.cli.harness.Jvm;
import dev.cuttree.cli.harness.Patience;
import dev.cuttree.cli.harness.Producers;
import dev.cuttree.kafka.Topics;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A real Prometheus scrapes the cluster of docker-compose.yml, for the dashboard and the rules. */
@EnabledIfSystemProperty(
    named = "cuttree.prometheus",
    matches = ".+",
    disabledReason = "-Dcuttree.prometheus names the folder of prometheus and promtool")
class MonitoringIT {
  private static final Path DOCKER = Path.of("../docker").toAbsolutePath();
  private static final String GRAPH = "a.b c";

  @TempDir private Path home;
  private FlinkRest prometheus;

  @Test
  void theRulesAreWellFormedAndFireWhenTheyShould() throws Exception {
    for (List<String> check :
        List.of(
            List.of("check", "config", DOCKER + "/prometheus/prometheus.yml"),
            List.of("test", "rules", DOCKER + "/prometheus/rules.test.yml"))) {
      Jvm promtool = start("promtool", check);
      assertThat(promtool.awaitExit()).as(promtool.output()).isZero();
    }
  }

  @Test
  void everyPanelAndEveryRuleHasData() throws Exception {
    int port = EmbeddedBroker.freePort(0);
    prometheus = new FlinkRest(URI.create("http://127.0.0.1:" + port));
    try (EmbeddedBroker broker = EmbeddedBroker.start(home.resolve("kafka"));
        ComposeCluster cluster = new ComposeCluster(home);
        Jvm server = startPrometheus(port, startCluster(cluster));
        KafkaProducer<String, String> producer = Producers.open(broker.clientSettings(), null)) {
      new Topics("source").create(broker.clientSettings(), 1);
      List<String> options = new ArrayList<>(cluster.jobOptions);
      options.addAll(
          List.of(
              "--bootstrap-server",
              broker.bootstrapServer(),
              "--source-topic=source.edges",
              "--source-graph",
              GRAPH));
      cluster.submit(options.toArray(String[]::new));
      Producers.send(
          producer,
          "source.edges",
          0,
          List.of("{'u':1,'v':2,'time':0}", "{'u':2,'v':3,'time':60000}", "bad"));
      Producers.send(producer, Topics.DEFAULT.edges(), 0, List.of("{'u':1,'v':2}"));

      List<String> queries =
          new ObjectMapper()
              .readTree(DOCKER.resolve("grafana/dashboards/cuttree.json").toFile())
              .findValuesAsText("expr");
      Pattern.compile("flink_\\w+")
          .matcher(Files.readString(DOCKER.resolve("prometheus/rules.yml")))
          .results()
          .map(MatchResult::group)
          .forEach(queries::add);
      assertThat(queries).hasSizeGreaterThan(30);
      for (String query : queries) {
        Patience.await().alias(query).until(() -> !ask(query).isEmpty());
      }
      assertThat(
              ask("flink_taskmanager_job_task_operator_cuttree_graph_version")
                  .findValuesAsText("graph"))
          .contains(GRAPH);
      Patience.await()
          .until(() -> ask("ALERTS").findValuesAsText("alertname").contains("CuttreeRejects"));
    }
  }

  /** Returns the addresses of its metrics. */
  private static List<String> startCluster(ComposeCluster cluster) throws IOException {
    List<Integer> ports = List.of(EmbeddedBroker.freePort(0), EmbeddedBroker.freePort(0));
    cluster.set("metrics.reporters", "prometheus");
    cluster.set("metrics.reporter.prometheus.port", ports.get(0).toString());
    cluster.startJobManager();
    cluster.set("metrics.reporter.prometheus.port", ports.get(1).toString());
    cluster.startTaskManager();
    Patience.await()
        .ignoreExceptionsInstanceOf(IOException.class)
        .until(() -> cluster.rest.get("/overview").path("taskmanagers").asInt() == 1);
    return ports.stream().map(port -> "'127.0.0.1:" + port + "'").toList();
  }

  private Jvm startPrometheus(int port, List<String> targets) throws IOException {
    String config =
        Files.readString(DOCKER.resolve("prometheus/prometheus.yml"))
            .replace("15s", "1s")
            .replace("rules.yml", DOCKER + "/prometheus/rules.yml")
            .replaceFirst("(?s)dns_sd_configs:.*", "static_configs: [{targets: " + targets + "}]");
    Path file = Files.writeString(home.resolve("prometheus.yml"), config);
    return start(
        "prometheus",
        List.of(
            "--config.file=" + file,
            "--storage.tsdb.path=" + home.resolve("tsdb"),
            "--web.listen-address=127.0.0.1:" + port));
  }

  private Jvm start(String program, List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(System.getProperty("cuttree.prometheus") + "/" + program));
    command.addAll(arguments);
    return new Jvm(new ProcessBuilder(command), home.resolve(program + ".log"));
  }

  private JsonNode ask(String query) throws Exception {
    return prometheus
        .get("/api/v1/query?query=" + URLEncoder.encode(query, UTF_8))
        .at("/data/result");
  }
}
