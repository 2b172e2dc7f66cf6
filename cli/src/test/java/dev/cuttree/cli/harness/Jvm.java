package dev.cuttree.cli.harness;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A Java process that a test starts, with both of its output streams in a file. */
public final class Jvm implements AutoCloseable {
  private final Process process;
  private final Path log;

  public Jvm(ProcessBuilder command, Path log) throws IOException {
    this.log = log;
    process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  public static Jvm of(Class<?> main, Path log, List<String> arguments) throws IOException {
    List<String> command = java(System.getProperty("java.class.path"));
    command.add(main.getName());
    command.addAll(arguments);
    return new Jvm(new ProcessBuilder(command), log);
  }

  /** The start of a command line, set up for a short life. */
  public static List<String> java(String classPath) {
    return new ArrayList<>(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx1g",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "--add-opens=java.base/java.util=ALL-UNNAMED",
            "-cp",
            classPath));
  }

  public String output() throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
  }

  /** Waits for a line that starts with {@code prefix}, and fails if the process ends first. */
  public void awaitLine(String prefix) {
    Patience.await()
        .until(
            () -> {
              boolean alive = process.isAlive();
              if (output().lines().anyMatch(line -> line.startsWith(prefix))) {
                return true;
              } else if (!alive) {
                throw new AssertionError("ended without '" + prefix + "':\n" + output());
              }
              return false;
            });
  }

  public int awaitExit() {
    Patience.await().until(() -> !process.isAlive());
    return process.exitValue();
  }

  /** As {@code kill -9}. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
