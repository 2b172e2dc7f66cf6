package dev.cuttree.kafka;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.AbstractConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;
import org.jspecify.annotations.Nullable;

/** Kafka client settings, as {@code --bootstrap-server} and {@code --kafka-config} give them. */
public final class ClientSettings {
  /** Kafka's way to keep a secret in another place. Each client looks it up for itself. */
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([\\w.-]+):[^}]*}");

  private ClientSettings() {}

  /**
   * Reads a properties file of client settings, such as those for TLS and SASL.
   *
   * @param bootstrapServer replaces the file's {@code bootstrap.servers}
   * @param file a UTF-8 properties file, or null for none
   * @throws IOException with a message that names the file and quotes nothing from it
   */
  public static Properties load(String bootstrapServer, @Nullable Path file) throws IOException {
    Properties settings = new Properties();
    if (file != null) {
      try (Reader reader = Files.newBufferedReader(file)) {
        settings.load(reader);
      } catch (NoSuchFileException e) {
        throw new IOException(file + ": no such file", e);
      } catch (CharacterCodingException | IllegalArgumentException e) {
        throw new IOException(file + ": not a UTF-8 properties file", e);
      } catch (IOException e) {
        throw new IOException(file + ": cannot be read (" + e + ")", e);
      }
    }
    String login = settings.getProperty(SaslConfigs.SASL_JAAS_CONFIG);
    Matcher reference = REFERENCE.matcher(login == null ? "" : login);
    if (reference.find()) {
      String provider = reference.group(1);
      if (!settings.containsKey("config.providers." + provider + ".class")
          || !settings.containsKey("config.providers")) {
        throw new IOException(
            file
                + ": sasl.jaas.config refers to a config provider, so config.providers and config.providers.NAME.class must declare it");
      }
      login = resolved(settings);
    }
    if (!isWellFormed(login)) {
      throw new IOException(
          file + ": sasl.jaas.config must read like: LOGIN-MODULE required name=\"value\" ...;");
    }
    settings.setProperty(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, bootstrapServer);
    return settings;
  }

  /** The login behind its reference, or null if that is only to be had where the job runs. */
  private static @Nullable String resolved(Properties settings) {
    try {
      return (String)
          new AbstractConfig(new ConfigDef(), settings, false)
              .originals()
              .get(SaslConfigs.SASL_JAAS_CONFIG);
    } catch (KafkaException e) {
      return null;
    }
  }

  /** Checked here because Kafka's own complaint can quote part of a password. */
  private static boolean isWellFormed(@Nullable String login) {
    try {
      if (login != null) {
        JaasContext.loadClientContext(Map.of(SaslConfigs.SASL_JAAS_CONFIG, new Password(login)));
      }
      return true;
    } catch (IllegalArgumentException | KafkaException e) {
      return false;
    }
  }
}
