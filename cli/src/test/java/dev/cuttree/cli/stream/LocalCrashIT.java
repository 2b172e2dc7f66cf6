package dev.cuttree.cli.stream;

import dev.cuttree.broker.EmbeddedBroker;
import dev.cuttree.job.JobOptions;
import dev.cuttree.kafka.ClientSettings;
import dev.cuttree.kafka.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.common.record.FileRecords;
import org.apache.kafka.common.record.RecordBatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills {@code local --data} again and again; {@code -Dcuttree.kills=50} says how often. */
class LocalCrashIT {
  private static final int KILLS = Integer.getInteger("cuttree.kills", 3);

  /** The slowest algorithm, so that a kill often finds a build under way. */
  private static final String[] JOB =
      ("--every 10s --retain 60s --lateness 2s --weights sum --idle off --full-tree-every 4"
              + " --algorithm a0 --split-size 3 --shift 0.1")
          .split(" ");

  private final Random random = new Random(Long.getLong("cuttree.seed", 1));
  private final Workload workload = new Workload(600);
  private final LongSummaryStatistics startMillis = new LongSummaryStatistics();
  private int uncommitted;

  @TempDir private Path temp;
  private Path data;
  private int port;

  @Test
  void theOutputIsThatOfAnUndisturbedRun() throws Exception {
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
          case 0 -> killAtCheckpoint(local, kafka);
          case 1 -> Thread.sleep(50 + random.nextInt(200));
          default -> Thread.sleep(random.nextInt(3000));
        }
      }
    }
    try (Jvm local = startAndAwait()) {
      Workload.send(kafka, Topics.DEFAULT, workload.end());
      Output expected = workload.undisturbed(JobOptions.parse(JOB), 1);
      // A transaction left open would hold this up for weeks.
      expected.awaitIn(kafka, Topics.DEFAULT);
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
    List<String> arguments = new ArrayList<>(List.of("local", "--data", data.toString()));
    arguments.addAll(List.of("--kafka-port", "" + port, "--dashboard-port=0", "--view-port=0"));
    arguments.addAll(List.of(JOB));
    return Jvm.cuttree(temp.resolve("local.log"), arguments);
  }

  private Jvm startAndAwait() throws IOException {
    long start = System.nanoTime();
    Jvm local = start();
    local.awaitLine("ready");
    startMillis.accept(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    return local;
  }

  private void killWhileStarting() throws Exception {
    Jvm local = start();
    Thread.sleep(random.nextInt((int) startMillis.getAverage()));
    local.close();
  }

  /** Kills the process in the instant in which a checkpoint that has output becomes complete. */
  private void killAtCheckpoint(Jvm local, Properties kafka) throws Exception {
    Path checkpoints = data.resolve("checkpoints").resolve(DataFolder.JOB.toString());
    for (int attempt = 0; attempt < 5; attempt++) {
      Workload.send(kafka, Topics.DEFAULT, workload.round());
      Path next = checkpoints.resolve("chk-" + (newestCheckpoint(checkpoints) + 1) + "/_metadata");
      long giveUp = System.nanoTime() + TimeUnit.SECONDS.toNanos(3);
      boolean open = false;
      while (!Files.exists(next) && System.nanoTime() < giveUp) {
        // Only output from before the checkpoint began belongs to it.
        open = open || (!Files.exists(next.getParent()) && hasOpenTransaction());
      }
      if (open && Files.exists(next)) {
        local.close();
        uncommitted += hasOpenTransaction() ? 1 : 0;
        return;
      }
    }
  }

  private static long newestCheckpoint(Path checkpoints) throws IOException {
    try (Stream<Path> folders = Files.list(checkpoints)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("_metadata")))
          .mapToLong(folder -> Long.parseLong(folder.getFileName().toString().substring(4)))
          .max()
          .orElse(0);
    }
  }

  /** Whether the distributions topic's log ends in data rather than in a transaction marker. */
  private boolean hasOpenTransaction() throws IOException {
    Path log = data.resolve("kafka/cuttree.distributions-0/00000000000000000000.log");
    FileRecords records = FileRecords.open(log.toFile(), false);
    try {
      boolean open = false;
      for (RecordBatch batch : records.batches()) {
        open = !batch.isControlBatch();
      }
      return open;
    } finally {
      records.closeHandlers();
    }
  }
}
