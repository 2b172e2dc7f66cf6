package dev.cuttree.cli.file;

import java.util.LinkedHashMap;
import java.util.Map;

/** The commands of this package. */
public final class FileCommands {
  private FileCommands() {}

  /** The picocli command classes by name, in the order in which the help lists them. */
  public static Map<String, Class<?>> all() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("inspect", InspectCommand.class);
    commands.put("build", BuildCommand.class);
    commands.put("distribution", DistributionCommand.class);
    commands.put("connectivity", ConnectivityCommand.class);
    commands.put("cut", CutCommand.class);
    commands.put("communities", CommunitiesCommand.class);
    commands.put("enclaves", EnclavesCommand.class);
    commands.put("dendrogram", DendrogramCommand.class);
    return commands;
  }
}
