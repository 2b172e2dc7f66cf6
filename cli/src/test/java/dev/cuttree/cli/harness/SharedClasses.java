package dev.cuttree.cli.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Starts one program again and again. The first run lists the classes that it loads, and the others
 * map them from an archive, which saves a quarter of each start. Making it takes half a minute.
 */
public final class SharedClasses {
  private final Path list;
  private final Path archive;
  private final Path log;

  public SharedClasses(Path folder) {
    list = folder.resolve("classes.list");
    archive = folder.resolve("classes.jsa");
    log = folder.resolve("classes.log");
  }

  /** As {@link Jvm#of}. The run before this one must have ended. */
  public Jvm start(Class<?> main, Path output, List<String> arguments) throws IOException {
    if (Files.exists(list) && !Files.exists(archive)) {
      dump();
    }
    // Only jars can be archived, and they must lead the class path.
    List<String> command = Jvm.java(classPath(true) + File.pathSeparator + classPath(false));
    command.addAll(
        Files.exists(archive)
            ? List.of("-Xshare:on", "-XX:SharedArchiveFile=" + archive)
            : List.of("-XX:DumpLoadedClassList=" + list));
    command.add(main.getName());
    command.addAll(arguments);
    return new Jvm(new ProcessBuilder(command), output);
  }

  private void dump() throws IOException {
    // A kill may have cut the last line short.
    List<String> lines = Files.readAllLines(list);
    Files.write(list, lines.subList(0, lines.size() - 1));
    List<String> command = Jvm.java(classPath(true));
    command.removeIf(option -> option.startsWith("--add-opens"));
    command.addAll(
        List.of(
            "-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + archive));
    try (Jvm dump = new Jvm(new ProcessBuilder(command), log)) {
      int status = dump.awaitExit();
      assertThat(status).as("%s", dump.output()).isZero();
    }
  }

  private static String classPath(boolean jars) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty() && entry.endsWith(".jar") == jars)
        .collect(Collectors.joining(File.pathSeparator));
  }
}
