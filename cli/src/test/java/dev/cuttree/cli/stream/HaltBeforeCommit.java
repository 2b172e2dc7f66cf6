package dev.cuttree.cli.stream;

import dev.cuttree.cli.Main;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.LoggerConfig;

/**
 * The command line, which dies as under {@code kill -9} at the moment at which a checkpoint is
 * complete and the sink is about to commit its output. It does so once the file that its first
 * argument names exists, and learns of the moment from the committer's log.
 */
final class HaltBeforeCommit extends AbstractAppender {
  static final int STATUS = 99;
  private static final String COMMITTER =
      "org.apache.flink.connector.kafka.sink.internal.KafkaCommitter";

  private final Path trigger;

  private HaltBeforeCommit(Path trigger) {
    super("halt", null, null, false, null);
    this.trigger = trigger;
  }

  public static void main(String[] arguments) {
    HaltBeforeCommit halt = new HaltBeforeCommit(Path.of(arguments[0]));
    halt.start();
    LoggerConfig committer = new LoggerConfig(COMMITTER, Level.DEBUG, false);
    committer.addAppender(halt, Level.DEBUG, null);
    LoggerContext logging = LoggerContext.getContext(false);
    logging.getConfiguration().addLogger(COMMITTER, committer);
    logging.updateLoggers();
    Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
  }

  @Override
  public void append(LogEvent event) {
    if (event.getMessage().getFormattedMessage().startsWith("Committing Kafka transaction")
        && Files.exists(trigger)) {
      Runtime.getRuntime().halt(STATUS);
    }
  }
}
