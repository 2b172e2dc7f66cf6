package dev.cuttree.cli.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.broker.EmbeddedBroker;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.Yaml;

/**
 * The Flink cluster of docker-compose.yml as processes on loopback, with that file's settings, job
 * options and submit script. Only Flink is on their class path, so the job's jar must bring the
 * rest.
 */
public final class ComposeCluster implements AutoCloseable {
  private static final Path REPOSITORY = Path.of("..").toAbsolutePath();
  private static final String NOT_FLINK =
      ".*(cuttree-[^/]*jar|/target/[^/]*classes|kafka[^/]*jar|/fastutil/.*|/picocli/.*|/fasterxml/.*)";

  public final FlinkRest rest;
  public final Path state;
  public final List<String> jobOptions;

  private final Path home;
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final Map<String, Jvm> processes = new LinkedHashMap<>();

  public ComposeCluster(Path home) throws IOException {
    this.home = home;
    state = Files.createDirectories(home.resolve("state"));
    JsonNode job =
        new ObjectMapper()
            .valueToTree(
                new Yaml().load(Files.readString(REPOSITORY.resolve("docker-compose.yml"))))
            .at("/services/job");
    List<String> command = List.of(job.get("command").asText().split(" "));
    jobOptions = command.subList(command.indexOf("--every"), command.size());
    for (String line : job.at("/environment/FLINK_PROPERTIES").asText().split("\n")) {
      String[] setting = line.split(": ");
      settings.put(setting[0], setting[1].replace("///state", state.toString()));
    }
    int restPort = EmbeddedBroker.freePort(0);
    rest = new FlinkRest(URI.create("http://127.0.0.1:" + restPort));
    moveToLoopback(restPort);
    spellOutMemory();
    // On a busy machine a process may need over the usual 10 s, and nothing here starts it again.
    settings.put("pekko.startup-timeout", "2 min");
    Files.writeString(
        home.resolve("log4j2.properties"),
        """
        appender.out.type = Console
        appender.out.name = out
        appender.out.layout.type = PatternLayout
        appender.out.layout.pattern = %d %p %c{1} %m%n
        rootLogger.level = info
        rootLogger.appenderRef.out.ref = out
        """);
    String java = flinkJava().stream().map(word -> "'" + word + "' ").collect(Collectors.joining());
    Path flink = Files.createDirectories(home.resolve("bin")).resolve("flink");
    Files.writeString(
        flink, "#!/bin/sh\nexec " + java + "org.apache.flink.client.cli.CliFrontend \"$@\"\n");
    flink.toFile().setExecutable(true);
  }

  public void set(String key, String value) {
    settings.put(key, value);
  }

  public void startJobManager() throws IOException {
    start("jobmanager", "entrypoint.StandaloneSessionClusterEntrypoint");
  }

  public void startTaskManager() throws IOException {
    String name = "taskmanager-" + processes.size();
    settings.put("taskmanager.resource-id", name);
    start(name, "taskexecutor.TaskManagerRunner");
  }

  public void kill(String name) {
    processes.get(name).close();
  }

  /** Runs the submit script with these job options, and gives its output. */
  public String submit(String... options) throws IOException {
    String name = "client-" + processes.size();
    List<String> command = new ArrayList<>();
    command.addAll(List.of("bash", REPOSITORY + "/docker/submit.sh", state.toString()));
    command.add(REPOSITORY + "/flink-job/target/cuttree-job.jar");
    command.addAll(List.of(options));
    ProcessBuilder script = new ProcessBuilder(command);
    script.environment().put("FLINK_CONF_DIR", configure(name).toString());
    script.environment().merge("PATH", home + "/bin", (path, bin) -> bin + ":" + path);
    Jvm client = new Jvm(script, home.resolve(name + ".log"));
    processes.put(name, client);
    if (client.awaitExit() != 0) {
      throw new AssertionError(client.output());
    }
    return client.output();
  }

  public String logs() throws IOException {
    StringBuilder all = new StringBuilder();
    for (Jvm process : processes.values()) {
      all.append(process.output());
    }
    return all.toString();
  }

  @Override
  public void close() {
    processes.values().forEach(Jvm::close);
  }

  private void start(String name, String mainClass) throws IOException {
    List<String> command = flinkJava();
    command.add("org.apache.flink.runtime." + mainClass);
    command.addAll(List.of("--configDir", configure(name).toString()));
    processes.put(name, new Jvm(new ProcessBuilder(command), home.resolve(name + ".log")));
  }

  private Path configure(String name) throws IOException {
    Path folder = Files.createDirectories(home.resolve(name));
    settings.put("io.tmp.dirs", folder.toString());
    settings.put("web.tmpdir", folder.toString());
    Files.writeString(folder.resolve("config.yaml"), new Yaml().dumpAsMap(settings));
    return folder;
  }

  private List<String> flinkJava() {
    List<String> command =
        Jvm.java(
            Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(NOT_FLINK))
                .collect(Collectors.joining(File.pathSeparator)));
    command.add("-Dlog4j.configurationFile=" + home.resolve("log4j2.properties"));
    return command;
  }

  private void moveToLoopback(int restPort) throws IOException {
    for (String key :
        List.of(
            "jobmanager.rpc.address",
            "jobmanager.bind-host",
            "rest.address",
            "rest.bind-address",
            "taskmanager.host",
            "taskmanager.bind-host")) {
      settings.put(key, "127.0.0.1");
    }
    settings.put("rest.port", String.valueOf(restPort));
    settings.put("jobmanager.rpc.port", String.valueOf(EmbeddedBroker.freePort(0)));
    settings.put("taskmanager.rpc.port", "0");
    // The reporter listens on every address, so only a test that asks for it gets it.
    settings.put("metrics.reporters", "none");
    settings.put("metrics.fetcher.update-interval", "1s");
  }

  /** Flink's start script would derive these from the process size. */
  private void spellOutMemory() {
    settings.put("taskmanager.cpu.cores", "1");
    for (String part :
        List.of(
            "task.heap.size",
            "task.off-heap.size",
            "framework.heap.size",
            "framework.off-heap.size",
            "network.min",
            "network.max",
            "managed.size",
            "jvm-metaspace.size",
            "jvm-overhead.min",
            "jvm-overhead.max")) {
      settings.put("taskmanager.memory." + part, "128m");
    }
  }
}
