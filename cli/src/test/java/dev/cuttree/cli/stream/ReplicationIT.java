package dev.cuttree.cli.stream;

import dev.cuttree.broker.EmbeddedBroker;
import dev.cuttree.cli.harness.Output;
import dev.cuttree.cli.harness.Patience;
import dev.cuttree.cli.harness.TestJob;
import dev.cuttree.cli.harness.Workload;
import dev.cuttree.job.JobOptions;
import dev.cuttree.kafka.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.kafka.common.Uuid;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three brokers that replicate everything, of which one goes for good while the job runs. */
@EnabledIfSystemProperty(
    named = "cuttree.replication",
    matches = "true",
    disabledReason = "a long test")
class ReplicationIT {
  private static final int PARTITIONS = 3;
  private static final int ROUNDS = 6;
  private static final String OPTIONS =
      "--retain 60s --weights sum --idle off --full-tree-every 4 --rules all";

  @TempDir private Path temp;
  private final List<EmbeddedBroker> brokers = new ArrayList<>();

  @AfterEach
  void stop() {
    // The first is the controller.
    Collections.reverse(brokers);
    brokers.forEach(EmbeddedBroker::close);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rebuild", "incremental"})
  void losingOneBrokerOfThreeLosesAndRepeatsNothing(String updates) throws Exception {
    // First, since two jobs of one name cannot share a JVM.
    Output expected = undisturbed();
    int controllerPort = EmbeddedBroker.freePort(0);
    for (int node = 1; node <= 3; node++) {
      brokers.add(start(node, controllerPort));
    }
    Properties kafka = brokers.get(0).clientSettings();
    Topics.DEFAULT.create(kafka, PARTITIONS);
    Workload workload = new Workload(600, 12);
    try (TestJob job =
        new TestJob(kafka, temp, "cuttree", OPTIONS + " --updates " + updates)
            .start("parallelism.default=2")) {
      for (int round = 0; round < ROUNDS; round++) {
        Workload.send(kafka, job.topics, workload.round());
        if (round == 2) {
          brokers.remove(1).close();
        }
        Patience.await().until(() -> Output.read(kafka, job.topics).rejects() >= workload.rounds());
      }
      Workload.send(kafka, job.topics, workload.end());
      expected.awaitEquivalentIn(kafka, job.topics);
    }
  }

  private static Output undisturbed() throws Exception {
    Workload same = new Workload(600, 12);
    for (int round = 0; round < ROUNDS; round++) {
      same.round();
    }
    same.end();
    return same.undisturbed(JobOptions.parse(("--every 10s " + OPTIONS).split(" ")), PARTITIONS);
  }

  private EmbeddedBroker start(int node, int controllerPort) throws IOException {
    int port = EmbeddedBroker.freePort(0);
    Map<String, String> settings = new HashMap<>();
    settings.put("node.id", String.valueOf(node));
    settings.put("controller.quorum.voters", "1@127.0.0.1:" + controllerPort);
    settings.put(
        "listeners",
        "CLIENT://127.0.0.1:"
            + port
            + (node == 1 ? ",CONTROLLER://127.0.0.1:" + controllerPort : ""));
    Stream.of("default", "offsets.topic", "transaction.state.log")
        .forEach(it -> settings.put(it + ".replication.factor", "3"));
    settings.putAll(
        Map.of(
            "min.insync.replicas",
            "2",
            "transaction.state.log.min.isr",
            "2",
            "transaction.state.log.num.partitions",
            "6"));
    Path folder = Files.createDirectory(temp.resolve("broker-" + node));
    if (node > 1) {
      settings.put("process.roles", "broker");
      Files.writeString(
          folder.resolve("meta.properties"),
          Files.readString(temp.resolve("broker-1/meta.properties"))
              .replace("node.id=1", "node.id=" + node)
              .replaceFirst("directory.id=.*", "directory.id=" + Uuid.randomUuid()));
    }
    return EmbeddedBroker.start(folder, port, settings);
  }
}
