package dev.cuttree.cli.stream;

import dev.cuttree.formats.InputException;
import dev.cuttree.kafka.ClientSettings;
import dev.cuttree.kafka.Topics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that is a client of somebody's broker, and says plainly when that goes wrong. */
abstract class ClientCommand implements Callable<Integer> {
  private static final String PATIENCE_MILLIS = "15000";

  @Spec CommandSpec spec;

  @Option(
      names = "--bootstrap-server",
      paramLabel = "HOST:PORT",
      description = "The Kafka broker. Default: 127.0.0.1:9092, where 'local' listens.")
  private String bootstrapServer = "127.0.0.1:9092";

  @Option(
      names = "--kafka-config",
      paramLabel = "FILE",
      description = "Kafka client properties, such as those for TLS and SASL.")
  private @Nullable Path kafkaConfig;

  @Option(names = "--topic-prefix", paramLabel = "PREFIX", description = "Default: cuttree.")
  private String topicPrefix = Topics.DEFAULT.prefix();

  abstract void run(Properties kafka, Topics topics);

  @Override
  public final Integer call() {
    Topics topics;
    Properties kafka;
    try {
      topics = new Topics(topicPrefix);
      kafka = ClientSettings.load(bootstrapServer, kafkaConfig);
    } catch (IllegalArgumentException | IOException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
    kafka.putIfAbsent("default.api.timeout.ms", PATIENCE_MILLIS);
    try {
      run(kafka, topics);
      return ExitCode.OK;
    } catch (KafkaException e) {
      spec.commandLine().getErr().println("cuttree: " + explain(e));
      return ExitCode.SOFTWARE;
    }
  }

  /** Returns what went wrong at the broker, or throws if the user's input is at fault. */
  private String explain(KafkaException failure) {
    Throwable last = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnknownTopicOrPartitionException) {
        throw new InputException(cause.getMessage() + "; start the job, or check --topic-prefix");
      } else if (cause instanceof ConfigException) {
        throw new InputException(
            "check --bootstrap-server and --kafka-config: " + cause.getMessage());
      } else if (cause instanceof SslAuthenticationException) {
        Throwable why = Objects.requireNonNullElse(cause.getCause(), cause);
        return "TLS with the broker failed; check its name and the trust store: "
            + why.getMessage();
      } else if (cause instanceof AuthenticationException) {
        return "the broker refused the login of --kafka-config: " + cause.getMessage();
      } else if (cause instanceof TimeoutException) {
        return "no answer from Kafka at "
            + bootstrapServer
            + "; check --bootstrap-server, and --kafka-config if it needs TLS or SASL";
      }
      last = cause;
    }
    return last.equals(failure)
        ? String.valueOf(failure.getMessage())
        : failure.getMessage() + ": " + last.getMessage();
  }
}
