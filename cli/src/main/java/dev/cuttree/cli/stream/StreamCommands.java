package dev.cuttree.cli.stream;

import java.util.Map;

/** The commands that need Kafka or Flink. */
public final class StreamCommands {
  private StreamCommands() {}

  /** The picocli command classes by name. */
  public static Map<String, Class<?>> all() {
    return Map.of();
  }
}
