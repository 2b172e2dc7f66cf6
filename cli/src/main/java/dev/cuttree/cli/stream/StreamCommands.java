package dev.cuttree.cli.stream;

import java.util.LinkedHashMap;
import java.util.Map;

/** The commands that need Kafka or Flink. */
public final class StreamCommands {
  private StreamCommands() {}

  /** The picocli command classes by name. */
  public static Map<String, Class<?>> all() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("demo", DemoCommand.class);
    commands.put("local", LocalCommand.class);
    commands.put("replay", ReplayCommand.class);
    commands.put("send", SendCommand.class);
    commands.put("tail", TailCommand.class);
    commands.put("view", ViewCommand.class);
    return commands;
  }
}
