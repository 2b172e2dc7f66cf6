package dev.cuttree.cli.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.cli.harness.Cuttree;
import dev.cuttree.cli.harness.FlinkRest;
import dev.cuttree.cli.harness.Output;
import dev.cuttree.cli.harness.Patience;
import dev.cuttree.cli.harness.Workload;
import dev.cuttree.job.CutTreeJob;
import dev.cuttree.job.JobOptions;
import dev.cuttree.kafka.EdgeProducer;
import dev.cuttree.kafka.TopicReader;
import dev.cuttree.kafka.Topics;
import dev.cuttree.kafka.TreeReader;
import dev.cuttree.kafka.TreeVersion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One running pipeline, with more subtasks than partitions, on the heap backend. */
class PipelineIT {
  private static final String OPTIONS =
      "--every 10s --idle off --full-tree-every 3 --algorithm a0 --max-edges 400000";
  private static final Map<String, String> FLINK =
      Map.of(
          "parallelism.default", "2",
          "state.backend.type", "hashmap",
          "execution.checkpointing.interval", "200ms",
          "restart-strategy.type", "disable",
          "rest.bind-address", "127.0.0.1",
          "rest.bind-port", "0",
          "jobmanager.bind-host", "127.0.0.1",
          "taskmanager.bind-host", "127.0.0.1");

  @TempDir private static Path checkpoints;
  private static Pipeline pipeline;
  private static Properties kafka;
  private static FlinkRest dashboard;

  @BeforeAll
  static void start() throws Exception {
    JobOptions options = JobOptions.parse(OPTIONS.split(" "));
    pipeline = new Pipeline(Pipeline.Setup.temporary(FLINK), options, System.err::println);
    pipeline.submit(CutTreeJob.Input.ENDLESS);
    kafka = pipeline.kafka();
    dashboard = new FlinkRest(pipeline.dashboard());
  }

  @AfterAll
  static void stop() {
    try (Pipeline stopped = pipeline) {
      assertThat(stopped.isFinished()).as("the job has neither failed nor ended").isFalse();
    }
  }

  @Test
  void whatSendSendsComesOutOfTailAndTheTreeReader(@TempDir Path temp) throws Exception {
    String server = "--bootstrap-server=" + pipeline.bootstrapServer();
    Path bad = Files.writeString(temp.resolve("bad.txt"), "x y 1\nx z soon\n");
    Cuttree refused = Cuttree.run("send", bad, server, "--graph", "sent");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("bad.txt, line 2");

    Path file = Files.writeString(temp.resolve("ties.txt"), "c a 11\na b 1\nb c 2\nd e 20\n");
    assertThat(Cuttree.run("send", file, server, "--graph", "sent", "--sort").status()).isZero();
    List<TreeVersion> trees = new ArrayList<>();
    try (TreeReader reader =
        new TreeReader(kafka, Topics.DEFAULT, TopicReader.From.BEGINNING, System.err::println)) {
      Patience.await()
          .until(
              () -> {
                trees.addAll(reader.poll(Duration.ofMillis(200)));
                trees.removeIf(tree -> !tree.graph().equals("sent"));
                return trees.size() == 2;
              });
    }
    assertThat(trees).extracting(tree -> tree.connectivity("a", "c")).containsExactly(1L, 2L);

    Patience.await()
        .untilAsserted(
            () ->
                assertThat(
                        Cuttree.run("tail", "distributions", server, "--graph=sent", "--exit")
                            .out())
                    .isEqualToNormalizingNewlines(
                        """
                        1970-01-01T00:00:10Z  sent v1  3 vertices, 2 edges, 1 component, connectivity mean 1.00, max 1
                        1970-01-01T00:00:20Z  sent v2  3 vertices, 3 edges, 1 component, connectivity mean 2.00, max 2
                        """));
    Patience.await().until(() -> dashboard.metric("graph.sent.version") == 2);
    assertThat(dashboard.metric("graph.sent.edges")).isEqualTo(3);
    assertThat(dashboard.get(dashboard.buildVertex() + "/subtasks/metrics").findValuesAsText("id"))
        .anyMatch(id -> id.matches(".*cuttree\\.stage\\..+\\.millis"));
    Cuttree missing = Cuttree.run("tail", "alerts", server, "--topic-prefix=nothing");
    assertThat(missing.status()).isEqualTo(2);
    assertThat(missing.err()).contains("nothing.alerts", "--topic-prefix");
  }

