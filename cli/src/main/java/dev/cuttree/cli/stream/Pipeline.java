package dev.cuttree.cli.stream;

import dev.cuttree.broker.EmbeddedBroker;
import dev.cuttree.cli.internal.embedded.DataFolder;
import dev.cuttree.cli.internal.embedded.EmbeddedFlink;
import dev.cuttree.cli.internal.embedded.SuddenExit;
import dev.cuttree.formats.InputException;
import dev.cuttree.job.CutTreeJob;
import dev.cuttree.job.JobOptions;
import dev.cuttree.job.internal.connect.Preflight;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A Kafka broker with the five topics and a Flink cluster for the job, all in this process. It
 * shuts down in order when it is closed or the JVM ends. Public for the benchmarks; not a library.
 */
public final class Pipeline implements AutoCloseable {
  /**
   * A checkpoint's output waits in an open transaction until the job commits it. Here that may be
   * after weeks of downtime, so the broker allows the longest timeout, and looks for overdue
   * transactions only well after the job has had its turn.
   */
  private static final String LONGEST_TRANSACTION = String.valueOf(Integer.MAX_VALUE);

  private static final Map<String, String> BROKER =
      Map.of(
          "transaction.max.timeout.ms", LONGEST_TRANSACTION,
          "transaction.abort.timed.out.transaction.cleanup.interval.ms", "600000",
          // Downtime may be longer than any retention, and this broker has the only copy.
          "log.retention.ms", "-1",
          // With --transaction-ids counted, the sink takes a new id for each checkpoint.
          "transactional.id.expiration.ms", "3600000");

  private final JobOptions options;
  private final Consumer<String> warnings;
  private final Deque<AutoCloseable> started = new ArrayDeque<>();
  private final Thread onExit = new Thread(this::stopAtExit, "cuttree-shutdown");
  private final EmbeddedBroker broker;
  private final EmbeddedFlink flink;
  private volatile boolean stopping;

  /**
   * Where a pipeline listens and keeps its data.
   *
   * @param data null for a temporary folder
   * @param kafkaPort 0 for a free one, as for the dashboard
   * @param flink settings that override the embedded cluster's
   */
  public record Setup(
      @Nullable Path data,
      int kafkaPort,
      int dashboardPort,
      int partitions,
      Map<String, String> flink) {
    /** Free ports, one partition and a temporary folder. */
    public static Setup temporary(Map<String, String> flink) {
      return new Setup(null, 0, 0, 1, flink);
    }
  }

  /** Starts the broker and the cluster, and creates the topics. The job is not yet submitted. */
  public Pipeline(Setup setup, JobOptions options, Consumer<String> warnings) throws Exception {
    this.options = options;
    this.warnings = warnings;
    Runtime.getRuntime().addShutdownHook(onExit);
    SuddenExit.explainHalts(warnings);
    try {
      synchronized (started) {
        DataFolder folder = keep(DataFolder.open(setup.data(), options));
        flink = new EmbeddedFlink(folder, setup.dashboardPort(), setup.flink());
        FutureTask<Boolean> flinkStart = new FutureTask<>(this::startFlink);
        new Thread(flinkStart, "cuttree-start").start();
        try {
          broker = keep(EmbeddedBroker.start(folder.kafka(), setup.kafkaPort(), BROKER));
        } finally {
          keep(flink::stop);
          flinkStart.get();
        }
      }
      options.topics().create(kafka(), setup.partitions());
      if (!options.sourceTopics().isEmpty()) {
        try (Preflight preflight = new Preflight(kafka(), options.topics(), warnings)) {
          preflight.create(options.sourceTopics(), setup.partitions());
        }
      }
    } catch (Exception e) {
      close();
      throw e;
    }
  }

  /** Client settings for the broker. */
  public Properties kafka() {
    return broker.clientSettings();
  }

  /** The broker's address, as {@code host:port}. */
  public String bootstrapServer() {
    return broker.bootstrapServer();
  }

  /** The address of Flink's dashboard and REST interface. */
  public URI dashboard() {
    return flink.dashboard();
  }

  /** Starts the job from its newest checkpoint. An endless one is running when this returns. */
  public void submit(CutTreeJob.Input input) throws Exception {
    Properties kafka = kafka();
    kafka.setProperty("transaction.timeout.ms", LONGEST_TRANSACTION);
    try (Preflight preflight = new Preflight(kafka, options.topics(), warnings)) {
      preflight.check(options.sourceTopics(), flink.hasState());
      flink.submit(options, kafka, input);
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
    if (input == CutTreeJob.Input.ENDLESS) {
      flink.awaitRunning(warnings);
    }
  }

  /** Whether a bounded job has finished. Reports restarts, and throws if the job has failed. */
  public boolean isFinished() {
    return flink.isFinished(warnings);
  }

  /** Whether the pipeline is being shut down, in which case its clients' failures mean nothing. */
  boolean isStopping() {
    return stopping;
  }

  /** Closes {@code part} before everything that was started earlier. */
  <T extends AutoCloseable> T keep(T part) {
    synchronized (started) {
      started.push(part);
    }
    return part;
  }

  @Override
  public void close() {
    if (!stopping) {
      Runtime.getRuntime().removeShutdownHook(onExit);
    }
    stop();
  }

  private boolean startFlink() throws Exception {
    flink.start();
    return true;
  }

  private void stopAtExit() {
    SuddenExit.cause().ifPresent(warnings);
    stop();
  }

  private void stop() {
    stopping = true;
    synchronized (started) {
      while (!started.isEmpty()) {
        try {
          started.pop().close();
        } catch (Exception e) {
          warnings.accept("the shutdown was not clean: " + e);
        }
      }
    }
  }
}
