package dev.cuttree.cli.stream;

import dev.cuttree.cli.internal.embedded.JobStoppedException;
import dev.cuttree.formats.InputException;
import dev.cuttree.job.JobOptions;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that embed a broker and a Flink cluster have in common. */
abstract class PipelineCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Mixin JobOptions job;

  @Option(
      names = "--parallelism",
      paramLabel = "N",
      description = "Flink subtasks, over which the graphs spread. Default: 1.")
  private int parallelism = 1;

  @Option(
      names = "--flink",
      paramLabel = "KEY=VALUE",
      description = "A Flink setting, such as execution.checkpointing.interval=5s. Repeatable.")
  private Map<String, String> flink = new LinkedHashMap<>();

  /** What a command does with its pipeline. */
  interface Use {
    void accept(Pipeline pipeline) throws Exception;
  }

  /** The user's Flink settings, on top of the command's own. */
  final Map<String, String> flinkSettings(Map<String, String> defaults) {
    job.check(spec.commandLine());
    if (parallelism < 1 || parallelism > 128) {
      throw new InputException("--parallelism must be from 1 to 128, not " + parallelism);
    }
    Map<String, String> settings = new HashMap<>(defaults);
    settings.put("parallelism.default", String.valueOf(parallelism));
    settings.putAll(flink);
    return settings;
  }

  /** Starts a pipeline, uses it and shuts it down, and returns the exit status. */
  final int run(Pipeline.Setup setup, Use use) throws Exception {
    err().println("Starting Kafka and Flink...");
    try (Pipeline pipeline = new Pipeline(setup, job, this::warn)) {
      try {
        use.accept(pipeline);
      } catch (Exception e) {
        if (!pipeline.isStopping()) {
          throw e;
        }
      }
      return ExitCode.OK;
    } catch (JobStoppedException e) {
      warn(String.valueOf(e.getMessage()));
      return ExitCode.SOFTWARE;
    }
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final void warn(String message) {
    err().println("cuttree: " + message);
  }
}
