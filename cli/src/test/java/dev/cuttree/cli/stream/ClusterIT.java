package dev.cuttree.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cuttree.broker.EmbeddedBroker;
import dev.cuttree.cli.harness.ComposeCluster;
import dev.cuttree.cli.harness.Cuttree;
import dev.cuttree.cli.harness.Output;
import dev.cuttree.cli.harness.Patience;
import dev.cuttree.cli.harness.Workload;
import dev.cuttree.job.JobOptions;
import dev.cuttree.kafka.ClientSettings;
import dev.cuttree.kafka.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * The job's jar on a JobManager and two TaskManagers of their own, against a broker that demands a
 * login. {@code -Dcuttree.rounds=N} repeats the faults, and {@code -Dcuttree.updates=incremental}
 * mends trees.
 */
class ClusterIT {
  private static final int ROUNDS = Integer.getInteger("cuttree.rounds", 1);
  private static final String UPDATES = System.getProperty("cuttree.updates", "rebuild");
  private static final int PARTITIONS = 4;
  private static final String SECRET = "s3cret-of-the-test";
  private static final String LOGIN =
      "org.apache.kafka.common.security.plain.PlainLoginModule required"
          + " username=\"job\" password=\"%s\"";
  private static final Map<String, String> SASL =
      Map.of(
          "listener.security.protocol.map", "CLIENT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT",
          "sasl.enabled.mechanisms", "PLAIN",
          "sasl.mechanism.inter.broker.protocol", "PLAIN",
          "listener.name.client.plain.sasl.jaas.config",
              LOGIN.formatted(SECRET) + " user_job=\"" + SECRET + "\";");

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  private Path home;

  private final Workload workload = new Workload(600, UPDATES.equals("rebuild") ? 600 : 12);
  private EmbeddedBroker broker;
  private ComposeCluster cluster;
  private Path kafkaConfig;
  private Properties kafka;
  private List<String> options;

  @BeforeEach
  void start() throws Exception {
    cluster = new ComposeCluster(home);
    cluster.startJobManager();
    cluster.startTaskManager();
    cluster.startTaskManager();
    broker = EmbeddedBroker.start(home.resolve("kafka"), 0, SASL);
    kafkaConfig = writeKafkaConfig("right", SECRET);
    kafka = ClientSettings.load(broker.bootstrapServer(), kafkaConfig);
    // The output must not depend on how long the faults take.
    options = new ArrayList<>(cluster.jobOptions);
    options.set(options.indexOf("--updates") + 1, UPDATES);
    options.addAll(List.of("--idle=off", "--enclave-size=2", "--enclave-ratio=1.2"));
    options.addAll(List.of("--erosion=0.9", "--erosion-size=4"));
    Patience.await()
        .ignoreExceptionsInstanceOf(IOException.class)
        .until(() -> cluster.rest.get("/overview").path("taskmanagers").asInt() == 2);
  }

  @AfterEach
  void stop() {
    cluster.close();
    broker.close();
  }

  @Test
  void everyVersionIsPublishedOnceThroughFaultsAndRescaling() throws Exception {
    submit(options);
    sendRoundAndAwaitOutput();
    for (int round = 0; round < ROUNDS; round++) {
      killTaskManager();
      restartBroker();
      rescale(round % 2 == 0 ? 3 : 2, round == 0);
    }
    Workload.send(kafka, Topics.DEFAULT, workload.end());
    Output expected =
        workload.undisturbed(JobOptions.parse(options.toArray(String[]::new)), PARTITIONS);
    if (UPDATES.equals("rebuild")) {
      expected.awaitIn(kafka, Topics.DEFAULT);
    } else {
      expected.awaitEquivalentIn(kafka, Topics.DEFAULT);
    }

    checkClientCommands();
    Patience.await().until(() -> cluster.rest.metric("snapshots") > 0);
    StringBuilder shown = new StringBuilder(cluster.logs());
    String job = "/jobs/" + cluster.rest.newestJob();
    for (String page : List.of("", "/config", "/plan", "/exceptions", "/jobmanager/config")) {
      shown.append(cluster.rest.get(job + page));
    }
    assertThat(shown.indexOf("sasl.jaas.config = [hidden]")).isPositive();
    assertThat(shown.indexOf(SECRET)).isEqualTo(-1);
  }

