package dev.cuttree.cli.file;

import static dev.cuttree.cli.file.Run.cuttree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Public graphs in each format against their true distributions, where that data is at hand. */
class RealFilesTest {
  private static final Path DATA = Path.of("..", "..", "shared");

  @Test
  void eachFileHasItsKnownDistribution() throws IOException {
    Path truths = DATA.resolve("expected/formats.jsonl");
    assumeTrue(Files.exists(truths), "the sample files are not beside this checkout");
    List<String> lines = Files.readAllLines(truths);
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      JsonNode truth = new ObjectMapper().readTree(line);
      Path file = DATA.resolve("data/formats").resolve(truth.get("file").asText());
      StringBuilder distribution = new StringBuilder();
      truth
          .get("distribution")
          .forEach(level -> distribution.append(level.get(0) + "\t" + level.get(1) + "\n"));
      Run run = cuttree("distribution", file, "--weights", truth.get("weights").asText());
      assertThat(run.result()).as(file.toString()).isEqualTo(distribution.toString());
      assertThat(run.err())
          .contains(
              String.format(
                  Locale.ROOT,
                  "%,d vertices, %,d edges",
                  truth.get("vertices").asInt(),
                  truth.get("edges").asInt()));
    }
  }
}
