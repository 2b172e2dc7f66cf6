package dev.cuttree.job.internal.options;

import dev.cuttree.internal.fields.EpochUnit;
import dev.cuttree.internal.text.Words;
import dev.cuttree.job.internal.settings.SourceFields;
import dev.cuttree.job.internal.settings.SourceSettings;
import dev.cuttree.job.internal.settings.SourceSettings.Format;
import dev.cuttree.job.internal.settings.SourceSettings.Login;
import dev.cuttree.kafka.Topics;
import dev.cuttree.kafka.internal.input.NameRule;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options for reading the users' own topics. */
public final class SourceOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private enum Unit {
    S,
    MS,
    US,
    NS
  }

  @Option(
      names = "--source-topic",
      paramLabel = "NAME",
      split = ",",
      description = "Also read edges from this topic, and never write to it. Repeatable.")
  private ArrayList<String> topics = new ArrayList<>();

  @Option(
      names = "--source-format",
      paramLabel = "json|csv|debezium",
      description = "What a source topic's values are. Default: json.")
  private @Nullable Format format;

  @Option(
      names = "--source-fields",
      paramLabel = "FIELDS",
      converter = Fields.class,
      description =
          "Such as u=follower.id,v=followee.id,time=created_at, or u,v,-,time for csv. Default: as a file's header.")
  private SourceFields fields = SourceFields.NONE;

  @Option(
      names = "--source-graph",
      paramLabel = "ID",
      description = "The graph, where no field names one. Default: the topic's name.")
  private @Nullable String graph;

  @Option(
      names = "--source-time-unit",
      paramLabel = "s|ms|us|ns",
      description = "What a source's numeric times count. Default: ms.")
  private @Nullable Unit unit;

  @Option(
      names = "--schema-registry",
      paramLabel = "URL",
      converter = Registry.class,
      description = "Decode Avro and JSON Schema values with this registry.")
  private @Nullable URI registry;

  @Option(
      names = "--schema-registry-auth",
      paramLabel = "FILE",
      converter = LoginFile.class,
      description = "A file with the registry's user:password.")
  private @Nullable Login login;

  /**
   * The settings, beside the job's own topics.
   *
   * @throws IllegalArgumentException if the options do not go together
   */
  public SourceSettings settings(Topics own) {
    boolean anyStated =
        Stream.of(format, graph, unit, registry).anyMatch(Objects::nonNull)
            || !fields.names().isEmpty();
    require(
        !topics.isEmpty() || !anyStated,
        "the --source-* options and --schema-registry need a --source-topic");
    require(login == null || registry != null, "--schema-registry-auth needs --schema-registry");
    for (String topic : topics) {
      String named = "--source-topic " + Words.quote(topic);
      require(topic.matches("[A-Za-z0-9._-]{1,249}"), named + " is not a name that Kafka accepts");
      require(
          !topic.equals(own.edges()) && !own.outputs().contains(topic),
          named + " is one of the job's own topics");
    }
    String flaw = graph == null ? null : NameRule.flaw(graph);
    require(flaw == null, "--source-graph " + flaw);
    if (format == Format.CSV) {
      require(
          fields.names().values().stream().allMatch(name -> name.matches("[1-9]\\d{0,3}"))
              && (fields.has(SourceFields.Role.U) || fields.names().isEmpty()),
          "a topic of CSV lines has no header, so --source-fields goes by position, as in u,v,-,time");
      require(registry == null, "--schema-registry does not go with --source-format csv");
    } else {
      require(
          !fields.byPosition(),
          "--source-fields names the fields, as in u=follower,v=followee; only csv goes by position");
    }
    return new SourceSettings(
        topics.stream().distinct().sorted().toList(),
        format == null ? Format.JSON : format,
        fields,
        graph,
        unit == null ? null : EpochUnit.valueOf(unit.name()),
        registry,
        login);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  private static final class Fields implements ITypeConverter<SourceFields> {
    @Override
    public SourceFields convert(String text) {
      try {
        return SourceFields.parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  /** Quotes nothing, since the address may hold a password. */
  private static final class Registry implements ITypeConverter<URI> {
    @Override
    public URI convert(String text) {
      if (text.contains("@")) {
        throw new TypeConversionException(
            "a login in the address would show in logs; use --schema-registry-auth FILE");
      }
      try {
        URI address = new URI(text.endsWith("/") ? text : text + "/");
        if (text.matches("https?://.*") && address.getHost() != null) {
          return address;
        }
      } catch (URISyntaxException e) {
        throw new TypeConversionException("it is not an address: " + e.getReason());
      }
      throw new TypeConversionException("it must be one address, such as http://registry:8081");
    }
  }

  /** Takes the bare line, or the property that the registry's own clients take. */
  private static final class LoginFile implements ITypeConverter<Login> {
    private static final Pattern PROPERTY =
        Pattern.compile("(?m)^\\s*(?:schema\\.registry\\.)?basic\\.auth\\.user\\.info\\s*=(.*)$");

    @Override
    public Login convert(String file) {
      String text;
      try {
        text = Files.readString(Path.of(file));
      } catch (IOException e) {
        throw new TypeConversionException(
            file + " cannot be read (" + e.getClass().getSimpleName() + ")");
      }
      Matcher property = PROPERTY.matcher(text);
      String secret = (property.find() ? property.group(1) : text).strip();
      if (!secret.matches("[^:\\n]+:.*")) {
        throw new TypeConversionException(file + " must hold one line, user:password");
      }
      return new Login(secret);
    }
  }
}
