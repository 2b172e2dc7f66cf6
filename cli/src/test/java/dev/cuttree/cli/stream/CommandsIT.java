package dev.cuttree.cli.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cuttree.cli.harness.Cuttree;
import dev.cuttree.cli.internal.embedded.DataFolder;
import dev.cuttree.job.JobOptions;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsIT {
  private static final List<String> ANY_PORTS =
      List.of("--kafka-port=0", "--dashboard-port=0", "--view-port=0");

  @TempDir private Path temp;

  @Test
  void theDemoShowsASplitARingAndAFadingCore() {
    Cuttree demo = run("demo", "--snapshots=14", "--every=500ms");
    assertThat(demo.status()).as(demo.err()).isZero();
    assertThat(demo.out())
        .startsWith("ready")
        .contains(
            "friends v14 ",
            "ALERT enclave: A group of 8 vertices ('ring",
            "ALERT erosion: Graph 'friends'",
            "ALERT watch: Watch 'founders'",
            "ALERT split: A community")
        .doesNotContain("friends v15 ");
  }

  @Test
  void aReplayOfRealMessagesGivesTheTrueDistributions() throws Exception {
    Path shared = Path.of("../../shared");
    assumeTrue(Files.isDirectory(shared), "the data sets are not here");
    Path file = shared.resolve("data/streams/CollegeMsg.txt.gz");
    Cuttree replay =
        Cuttree.run("replay", file, "--out", temp, "--every=7d", "--retain=28d", "--weights=sum");
    assertThat(replay.status()).as(replay.err()).isZero();

    List<String> truth =
        Files.readAllLines(shared.resolve("expected/streams/CollegeMsg-7d-retain-28d-sum.jsonl"));
    List<String> got = Files.readAllLines(temp.resolve("distributions.jsonl"), UTF_8);
    assertThat(got).hasSize(truth.size() - 1);
    ObjectMapper json = new ObjectMapper();
    for (int i = 0; i < got.size(); i++) {
      JsonNode snapshot = json.readTree(got.get(i));
      json.readTree(truth.get(i + 1))
          .properties()
          .forEach(field -> assertThat(snapshot.get(field.getKey())).isEqualTo(field.getValue()));
    }
    assertThat(temp.toFile().list())
        .containsExactlyInAnyOrder(
            "distributions.jsonl", "trees.jsonl", "alerts.jsonl", "rejects.jsonl");
  }

  @Test
  void aMalformedLineStopsAReplayBeforeItWritesAnything() throws Exception {
    Path file = Files.writeString(temp.resolve("ties.txt"), "a b 1\nb c 2\nc\n");
    Cuttree replay = Cuttree.run("replay", file, "--out", temp.resolve("out"));
    assertThat(replay.status()).isEqualTo(2);
    assertThat(replay.err()).contains("ties.txt, line 3");
    assertThat(temp.resolve("out")).doesNotExist();
  }

  @Test
  void aPortInUseNamesItsOption() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      for (String free : ANY_PORTS) {
        String option = free.split("=")[0];
        Object[] arguments =
            ("local "
                    + String.join(" ", ANY_PORTS)
                        .replace(free, option + "=" + taken.getLocalPort()))
                .split(" ");
        Cuttree local = Cuttree.run(arguments);
        assertThat(local.status()).isEqualTo(2);
        assertThat(local.err()).contains("in use", option);
      }
    }
  }

  @Test
  void aDataFolderIsRefusedUnlessItIsFreeOursAndOfTheSameMeaning() throws Exception {
    Path data = temp.resolve("data");
    DataFolder held = DataFolder.open(data, JobOptions.parse("--every=5s"));
    assertRefused("in use by another", "--data=" + data, "--every=5s");
    held.close();
    assertRefused("written with --every 5s", "--data=" + data);
    assertRefused("holds other files", "--data=" + temp);
    Files.writeString(data.resolve("cuttree.properties"), "format=3\n");
    assertRefused("format version 3", "--data=" + data);
  }

  @Test
  void aFolderOfTheFirstFormatOpensAsUndirectedAndIsMarkedAsTheSecond() throws Exception {
    Path data = Files.createDirectory(temp.resolve("data"));
    String options = "options=--every 1m --retain forever --weights unit --topic-prefix cuttree\n";
    Path description =
        Files.writeString(data.resolve("cuttree.properties"), "format=1\n" + options);
    assertRefused("written with --ties undirected", "--data=" + data, "--ties=mutual");
    DataFolder.open(data, new JobOptions()).close();
    assertThat(description).hasContent("format=2\n" + options);
  }

  @Test
  void aBaselineShorterThanAWindowIsRefusedBeforeAnythingStarts() {
    assertRefused("--baseline 5s is shorter than a window", "--baseline=5s");
  }

  private static void assertRefused(String message, String... options) {
    Cuttree local = run("local", options);
    assertThat(local.status()).isEqualTo(2);
    assertThat(local.err()).contains(message);
  }

  private static Cuttree run(String command, String... options) {
    return Cuttree.run(
        Stream.of(List.of(command), ANY_PORTS, List.of(options)).flatMap(List::stream).toArray());
  }
}
