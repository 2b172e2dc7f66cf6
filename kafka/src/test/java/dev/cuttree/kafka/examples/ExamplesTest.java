package dev.cuttree.kafka.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void theJavaInTheDocsIsCodeThatTheBuildCompiles() throws Exception {
    String compiled =
        Files.readString(Path.of("src/test/java/dev/cuttree/kafka/examples/Examples.java"));
    List<String> shown =
        Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/consumers.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(shown)
        .hasSize(4)
        .allSatisfy(code -> assertThat(compiled).containsIgnoringWhitespaces(code));
  }
}
