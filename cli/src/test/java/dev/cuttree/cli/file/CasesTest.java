package dev.cuttree.cli.file;

import static dev.cuttree.cli.file.Run.cuttree;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small files as people export them: each is read rightly or, where its case allows, explained. */
class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  static List<String> cases() throws IOException {
    return Files.readAllLines(CASES.resolve("cases.jsonl"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aFileIsReadRightlyOrExplained(String line) throws IOException {
    JsonNode truth = new ObjectMapper().readTree(line);
    List<String> args = new ArrayList<>();
    truth.get("args").forEach(arg -> args.add(arg.asText()));
    String file = CASES.resolve(args.get(1)).toString();
    args.set(1, file);
    if (args.get(0).equals("replay")) {
      // All these files span the same three weeks. The job's part in a replay is tested elsewhere.
      assertThat(cuttree("inspect", file, "--events").result())
          .containsPattern("3 edge events from 2024-03-01T(00|12):00:00Z to 2024-03-21T")
          .endsWith("No doubts.\n");
      args.set(0, "distribution");
      args.subList(2, args.size()).clear();
    }
    StringBuilder expected =
        new StringBuilder(truth.has("prints") ? truth.get("prints").asText() + "\n" : "");
    truth
        .path("distribution")
        .forEach(level -> expected.append(level.get(0) + "\t" + level.get(1) + "\n"));
    Run run = cuttree(args.toArray());
    if (truth.has("orNames") && (run.status() == 2 || run.err().startsWith("warning:"))) {
      assertThat(run.err().lines().findFirst().orElseThrow().replace(file, ""))
          .containsPattern("(?i)" + truth.get("orNames").asText())
          .contains(" --");
    } else {
      assertThat(run.result()).isEqualTo(expected.toString());
      assertThat(run.err()).doesNotContain("warning:");
    }
  }

  @Test
  void inspectShowsTheColumnsTheFirstEdgesAndTheDoubts() {
    assertThat(
            cuttree("inspect", CASES.resolve("neptune.csv"), "--weights", "sum", "--edges", 1)
                .result())
        .contains("CSV, 7 vertices, 11 edges", "from column '~from' to '~to'")
        .endsWith("\n\nu\tv\tweight\nada\tben\t3\n\nNo doubts.\n");
    assertThat(cuttree("inspect", CASES.resolve("excel-rounded-ids.csv")).result())
        .contains("\nwarning: ");
  }

  @Test
  void formatIsShortForFormatInWhereTheCommandHasNoneOfItsOwn() {
    Path list = CASES.resolve("nx.adjlist");
    assertThat(cuttree("inspect", list, "--format", "adjlist").result()).contains("adjacency list");
    assertThat(cuttree("dendrogram", list, "--format-in", "adjlist", "--format", "newick").result())
        .startsWith("(");
  }

  @Test
  void tiesApplyToTheQueries(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("follows"), "a b 2\nb a 3\nb c 9\n");
    assertThat(cuttree("distribution", file, "--ties", "mutual", "--weights", "sum").result())
        .isEqualTo("2\t1\n");
  }
}
