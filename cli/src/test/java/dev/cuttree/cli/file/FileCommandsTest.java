package dev.cuttree.cli.file;

import static dev.cuttree.cli.file.Run.cuttree;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.cli.Main;
import dev.cuttree.cli.stream.StreamCommands;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FileCommandsTest {
  @TempDir private Path folder;
  private Path graph;

  //  ann ---- cy -- 0.5 -- @di ---- fay
  //     \    /                \    /
  //       bo                  e<tab>d         The unmarked edges weigh 2.
  @BeforeEach
  void writeGraph() throws IOException {
    graph =
        write(
            "graph.csv",
            "source,target,weight\nann,bo,2\nbo,cy,2\ncy,ann,2\ncy,@di,0.5\n"
                + "@di,\"e\td\",2\n\"e\td\",fay,2\nfay,@di,2\n");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void decimalWeightsAreExact() throws IOException {
    Path triangle = write("triangle", "a b 0.1\nb c 0.2\na c 0.3\n");
    assertThat(cuttree("distribution", triangle, "--weights", "sum").result())
        .isEqualTo("0.3\t2\n0.4\t1\n");
  }

  @Test
  void aGraphWithoutEdgesHasEmptyAnswers() throws IOException {
    for (String text : new String[] {"", "a a\n"}) {
      Path empty = write("empty", text);
      assertThat(cuttree("build", empty).result()).isEmpty();
      assertThat(cuttree("distribution", empty, "--plot", folder.resolve("plot")).result())
          .isEmpty();
      assertThat(cuttree("communities", empty, "--k", 1).result()).isEmpty();
      assertThat(cuttree("dendrogram", empty, "--format", "newick").result()).endsWith(";\n");
      assertThat(cuttree("dendrogram", empty, "--format", "svg").result()).endsWith("</svg>\n");
    }
  }

  @Test
  void questionsAreAnsweredAlikeFromTheGraphAndFromItsSavedTree() throws IOException {
    Path tree = folder.resolve("graph.tree");
    assertThat(cuttree("build", graph, "--weights", "sum", "--output", tree).result()).isEmpty();
    Path pairs = write("pairs.csv", "u,v\nann,bo\nfay,ann\nbo,bo\n");
    for (String from : new String[] {graph.toString(), "--tree=" + tree}) {
      assertThat(cuttree("distribution", from, "--weights=sum").result())
          .isEqualTo("0.5\t9\n4\t6\n");
      assertThat(cuttree("connectivity", from, "--weights=sum", "ann", "@di").result())
          .isEqualTo("0.5\n");
      assertThat(cuttree("connectivity", from, "--weights=sum", "--pairs", pairs).result())
          .isEqualTo("ann\tbo\t4\nfay\tann\t0.5\nbo\tbo\tinf\n");
      assertThat(cuttree("communities", from, "--weights=sum", "--k", "0.51").result())
          .isEqualTo("@di\t\"e\td\"\tfay\nann\tbo\tcy\n");
      assertThat(cuttree("dendrogram", from, "--weights=sum").result())
          .startsWith("{\"connectivity\":0.5,\"size\":6,");
    }
    assertThat(cuttree("cut", graph, "fay", "ann", "--weights=sum", "--tree", tree).result())
        .isEqualTo("@di\tcy\t0.5\n");
    assertThat(cuttree("cut", graph, "fay", "ann", "--tree", tree).refusal()).contains("--weights");
  }

  @Test
  void cutListsTheEdgesOrTheSide() {
    assertThat(cuttree("cut", graph, "ann", "fay").result()).isEqualTo("cy\t@di\t1\n");
    assertThat(cuttree("cut", graph, "e\td", "ann", "--side").result())
        .isEqualTo("@di\n\"e\td\"\nfay\n");
  }

  @Test
  void theReportHasATimeForEachRepeat() throws IOException {
    Path file = folder.resolve("report.json");
    Run run =
        cuttree(
            "build",
            graph,
            "--algorithm=a5",
            "--alpha=2",
            "--beta=3",
            "--gamma=1",
            "--k=4",
            "--repeat=3",
            "--report",
            file);
    assertThat(run.result().lines()).hasSize(5);
    assertThat(run.err().lines()).singleElement().asString().contains("CSV, 6 vertices, 7 edges");
    JsonNode report = new ObjectMapper().readTree(file.toFile());
    assertThat(report.get("vertices").asInt()).isEqualTo(6);
    assertThat(report.get("edges").asInt()).isEqualTo(7);
    assertThat(report.get("buildMillis")).hasSize(3).allMatch(millis -> millis.asDouble() > 0);
    assertThat(report.findValues("cuts").stream().mapToInt(JsonNode::asInt).sum()).isEqualTo(5);
  }

  @Test
  void aMalformedLineLeavesTheOutputAsItWas() throws IOException {
    Path broken = write("broken.txt", "1 2\n3\n");
    Path tree = write("old.tree", "old");
    assertThat(cuttree("build", broken, "--output", tree).refusal()).contains(broken + ", line 2");
    assertThat(tree).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void badUsageIsNamed() throws IOException {
    assertThat(cuttree("connectivity", graph, "ann", "zed").refusal()).contains("'zed'");
    assertThat(cuttree("cut", graph, "zed", "ann").refusal()).contains("'zed'");
    assertThat(cuttree("cut", graph, "ann", "ann").refusal()).contains("different");
    assertThat(cuttree("connectivity", graph, "--pairs", write("p", "ann bo\nann zed")).refusal())
        .contains("line 2", "'zed'");
    assertThat(cuttree("connectivity", graph, "ann").refusal()).contains("two vertices");
    assertThat(cuttree("distribution").refusal()).contains("--tree");
    assertThat(cuttree("distribution", "--tree", graph).refusal()).contains("line 1");
    assertThat(cuttree("build", folder.resolve("absent")).refusal()).contains("no such file");
    assertThat(cuttree("build", folder).refusal()).contains("a directory");
    assertThat(cuttree("build", graph, "--output", graph).refusal()).contains("name another");
    assertThat(cuttree("build", graph, "--output", folder.resolve("a/b")).refusal())
        .contains("does not exist");
    assertThat(cuttree("build", graph, "--threads", 0).refusal()).contains("--threads");
    assertThat(cuttree("build", graph, "--gamma", 99).refusal()).contains("--gamma");
    assertThat(cuttree("biuld").refusal()).contains("build");
  }

  @Test
  void headerOptionsMeanWhatTheySay() throws IOException {
    Path doubtful = write("doubtful", "u v\nv w\n");
    assertThat(cuttree("distribution", doubtful, "--header").result()).isEqualTo("1\t1\n");
    assertThat(cuttree("distribution", doubtful, "--no-header").result()).isEqualTo("1\t3\n");
    assertThat(cuttree("connectivity", doubtful, "--no-header", "--pairs", doubtful).result())
        .isEqualTo("u\tv\t1\nv\tw\t1\n");
  }

  @Test
  void aClosedPipeIsQuiet() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.run(closed, err, "build", graph.toString())).isZero();
    assertThat(err.toString().lines()).singleElement().asString().contains("6 vertices");
  }

  static Stream<String> commands() {
    return Stream.of(
            FileCommands.all().keySet().stream(),
            StreamCommands.all().keySet().stream(),
            Stream.of("completion"))
        .flatMap(names -> names);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandHasAnExampleAndIsCompleted(String command) {
    assertThat(cuttree(command, "--help").result())
        .containsPattern("Examples?:\\s+.*cuttree " + command);
    assertThat(cuttree("completion").result()).contains("_picocli_cuttree_" + command);
  }
}
