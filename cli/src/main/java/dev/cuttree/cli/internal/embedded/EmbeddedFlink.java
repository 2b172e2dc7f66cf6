package dev.cuttree.cli.internal.embedded;

import dev.cuttree.job.CutTreeJob;
import dev.cuttree.job.JobOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.flink.api.common.JobStatus;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.CoreOptions;
import org.apache.flink.configuration.StateRecoveryOptions;
import org.apache.flink.core.execution.RecoveryClaimMode;
import org.apache.flink.runtime.checkpoint.CheckpointStatsSnapshot;
import org.apache.flink.runtime.checkpoint.CompletedCheckpointStats;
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
public final class EmbeddedFlink {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Duration POLL = Duration.ofMillis(100);

  private final DataFolder folder;
  private final Configuration settings = new Configuration();
  private final MiniCluster cluster;
  private long reportedFailure;
  private boolean hasCheckpoint;

  /** Prepares a cluster; {@code overrides} are Flink settings. */
  public EmbeddedFlink(DataFolder folder, int dashboardPort, Map<String, String> overrides) {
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
    settings.setString("execution.checkpointing.savepoint-dir", "file:" + folder.savepoints());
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

  public void start() throws Exception {
    cluster.start();
  }

  public URI dashboard() {
    return cluster.getRestAddress().join();
  }

  public boolean hasState() throws IOException {
    return restore().restoreSavepoint();
  }

  public void submit(JobOptions options, Properties kafka, CutTreeJob.Input input)
      throws Exception {
    StreamExecutionEnvironment flink = new StreamExecutionEnvironment(settings);
    CutTreeJob.define(flink, options, kafka, input);
    JobGraph job = flink.getStreamGraph().getJobGraph();
    job.setJobID(DataFolder.JOB);
    job.setSavepointRestoreSettings(restore());
    cluster.submitJob(job).get();
  }

  /** Returns once every task has restored its state and dealt with its old transactions. */
  public void awaitRunning(Consumer<String> warnings) throws InterruptedException {
    while (!isRunning(check(warnings))) {
      Thread.sleep(POLL.toMillis());
    }
  }

  /** Tells whether a bounded job has finished. Reports restarts, and throws if the job is lost. */
  public boolean isFinished(Consumer<String> warnings) {
    return check(warnings).getState() == JobStatus.FINISHED;
  }

  public void stop() throws Exception {
    cluster.closeAsync().get(30, TimeUnit.SECONDS);
  }

  private AccessExecutionGraph check(Consumer<String> warnings) {
    AccessExecutionGraph job = cluster.getExecutionGraph(DataFolder.JOB).join();
    noteCheckpoints(job, warnings);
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

  /**
   * The newest checkpoint, or else the savepoint that the job stopped with, or that the user names.
   */
  private SavepointRestoreSettings restore() throws IOException {
    boolean dropsUnclaimed = settings.get(StateRecoveryOptions.SAVEPOINT_IGNORE_UNCLAIMED_STATE);
    Optional<Path> checkpoint = folder.keepNewestCheckpoint();
    if (checkpoint.isPresent()) {
      return SavepointRestoreSettings.forPath(
          "file:" + checkpoint.get(), dropsUnclaimed, RecoveryClaimMode.CLAIM);
    } else if (settings.contains(StateRecoveryOptions.SAVEPOINT_PATH) && !folder.hasStop()) {
      return SavepointRestoreSettings.fromConfiguration(settings);
    }
    return folder
        .stoppedAt()
        .map(path -> SavepointRestoreSettings.forPath(path, dropsUnclaimed))
        .orElse(SavepointRestoreSettings.none());
  }

  private void noteCheckpoints(AccessExecutionGraph job, Consumer<String> warnings) {
    CheckpointStatsSnapshot stats = job.getCheckpointStatsSnapshot();
    CompletedCheckpointStats savepoint =
        stats == null ? null : stats.getHistory().getLatestSavepoint();
    try {
      if (savepoint != null
          && savepoint.getProperties().isSynchronous()
          && job.getState() == JobStatus.FINISHED) {
        folder.noteStop(savepoint.getExternalPath());
        warnings.accept(
            "the job was stopped with the savepoint "
                + savepoint.getExternalPath()
                + "; with --data, the next start resumes from it");
      } else if (!hasCheckpoint
          && stats != null
          && stats.getHistory().getLatestCompletedCheckpoint() != null) {
        hasCheckpoint = true;
        folder.forgetStop();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
    String message = String.valueOf(cause.getMessage());
    return message.contains("Cannot map checkpoint/savepoint state")
        ? "its state has read source topics. Pass --source-topic again, or forget how far they were read with --flink execution.state-recovery.ignore-unclaimed-state=true"
        : message;
  }
}
