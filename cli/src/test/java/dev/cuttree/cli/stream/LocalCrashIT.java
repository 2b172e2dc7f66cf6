package dev.cuttree.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.broker.EmbeddedBroker;
import dev.cuttree.cli.harness.HaltBeforeCommit;
import dev.cuttree.cli.harness.Jvm;
import dev.cuttree.cli.harness.Output;
import dev.cuttree.cli.harness.Patience;
import dev.cuttree.cli.harness.SharedClasses;
import dev.cuttree.cli.harness.Workload;
import dev.cuttree.job.JobOptions;
import dev.cuttree.kafka.ClientSettings;
import dev.cuttree.kafka.Topics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.record.FileRecords;
import org.apache.kafka.common.record.RecordBatch;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills {@code local --data} again and again; {@code -Dcuttree.kills=50} says how often. */
class LocalCrashIT {
  private static final int KILLS = Integer.getInteger("cuttree.kills", 3);

  /** With fewer, a class archive takes longer to make than it saves. */
  private static final int MANY_KILLS = 10;

  /** The slowest algorithm, so that a kill often finds a build under way. */
  private static final String[] JOB =
      ("--every 10s --retain 60s --lateness 2s --weights sum --idle off --full-tree-every 4"
              + " --algorithm a0 --split-size 3 --shift 0.1 --rules all --enclave-size 2 --enclave-ratio 1.2"
              + " --erosion 0.8 --erosion-size 4 --baseline 50s")
          .split(" ");

  private final Random random = new Random(Long.getLong("cuttree.seed", 1));
  private final LongSummaryStatistics startMillis = new LongSummaryStatistics();
  private int uncommitted;

  @TempDir private Path temp;
  private Path data;
  private int port;
  private String updates;
  private Workload workload;

  @ParameterizedTest
  @ValueSource(strings = {"rebuild", "incremental"})
  void theOutputIsThatOfAnUndisturbedRun(String mode) throws Exception {
    updates = mode;
    // Only a window that changes little of its graph is mended.
    workload = new Workload(600, mode.equals("rebuild") ? 600 : 12);
    data = temp.resolve("data 100% #1");
    port = EmbeddedBroker.freePort(0);
    Properties kafka = ClientSettings.load("127.0.0.1:" + port, null);
    for (int kill = 0; kill < KILLS; kill++) {
      if (kill % 10 == 9) {
        killWhileStarting();
        continue;
      }
      try (Jvm local = startAndAwait()) {
        Workload.send(kafka, Topics.DEFAULT, workload.round());
        switch (kill % 3) {
          case 0 -> killBeforeCommit(local, kafka);
          case 1 -> Thread.sleep(50 + random.nextInt(200));
          default -> Thread.sleep(random.nextInt(3000));
        }
      }
    }
    try (Jvm local = startAndAwait()) {
      Workload.send(kafka, Topics.DEFAULT, workload.end());
      Output expected = workload.undisturbed(JobOptions.parse(JOB), 1);
      assertThat(expected.records().values().toString()).contains("\"enclave\"", "\"erosion\"");
      // A transaction left open would hold this up for weeks.
      if (updates.equals("rebuild")) {
        expected.awaitIn(kafka, Topics.DEFAULT);
      } else {
        expected.awaitEquivalentIn(kafka, Topics.DEFAULT);
      }
      System.out.printf(
          "%d kills, %d between a checkpoint and its commit; %d records as expected;"
              + " ready after %.1f s on average, %.1f s at most%n%s",
          KILLS,
          uncommitted,
          expected.size(),
          startMillis.getAverage() / 1000,
          startMillis.getMax() / 1000.0,
          local.output());
    }
  }

  private Jvm start() throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of(trigger().toString(), "local", "--data", data.toString()));
    arguments.addAll(List.of("--kafka-port", "" + port, "--dashboard-port=0", "--view-port=0"));
    arguments.addAll(List.of(JOB));
    arguments.add("--updates=" + updates);
    Path log = temp.resolve("local.log");
    return KILLS < MANY_KILLS
        ? Jvm.of(HaltBeforeCommit.class, log, arguments)
        : new SharedClasses(temp).start(HaltBeforeCommit.class, log, arguments);
  }

  private Jvm startAndAwait() throws IOException {
    Jvm local = start();
    long start = System.nanoTime();
    local.awaitLine("ready");
    startMillis.accept(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    return local;
  }

  private void killWhileStarting() throws Exception {
    Jvm local = start();
    Thread.sleep(random.nextInt((int) startMillis.getAverage()));
    local.close();
  }

  /** Ends the process when a checkpoint is complete and its output is not yet committed. */
  private void killBeforeCommit(Jvm local, Properties kafka) throws Exception {
    // The rejects count the rounds. Once they are through, the next commit is of new output.
    Patience.await().until(() -> Output.read(kafka, Topics.DEFAULT).rejects() == workload.rounds());
    Files.createFile(trigger());
    Workload.send(kafka, Topics.DEFAULT, workload.oneWindow());
    // That version may be one of the round's, whose commit would otherwise cut the sending short.
    Files.writeString(trigger(), "sent");
    assertThat(local.awaitExit()).isEqualTo(HaltBeforeCommit.STATUS);
    Files.delete(trigger());
    // The round may have left only an alert or a tree to commit.
    assertThat(List.of("distributions", "trees", "alerts")).anyMatch(this::hasOpenTransaction);
    uncommitted++;
  }

  private Path trigger() {
    return temp.resolve("halt");
  }

  /** Whether a producer has data after its last marker. Another's marker may follow that data. */
  private boolean hasOpenTransaction(String topic) {
    Path log = data.resolve("kafka/cuttree." + topic + "-0/00000000000000000000.log");
    try {
      FileRecords records = FileRecords.open(log.toFile(), false);
      try {
        Map<Long, Boolean> open = new HashMap<>();
        for (RecordBatch batch : records.batches()) {
          open.put(batch.producerId(), !batch.isControlBatch());
        }
        return open.containsValue(true);
      } finally {
        records.closeHandlers();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