  @Test
  void aLongBuildHoldsUpNeitherCheckpointsNorSmallGraphsNorCancelling() throws Exception {
    Topics topics = new Topics("slow");
    JobClient job = startAnotherJob(topics, 1);
    try (EdgeProducer large = new EdgeProducer(kafka, topics, "large");
        EdgeProducer small = new EdgeProducer(kafka, topics, "small")) {
      // Hours of work for a0.
      sendRandomGraph(large, 100_000, 390_000);
      Patience.await().until(PipelineIT::aLargeBuildIsRunning);
      for (int version = 1; version <= 4; version++) {
        // Large enough for a worker thread. Each version takes a checkpoint to become visible.
        for (int leaf = 0; leaf < 600; leaf++) {
          small.add("hub", version + "-" + leaf, 1, Instant.ofEpochSecond(10L * version));
        }
        small.heartbeat(Instant.ofEpochSecond(10L * version + 10));
        small.flush();
        int expected = version;
        Patience.await()
            .until(
                () -> Output.read(kafka, topics).of("distributions", "small").size() == expected);
      }
      assertThat(aLargeBuildIsRunning()).isTrue();
    } finally {
      job.cancel().get();
    }
    Patience.await().until(() -> !aLargeBuildIsRunning());
    assertThat(Output.read(kafka, topics).of("distributions", "large")).isEmpty();
  }

  @Test
  void aGraphPastItsLimitShowsInTheRejectsAndTheDashboard() throws Exception {
    try (EdgeProducer huge = new EdgeProducer(kafka, Topics.DEFAULT, "huge")) {
      // Removals are limited like edges, and leave nothing to build.
      for (int i = 0; i < 400_005; i++) {
        huge.remove("hub", "v" + i, Instant.EPOCH);
      }
      huge.heartbeat(Instant.ofEpochSecond(10));
    }
    Patience.await().until(() -> dashboard.metric("refusedEdges") == 5);
    Patience.await()
        .untilAsserted(
            () ->
                assertThat(Output.read(kafka, Topics.DEFAULT).of("rejects", "huge"))
                    .singleElement()
                    .asString()
                    .contains("--max-edges", "refused 5 edges"));
    assertThat(dashboard.metric("edgesIn")).isGreaterThanOrEqualTo(400_005);
    assertThat(dashboard.metric("graph.huge.windowsWaiting")).isZero();
    assertThat(dashboard.get("/jobs/" + dashboard.newestJob()).findValuesAsText("name"))
        .contains("Source: Decode edges")
        .anyMatch(name -> name.startsWith("Build cut trees"));
  }

  @Test
  void twoJobsShareABrokerWithoutFencingEachOther() throws Exception {
    // The first job's prefix, continued as its transactional ids are.
    Topics other = new Topics("cuttree.job-0");
    JobClient job = startAnotherJob(other, 2);
    Workload workload = new Workload(30);
    try {
      for (int round = 1; round <= 3; round++) {
        List<Map.Entry<String, String>> records = workload.round();
        Workload.send(kafka, Topics.DEFAULT, records);
        Workload.send(kafka, other, records);
        Patience.await().until(() -> Output.read(kafka, other).rejects() == workload.rounds());
      }
      Patience.await()
          .untilAsserted(
              () ->
                  assertThat(Output.read(kafka, other).of("trees", "g0"))
                      .hasSize(8)
                      .isEqualTo(Output.read(kafka, Topics.DEFAULT).of("trees", "g0")));
      assertThat(job.getJobStatus().get()).hasToString("RUNNING");
    } finally {
      job.cancel().get();
    }
  }

  private static JobClient startAnotherJob(Topics topics, int parallelism) throws Exception {
    topics.create(kafka, 1);
    Configuration settings = Configuration.fromMap(FLINK);
    settings.setString("execution.checkpointing.storage", "filesystem");
    settings.setString("execution.checkpointing.dir", "file:" + checkpoints);
    StreamExecutionEnvironment flink =
        StreamExecutionEnvironment.createLocalEnvironment(parallelism, settings);
    JobOptions options =
        JobOptions.parse((OPTIONS + " --topic-prefix " + topics.prefix()).split(" "));
    CutTreeJob.define(flink, options, kafka, CutTreeJob.Input.ENDLESS);
    return flink.executeAsync();
  }

  private static void sendRandomGraph(EdgeProducer out, int vertices, int edges) {
    Random random = new Random(1);
    for (int i = 0; i < edges; i++) {
      out.add("" + random.nextInt(vertices), "" + random.nextInt(vertices), 1, Instant.EPOCH);
    }
    out.heartbeat(Instant.ofEpochSecond(10));
    out.flush();
  }

  private static boolean aLargeBuildIsRunning() {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(thread -> thread.getKey().getName().equals("cuttree-large-build"))
        .anyMatch(thread -> List.of(thread.getValue()).toString().contains("CutTreeBuilder"));
  }
}
