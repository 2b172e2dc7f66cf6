package dev.cuttree.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.broker.EmbeddedBroker;
import dev.cuttree.cli.harness.Cuttree;
import dev.cuttree.cli.harness.Patience;
import dev.cuttree.cli.harness.Producers;
import dev.cuttree.cli.harness.TestJob;
import dev.cuttree.job.internal.connect.Preflight;
import dev.cuttree.kafka.ClientSettings;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The job on a broker with TLS and ACLs, with the permissions that the manual lists and no more.
 */
class AccessIT {
  private static final String LOGIN =
      "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"%1$s\" password=\"%1$s-pw\"";

  @TempDir private static Path temp;
  private static EmbeddedBroker broker;
  private static Properties root;

  @BeforeAll
  static void start() throws Exception {
    // The certificate is for the address, and not for the name localhost.
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=broker",
                "-ext",
                "SAN=ip:127.0.0.1",
                "-storepass",
                "store-pw",
                "-keystore",
                temp.resolve("broker.p12").toString())
            .start();
    assertThat(keytool.waitFor()).isZero();
    Map<String, String> settings = new HashMap<>();
    settings.put("listener.security.protocol.map", "CLIENT:SASL_SSL,CONTROLLER:PLAINTEXT");
    settings.put("sasl.enabled.mechanisms", "PLAIN");
    settings.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
    settings.put(
        "listener.name.client.plain.sasl.jaas.config",
        LOGIN.formatted("root")
            + " user_root=\"root-pw\" user_job=\"job-pw\" user_writer=\"writer-pw\";");
    for (String store : List.of("keystore", "truststore")) {
      settings.put("ssl." + store + ".location", temp.resolve("broker.p12").toString());
      settings.put("ssl." + store + ".password", "store-pw");
    }
    settings.put(
        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
    settings.put("super.users", "User:root;User:ANONYMOUS");
    broker = EmbeddedBroker.start(temp.resolve("kafka"), 0, settings);
    root = ClientSettings.load(broker.bootstrapServer(), config("root"));
  }

  @AfterAll
  static void stop() {
    broker.close();
  }

  @ParameterizedTest
  @CsvSource({"job,pooled", "writer,counted"})
  void theListedPermissionsAreEnough(String user, String ids) throws Exception {
    Topics topics = new Topics(user);
    topics.create(root, 1);
    boolean reads = ids.equals("pooled");
    List<AclBinding> acls = new ArrayList<>();
    acls.add(allow(user, ResourceType.TOPIC, topics.edges(), AclOperation.READ));
    acls.add(allow(user, ResourceType.GROUP, user + ".job", AclOperation.READ));
    acls.add(allow(user, ResourceType.TRANSACTIONAL_ID, user + ".job-", AclOperation.WRITE));
    topics
        .outputs()
        .forEach(topic -> acls.add(allow(user, ResourceType.TOPIC, topic, AclOperation.WRITE)));
    if (reads) {
      topics
          .outputs()
          .forEach(topic -> acls.add(allow(user, ResourceType.TOPIC, topic, AclOperation.READ)));
      acls.add(allow(user, ResourceType.TOPIC, user + ".", AclOperation.DESCRIBE_CONFIGS));
    }
    try (Admin admin = Admin.create(root)) {
      admin.createAcls(acls).all().get();
      Patience.await()
          .until(() -> admin.describeAcls(AclBindingFilter.ANY).values().get().containsAll(acls));
    }
    Properties kafka = ClientSettings.load(broker.bootstrapServer(), config(user));
    assertThat(kafka.toString()).doesNotContain(user + "-pw");
    List<String> warnings = new ArrayList<>();
    try (Preflight preflight = new Preflight(kafka, topics, warnings::add)) {
      assertThat(preflight.check(List.of(), false)).isEqualTo(reads);
      assertThat(warnings).hasSize(reads ? 0 : 1);
    }
    try (TestJob job = new TestJob(root, temp, user, "--transaction-ids " + ids).runningAs(kafka);
        KafkaProducer<String, String> producer = Producers.open(root, null)) {
      Producers.send(
          producer,
          topics.edges(),
          0,
          List.of("{'u':1,'v':2,'time':0}", "{'u':2,'v':3,'time':10000}"));
      job.start().awaitSnapshots("default", 1);
      String savepoint = job.stop();
      Producers.send(producer, topics.edges(), 0, List.of("{'u':3,'v':4,'time':20000}"));
      assertThat(job.start(savepoint).awaitSnapshots("default", 2))
          .extracting(Snapshot::version)
          .containsExactly(1L, 2L);
    }
  }

  @Test
  void aBrokerUnderAnotherNameThanItsCertificatesIsRefused() throws IOException {
    Cuttree tail =
        Cuttree.run(
            "tail",
            "alerts",
            "--exit",
            "--bootstrap-server=localhost:" + broker.port(),
            "--kafka-config",
            config("root"));
    assertThat(tail.status()).isEqualTo(1);
    assertThat(tail.err()).contains("TLS", "localhost");
  }

  private static AclBinding allow(
      String user, ResourceType type, String name, AclOperation operation) {
    PatternType match =
        name.endsWith("-") || name.endsWith(".") ? PatternType.PREFIXED : PatternType.LITERAL;
    return new AclBinding(
        new ResourcePattern(type, name, match),
        new AccessControlEntry("User:" + user, "*", operation, AclPermissionType.ALLOW));
  }

  /** Client settings whose login lies in another file. */
  private static Path config(String user) throws IOException {
    Path secret =
        Files.writeString(temp.resolve(user + ".secret"), "login=" + LOGIN.formatted(user) + ";");
    return Files.write(
        temp.resolve(user + ".properties"),
        List.of(
            "security.protocol=SASL_SSL",
            "ssl.truststore.location=" + temp.resolve("broker.p12"),
            "ssl.truststore.password=store-pw",
            "sasl.mechanism=PLAIN",
            "config.providers=file",
            "config.providers.file.class=org.apache.kafka.common.config.provider.FileConfigProvider",
            "sasl.jaas.config=${file:" + secret + ":login}"));
  }
}
