package dev.cuttree.cli.harness;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.LoggerConfig;

/**
 * Acts at the moment at which a checkpoint is complete and the sink is about to commit its output,
 * on the thread that commits. It learns of the moment from the committer's log.
 */
public final class BeforeCommit extends AbstractAppender implements AutoCloseable {
  private static final String COMMITTER =
      "org.apache.flink.connector.kafka.sink.internal.KafkaCommitter";

  private final LoggerContext logging = LoggerContext.getContext(false);
  private final Runnable action;

  public BeforeCommit(Runnable action) {
    super("before-commit", null, null, false, null);
    this.action = action;
    start();
    LoggerConfig committer = new LoggerConfig(COMMITTER, Level.DEBUG, false);
    committer.addAppender(this, Level.DEBUG, null);
    logging.getConfiguration().addLogger(COMMITTER, committer);
    logging.updateLoggers();
  }

  @Override
  public void append(LogEvent event) {
    if (event.getMessage().getFormattedMessage().startsWith("Committing Kafka transaction")) {
      action.run();
    }
  }

  @Override
  public void close() {
    logging.getConfiguration().removeLogger(COMMITTER);
    logging.updateLoggers();
  }
}
