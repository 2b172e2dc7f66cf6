package dev.cuttree.cli.stream;

import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs the whole pipeline until the process is stopped. */
@Command(
    name = "local",
    description = "Run Kafka, Flink, the job and the web view in this process, on loopback.",
    footer = {"%nExample:", "  cuttree local --data state --every 10s --retain 1h"})
final class LocalCommand extends PipelineCommand {
  private static final long CHECK_MILLIS = 500;

  @Mixin private ServeOptions server;

  @Override
  public Integer call() throws Exception {
    return run(
        server.setup(flinkSettings(Map.of())),
        pipeline -> {
          server.serve(pipeline, this);
          while (!pipeline.isFinished()) {
            Thread.sleep(CHECK_MILLIS);
          }
        });
  }
}
