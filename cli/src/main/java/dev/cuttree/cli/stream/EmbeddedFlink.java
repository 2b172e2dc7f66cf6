package dev.cuttree.cli.stream;

import dev.cuttree.job.CutTreeJob;
import dev.cuttree.job.JobOptions;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.flink.api.common.JobStatus;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.core.execution.RecoveryClaimMode;
import org.apache.flink.runtime.execution.ExecutionState;
import org.apache.flink.runtime.executiongraph.AccessExecutionGraph;
import org.apache.flink.runtime.executiongraph.AccessExecutionVertex;
import org.apache.flink.runtime.executiongraph.ErrorInfo;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.runtime.jobgraph.SavepointRestoreSettings;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/**
 * A Flink cluster inside the process, on loopback, that runs the job from its newest checkpoint.
 */
final class EmbeddedFlink {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Duration POLL = Duration.ofMillis(100);

  private final DataFolder folder;
  private final Configuration settings = new Configuration();
  private final MiniCluster cluster;
  private long reportedFailure;

  /** Prepares a cluster; {@code overrides} are Flink settings. */
  EmbeddedFlink(DataFolder folder, int dashboardPort, Map<String, String> overrides) {
    this.folder = folder;
    settings.setString("rest.address", LOOPBACK);
    settings.setString("rest.bind-address", LOOPBACK);
    settings.setString("rest.bind-port", String.valueOf(dashboardPort));
    settings.setString("jobmanager.bind-host", LOOPBACK);
    settings.setString("jobmanager.rpc.address", LOOPBACK);
    settings.setString("taskmanager.bind-host", LOOPBACK);
    settings.setString("taskmanager.host", LOOPBACK);
    // The dashboard has no login, so it must not be a way to run code.
    settings.setString("web.submit.enable", "false");
    settings.setString("web.tmpdir", folder.scratch().toString());
    settings.setString("io.tmp.dirs", folder.scratch().toString());
    settings.setString("metrics.fetcher.update-interval", "1s");
    // Nothing in one process is ever unreachable, but a laptop may sleep for long.
    settings.setString("heartbeat.timeout", "365d");
    settings.setString("pekko.ask.timeout", "5min");
    settings.setString("state.backend.type", "rocksdb");
    settings.setString("execution.checkpointing.incremental", "true");
    settings.setString("execution.checkpointing.interval", "1s");
    settings.setString("execution.checkpointing.dir", "file:" + folder.checkpoints());
    settings.setString("execution.buffer-timeout.interval", "10ms");
    settings.setString("parallelism.default", "1");
    overrides.forEach(settings::setString);
    cluster =
        new MiniCluster(
            new MiniClusterConfiguration.Builder()
                .setConfiguration(settings)
                .setCommonBindAddress(LOOPBACK)
                .setNumTaskManagers(1)
                .setNumSlotsPerTaskManager(settings.get(CoreOptions.DEFAULT_PARALLELISM))
                .build());
  }

  void start() throws Exception {
    cluster.start();
  }

  URI dashboard() {
    return cluster.getRestAddress().join();
  }

  void submit(JobOptions options, Properties kafka, CutTreeJob.Input input) throws Exception {
    StreamExecutionEnvironment flink = new StreamExecutionEnvironment(settings);
    CutTreeJob.define(flink, options, kafka, input);
    JobGraph job = flink.getStreamGraph().getJobGraph();
    job.setJobID(DataFolder.JOB);
    folder
        .keepNewestCheckpoint()
        .map(
            path ->
                SavepointRestoreSettings.forPath("file:" + path, false, RecoveryClaimMode.CLAIM))
        .ifPresent(job::setSavepointRestoreSettings);
    cluster.submitJob(job).get();
  }

  /** Returns once every task has restored its state and dealt with its old transactions. */
  void awaitRunning(Consumer<String> warnings) throws InterruptedException {
    while (!isRunning(check(warnings))) {
      Thread.sleep(POLL.toMillis());
    }
  }

  /** Tells whether a bounded job has finished. Reports restarts, and throws if the job is lost. */
  boolean isFinished(Consumer<String> warnings) {
    return check(warnings).getState() == JobStatus.FINISHED;
  }

  void stop() throws Exception {
    cluster.closeAsync().get(30, TimeUnit.SECONDS);
  }

  private AccessExecutionGraph check(Consumer<String> warnings) {
    AccessExecutionGraph job = cluster.getExecutionGraph(DataFolder.JOB).join();
    ErrorInfo failure = job.getFailureInfo();
    if (job.getState().isTerminalState() && job.getState() != JobStatus.FINISHED) {
      throw new JobStoppedException(failure == null ? "it was cancelled" : rootCause(failure));
    }
    if (failure != null && failure.getTimestamp() != reportedFailure) {
      reportedFailure = failure.getTimestamp();
      warnings.accept("the job is restarting after a failure: " + rootCause(failure));
    }
    return job;
  }

  private static boolean isRunning(AccessExecutionGraph job) {
    boolean running = job.getState() == JobStatus.RUNNING;
    for (AccessExecutionVertex task : job.getAllExecutionVertices()) {
      running &= task.getExecutionState() == ExecutionState.RUNNING;
    }
    return running;
  }

  private static String rootCause(ErrorInfo failure) {
    Throwable cause = failure.getException();
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return String.valueOf(cause.getMessage());
  }
}
