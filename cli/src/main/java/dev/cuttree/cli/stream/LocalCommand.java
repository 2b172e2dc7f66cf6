package dev.cuttree.cli.stream;

import dev.cuttree.cli.internal.lines.RejectReport;
import dev.cuttree.kafka.DamagedRecordException;
import dev.cuttree.kafka.Reject;
import dev.cuttree.kafka.TopicReader;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs the whole pipeline until the process is stopped. */
@Command(
    name = "local",
    description = "Run Kafka, Flink, the job and the web view in this process, on loopback.",
    footer = {"%nExample:", "  cuttree local --data state --every 10s --retain 1h"})
final class LocalCommand extends PipelineCommand {
  private static final Duration CHECK = Duration.ofMillis(250);

  @Mixin private ServeOptions server;

  @Override
  public Integer call() throws Exception {
    return run(server.setup(flinkSettings(Map.of())), this::serve);
  }

  private void serve(Pipeline pipeline) throws Exception {
    RejectReport report = new RejectReport(this::warn);
    try (TopicReader rejects =
        new TopicReader(pipeline.kafka(), List.of(job.topics().rejects()), TopicReader.From.END)) {
      server.serve(pipeline, this);
      while (!pipeline.isFinished()) {
        for (ConsumerRecord<String, byte[]> record : rejects.poll(CHECK)) {
          try {
            report.add(Reject.parse(record.value()));
          } catch (DamagedRecordException e) {
            warn(
                "skipped offset "
                    + record.offset()
                    + " of "
                    + record.topic()
                    + ", which is damaged");
          }
        }
        report.tick(System.currentTimeMillis());
      }
    }
  }
}
