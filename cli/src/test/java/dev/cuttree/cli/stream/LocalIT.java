package dev.cuttree.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cuttree.broker.EmbeddedBroker;
import dev.cuttree.cli.Main;
import dev.cuttree.cli.harness.FlinkRest;
import dev.cuttree.cli.harness.Jvm;
import dev.cuttree.cli.harness.Output;
import dev.cuttree.cli.harness.Patience;
import dev.cuttree.cli.harness.Producers;
import dev.cuttree.cli.internal.embedded.DataFolder;
import dev.cuttree.job.JobOptions;
import dev.cuttree.kafka.ClientSettings;
import dev.cuttree.kafka.Topics;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code local --data} tells its user, and does about a stop. */
class LocalIT {
  @TempDir private Path temp;
  private Properties kafka;
  private int port;

  @Test
  void afterAStopWithASavepointItResumesAndItShowsItsRejects() throws Exception {
    port = EmbeddedBroker.freePort(0);
    kafka = ClientSettings.load("127.0.0.1:" + port, null);
    int dashboard = EmbeddedBroker.freePort(0);
    String savepoint;
    try (Jvm local = start("--dashboard-port=" + dashboard)) {
      local.awaitLine("ready");
      send(List.of("{'u':1,'v':2,'time':0}", "{'u':2,'v':3,'time':10000}"));
      send(Collections.nCopies(8, "{'who':1,'whom':2}"));
      local.awaitLine("cuttree: 8 rejects so far");
      assertThat(
              local.output().lines().filter(line -> line.startsWith("cuttree: rejected follows")))
          .hasSize(5)
          .allMatch(
              line -> line.contains("its fields are who, whom; name them with --source-fields"));
      FlinkRest rest = new FlinkRest(URI.create("http://127.0.0.1:" + dashboard));
      savepoint = rest.stop(temp.resolve("elsewhere")).replace("file:", "");
      assertThat(local.awaitExit()).isZero();
      assertThat(local.output()).contains(savepoint);
    }
    Path moved = Files.move(Path.of(savepoint), temp.resolve("moved"));
    try (DataFolder folder =
        DataFolder.open(temp.resolve("data"), JobOptions.parse("--every=10s"))) {
      assertThatThrownBy(folder::stoppedAt).hasMessageContaining(savepoint + ", which is gone");
    }
    Files.move(moved, Path.of(savepoint));
    try (Jvm local = start("--dashboard-port=0")) {
      local.awaitLine("ready");
      send(List.of("{'u':3,'v':4,'time':20000}"));
      Output output =
          Patience.await()
              .until(
                  () -> Output.read(kafka, Topics.DEFAULT),
                  it -> it.of("distributions", "follows").toString().contains("\"version\":2"));
      assertThat(output.of("distributions", "follows")).hasSize(2);
      assertThat(output.rejects()).isEqualTo(8);
      try (Admin admin = Admin.create(kafka)) {
        ConfigResource trees =
            new ConfigResource(ConfigResource.Type.TOPIC, Topics.DEFAULT.trees());
        assertThat(
                admin
                    .describeConfigs(List.of(trees))
                    .all()
                    .get()
                    .get(trees)
                    .get("retention.ms")
                    .value())
            .isEqualTo("-1");
      }
    }
  }

  private Jvm start(String dashboard) throws IOException {
    return Jvm.of(
        Main.class,
        temp.resolve("local.log"),
        List.of(
            "local",
            "--data=" + temp.resolve("data"),
            "--kafka-port=" + port,
            dashboard,
            "--view-port=0",
            "--every=10s",
            "--idle=off",
            "--source-topic=follows"));
  }

  private void send(List<String> values) throws Exception {
    try (KafkaProducer<String, String> producer = Producers.open(kafka, null)) {
      Producers.send(producer, "follows", 0, values);
    }
  }
}
