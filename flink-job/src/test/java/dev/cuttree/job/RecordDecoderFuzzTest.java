package dev.cuttree.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.cuttree.job.internal.decode.RecordDecoder;
import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.event.Envelope;
import dev.cuttree.job.internal.event.Origin;
import dev.cuttree.job.internal.event.WatchCommand;
import dev.cuttree.job.internal.settings.Limits;
import dev.cuttree.kafka.Reject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * Runs the inputs in RecordDecoderFuzzTestInputs as ordinary tests. With JAZZER_FUZZ=1 in the
 * environment it searches for more, and saves there whatever fails.
 */
class RecordDecoderFuzzTest {
  private static final Path INPUTS =
      Path.of("src/test/resources/dev/cuttree/job/RecordDecoderFuzzTestInputs");
  private static final RecordDecoder DECODER = new RecordDecoder(Rig.settings("--weights=sum"));

  @Test
  void theSavedInputsPass() throws Exception {
    try (Stream<Path> tree = Files.walk(INPUTS)) {
      List<Path> inputs = tree.filter(Files::isRegularFile).toList();
      assertThat(inputs).isNotEmpty();
      for (Path input : inputs) {
        anyRecordBecomesWellFormedInputOrRejects(Files.readAllBytes(input));
      }
    }
  }

  /** Off otherwise, because Jazzer's agent slows down every test that runs after it. */
  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @FuzzTest(maxDuration = "2m")
  void anyRecordBecomesWellFormedInputOrRejects(byte[] value) {
    List<Envelope> decoded = new ArrayList<>();
    DECODER.decode(null, value, new Origin(0, 0), Rig.TIMESTAMP, decoded::add);
    assertThat(decoded).isNotEmpty();
    for (Envelope envelope : decoded) {
      assertThat(envelope.graph().length()).isLessThanOrEqualTo(Limits.NAME_BYTES);
      switch (envelope.kind()) {
        case BATCH -> checkBatch(new Batch(envelope.body()));
        case COMMAND -> assertThat(WatchCommand.decode(envelope.body()).watch().id()).isNotEmpty();
        default -> {
          assertThat(envelope.body().length).isLessThan(20_000);
          assertThat(Reject.parse(envelope.body()).reason()).isNotEmpty();
        }
      }
    }
  }

  private static void checkBatch(Batch batch) {
    int events = 0;
    for (; batch.next(); events++) {
      assertThat(batch.uLength()).isBetween(1, Limits.NAME_BYTES);
      assertThat(batch.vLength()).isBetween(1, Limits.NAME_BYTES);
      assertThat(batch.weight()).isPositive();
      assertThat(batch.time()).isBetween(-62_135_596_800_000L, Rig.TIMESTAMP + 86_400_000);
    }
    assertThat(events).isEqualTo(batch.size());
  }
}
