package dev.cuttree.debezium;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.debezium.engine.ChangeEvent;
import io.debezium.engine.DebeziumEngine;
import io.debezium.engine.format.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Monitors a real table through Debezium's embedded engine, and compares the last version with a
 * build of the table. It leaves the change events that it saw in {@code target/changes.jsonl}.
 */
@EnabledIfSystemProperty(
    named = "cuttree.postgres",
    matches = ".+",
    disabledReason = "-Dcuttree.postgres names the folder of PostgreSQL's programs")
class DebeziumTest {
  private static final String TOPIC = "db.public.follows";
  private static final String CUTTREE = Path.of("../bin/cuttree").toAbsolutePath().toString();
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final int USERS = 30;

  /** An update and a delete that cannot say what was there before, and a truncation. */
  private static final List<String> ENDING =
      List.of(
          "ALTER TABLE follows REPLICA IDENTITY DEFAULT",
          "INSERT INTO follows (follower_id, followee_id, strength) VALUES (901, 902, 2)",
          "UPDATE follows SET strength = 3 WHERE follower_id = 901",
          "DELETE FROM follows WHERE follower_id = 901",
          "TRUNCATE follows");

  private final Random random = new Random(1);
  private final List<String> changes = new CopyOnWriteArrayList<>();
  @TempDir private Path temp;

  @Test
  void theLastVersionIsThatOfTheTable() throws Exception {
    Path log = temp.resolve("local.log");
    Process local =
        new ProcessBuilder(
                CUTTREE,
                "local",
                "--kafka-port=0",
                "--dashboard-port=0",
                "--view-port=0",
                "--partitions=3",
                "--every=1s",
                "--idle=3s",
                "--weights=sum",
                "--ties=mutual",
                "--source-topic=" + TOPIC,
                "--source-format=debezium",
                "--source-fields=u=follower_id,v=followee_id,weight=strength")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try (Postgres postgres = new Postgres(Path.of(System.getProperty("cuttree.postgres")), temp);
        Connection database = postgres.connect();
        Statement sql = database.createStatement()) {
      sql.execute(
          "CREATE TABLE follows (id serial PRIMARY KEY, follower_id bigint NOT NULL, followee_id bigint NOT NULL,"
              + " strength numeric(6, 2) NOT NULL, created_at timestamp NOT NULL DEFAULT '2001-02-03', UNIQUE (follower_id, followee_id))");
      sql.execute("ALTER TABLE follows REPLICA IDENTITY FULL");
      change(sql, 400, 1);
      String broker =
          await()
              .atMost(PATIENCE)
              .until(() -> Files.readString(log), it -> it.contains("ready: "))
              .replaceAll("(?s).*Kafka at (\\S+),.*", "$1");
      try (KafkaProducer<String, String> producer =
              new KafkaProducer<>(
                  Map.of("bootstrap.servers", broker),
                  new StringSerializer(),
                  new StringSerializer());
          DebeziumEngine<ChangeEvent<String, String>> engine = engine(postgres, producer)) {
        new Thread(engine, "debezium").start();
        await().atMost(PATIENCE).until(() -> !changes.isEmpty());
        change(sql, 1500, 5);
        String truth = run("distribution", export(sql), "--weights=sum", "--ties=mutual");
        assertThat(truth.lines()).hasSizeGreaterThan(5);
        await()
            .atMost(PATIENCE)
            .untilAsserted(() -> assertThat(lastDistribution(broker)).isEqualTo(truth));
        assertThat(run("tail", "rejects", "--exit", "--bootstrap-server", broker)).isEmpty();

        for (String statement : ENDING) {
          sql.execute(statement);
        }
        await()
            .atMost(PATIENCE)
            .untilAsserted(
                () ->
                    assertThat(run("tail", "rejects", "--exit", "--bootstrap-server", broker))
                        .contains(
                            "an update's new row counts",
                            "a delete does not say which edge",
                            "truncated"));
        assertThat(lastDistribution(broker)).isEqualTo(truth);
      }
    } finally {
      local.destroy();
      local.waitFor();
      Files.write(Path.of("target/changes.jsonl"), changes);
    }
  }

  /** Inserts, and with more {@code kinds} also reweighs, redirects and deletes. */
  private void change(Statement sql, int count, int kinds) throws Exception {
    for (int i = 0; i < count; i++) {
      List<String> statements =
          List.of(
              "INSERT INTO follows (follower_id, followee_id, strength) VALUES (%1$d, %2$d, %4$d) ON CONFLICT DO NOTHING",
              "UPDATE follows SET strength = %4$d WHERE follower_id = %1$d AND followee_id = %2$d",
              "UPDATE follows SET followee_id = %3$d WHERE follower_id = %1$d AND followee_id = %2$d AND NOT EXISTS (SELECT FROM follows WHERE follower_id = %1$d AND followee_id = %3$d)",
              "DELETE FROM follows WHERE follower_id = %1$d AND followee_id = %2$d");
      sql.execute(
          statements
              .get(random.nextInt(kinds) % 4)
              .formatted(user(), user(), user(), 1 + random.nextInt(9)));
      Thread.sleep(kinds > 1 ? 3 : 0);
    }
  }

  private int user() {
    return 1 + random.nextInt(USERS);
  }

  /** Does what Kafka Connect would: each event goes to its table's topic, under the row's key. */
  private DebeziumEngine<ChangeEvent<String, String>> engine(
      Postgres postgres, KafkaProducer<String, String> producer) {
    Properties settings = new Properties();
    settings.putAll(
        Map.of(
            "name",
            "test",
            "topic.prefix",
            "db",
            "plugin.name",
            "pgoutput",
            "skipped.operations",
            "none",
            "connector.class",
            "io.debezium.connector.postgresql.PostgresConnector",
            "offset.storage.file.filename",
            temp.resolve("offsets").toString()));
    settings.putAll(
        Map.of(
            "database.hostname",
            "127.0.0.1",
            "database.port",
            String.valueOf(postgres.port),
            "database.user",
            "test",
            "database.dbname",
            "postgres"));
    return DebeziumEngine.create(Json.class)
        .using(settings)
        .notifying(
            event -> {
              changes.add("{\"key\":" + event.key() + ",\"value\":" + event.value() + "}");
              producer.send(new ProducerRecord<>(event.destination(), event.key(), event.value()));
            })
        .build();
  }

  private String export(Statement sql) throws SQLException, IOException {
    List<String> lines = new ArrayList<>(List.of("source,target,weight"));
    try (ResultSet rows =
        sql.executeQuery(
            "SELECT concat_ws(',', follower_id, followee_id, strength) FROM follows")) {
      while (rows.next()) {
        lines.add(rows.getString(1));
      }
    }
    return Files.write(temp.resolve("follows.csv"), lines).toString();
  }

  /** As the command {@code distribution} prints one. */
  private static String lastDistribution(String broker) throws IOException {
    String last =
        run("tail", "distributions", "--json", "--exit", "--bootstrap-server", broker)
            .lines()
            .reduce("{}", (a, b) -> b);
    StringBuilder lines = new StringBuilder();
    new ObjectMapper()
        .readTree(last)
        .path("distribution")
        .forEach(level -> lines.append(level.get(0) + "\t" + level.get(1) + "\n"));
    return lines.toString();
  }

  private static String run(String... arguments) throws IOException {
    Process process =
        new ProcessBuilder(Stream.concat(Stream.of(CUTTREE), Stream.of(arguments)).toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).isZero();
    return output;
  }
}
