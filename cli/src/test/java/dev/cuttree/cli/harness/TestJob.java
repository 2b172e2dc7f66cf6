package dev.cuttree.cli.harness;

import dev.cuttree.job.CutTreeJob;
import dev.cuttree.job.JobOptions;
import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.Snapshot;
import dev.cuttree.kafka.Topics;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** The job in a Flink of its own, against a broker that the test controls. */
public final class TestJob implements AutoCloseable {
  public final Topics topics;
  private final Properties kafka;
  private final Path state;
  private final String options;
  private Properties ownLogin;
  private JobClient job;

  /** Creates the topics. The job is not yet running. */
  public TestJob(Properties kafka, Path state, String prefix, String options) throws Exception {
    this.kafka = kafka;
    ownLogin = kafka;
    this.state = state.resolve(prefix);
    this.options = "--every 10s --topic-prefix " + prefix + " " + options;
    topics = new Topics(prefix);
    topics.create(kafka, 1);
  }

  public TestJob runningAs(Properties login) {
    ownLogin = login;
    return this;
  }

  /** Starts it with further Flink settings, written as {@code key=value}. */
  public TestJob start(String... more) throws Exception {
    Configuration settings = new Configuration();
    for (String key :
        List.of("rest.bind-address", "jobmanager.bind-host", "taskmanager.bind-host")) {
      settings.setString(key, "127.0.0.1");
    }
    settings.setString("rest.bind-port", "0");
    settings.setString("parallelism.default", "1");
    settings.setString("execution.checkpointing.interval", "200ms");
    settings.setString("execution.checkpointing.dir", "file:" + state);
    settings.setString("restart-strategy.type", "fixed-delay");
    settings.setString("restart-strategy.fixed-delay.attempts", "20");
    settings.setString("restart-strategy.fixed-delay.delay", "200ms");
    Arrays.stream(more).map(it -> it.split("=", 2)).forEach(it -> settings.setString(it[0], it[1]));
    StreamExecutionEnvironment flink = StreamExecutionEnvironment.createLocalEnvironment(settings);
    CutTreeJob.define(
        flink, JobOptions.parse(options.split(" ")), ownLogin, CutTreeJob.Input.ENDLESS);
    job = flink.executeAsync();
    return this;
  }

  /** Stops it with a savepoint, and returns the setting that resumes from there. */
  public String stop() throws Exception {
    String savepoint =
        job.stopWithSavepoint(false, "file:" + state, SavepointFormatType.CANONICAL).get();
    job = null;
    return "execution.state-recovery.path=" + savepoint;
  }

  /**
   * Takes a savepoint, whose output the job leaves uncommitted, and returns the setting that
   * resumes from it.
   */
  public String savepoint() throws Exception {
    return "execution.state-recovery.path="
        + job.triggerSavepoint("file:" + state, SavepointFormatType.CANONICAL).get();
  }

  public List<Snapshot> awaitSnapshots(String graph, int count) {
    return SavedFormat.parse(await("distributions", graph, count), Snapshot::parse);
  }

  public List<Reject> awaitRejects(String graph, int count) {
    return SavedFormat.parse(await("rejects", graph, count), Reject::parse);
  }

  public List<String> await(String topic, String graph, int count) {
    return Patience.await()
        .until(() -> Output.read(kafka, topics).of(topic, graph), found -> found.size() >= count);
  }

  @Override
  public void close() {
    if (job != null) {
      job.cancel().join();
    }
  }
}