  private void killTaskManager() throws Exception {
    String victim =
        cluster.rest.get(cluster.rest.buildVertex()).at("/subtasks/0/taskmanager-id").asText();
    Workload.send(kafka, Topics.DEFAULT, workload.round());
    cluster.kill(victim);
    cluster.startTaskManager();
    sendRoundAndAwaitOutput();
    JsonNode exceptions = cluster.rest.get("/jobs/" + cluster.rest.newestJob() + "/exceptions");
    assertThat(exceptions.at("/exceptionHistory/entries")).isNotEmpty();
  }

  private void restartBroker() throws Exception {
    Workload.send(kafka, Topics.DEFAULT, workload.round());
    broker.close();
    broker = EmbeddedBroker.start(home.resolve("kafka"), broker.port(), SASL);
    sendRoundAndAwaitOutput();
  }

  private void rescale(int parallelism, boolean tryOtherOptionsFirst) throws Exception {
    Workload.send(kafka, Topics.DEFAULT, workload.round());
    if (tryOtherOptionsFirst) {
      // The script stops the running job, as when the options in docker-compose.yml are edited.
      List<String> changed = new ArrayList<>(options);
      changed.addAll(List.of("--weights", "sum"));
      submit(changed);
      awaitJob("FAILED");
      assertThat(cluster.rest.get("/jobs/" + cluster.rest.newestJob() + "/exceptions").toString())
          .contains("written with --weights unit and cannot continue with --weights sum");
    } else {
      cluster.rest.stop(cluster.state.resolve("savepoints"));
      awaitJob("FINISHED");
    }
    cluster.set("parallelism.default", String.valueOf(parallelism));
    submit(options);
    sendRoundAndAwaitOutput();
    assertThat(cluster.rest.get(cluster.rest.buildVertex()).get("parallelism").asInt())
        .isEqualTo(parallelism);
  }

  private void checkClientCommands() throws IOException {
    String server = "--bootstrap-server=" + broker.bootstrapServer();
    Cuttree tail = Cuttree.run("tail", "alerts", "--exit", server, "--kafka-config", kafkaConfig);
    assertThat(tail.out()).contains("ALERT watch: Watch 'end'");

    Path edges = Files.writeString(home.resolve("edges.txt"), "a b\n");
    assertThat(Cuttree.run("send", edges, server, "--kafka-config", kafkaConfig).status()).isZero();
    Path wrong = writeKafkaConfig("wrong", "not-" + SECRET);
    Cuttree refused = Cuttree.run("send", edges, server, "--kafka-config", wrong);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("refused the login").doesNotContain(SECRET);
  }

  private void submit(List<String> jobOptions) throws IOException {
    List<String> all = new ArrayList<>(jobOptions);
    all.add("--bootstrap-server=" + broker.bootstrapServer());
    all.addAll(List.of("--kafka-config", kafkaConfig.toString(), "--partitions=" + PARTITIONS));
    assertThat(cluster.submit(all.toArray(String[]::new))).contains("Job has been submitted");
  }

  private void awaitJob(String state) {
    Patience.await()
        .until(
            () -> cluster.rest.get("/jobs/" + cluster.rest.newestJob()).path("state").asText(),
            state::equals);
  }

  /** Each round ends in one bad record, so the rejects count the rounds that are through. */
  private void sendRoundAndAwaitOutput() throws Exception {
    Workload.send(kafka, Topics.DEFAULT, workload.round());
    Patience.await().until(() -> Output.read(kafka, Topics.DEFAULT).rejects() >= workload.rounds());
  }

  private Path writeKafkaConfig(String name, String password) throws IOException {
    return Files.write(
        home.resolve(name + ".properties"),
        List.of(
            "security.protocol=SASL_PLAINTEXT",
            "sasl.mechanism=PLAIN",
            "sasl.jaas.config=" + LOGIN.formatted(password) + ";"));
  }
}
