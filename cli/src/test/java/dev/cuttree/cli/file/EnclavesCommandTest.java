package dev.cuttree.cli.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnclavesCommandTest {
  @TempDir private Path temp;

  @Test
  void listsSizeAttachmentCohesionAndMembersFromAFileOrItsTree() throws IOException {
    Path file = write("1");
    Path tree = Files.writeString(temp.resolve("tree.tsv"), run("build", file));
    String line = "6\t2\t5\tr0\tr1\tr2\tr3\tr4\tr5\n";
    assertThat(run("enclaves", file)).isEqualTo(line);
    assertThat(run("enclaves", "--tree", tree, "--ratio=2.5", "--size=6")).isEqualTo(line);
    assertThat(run("enclaves", file, "--ratio=2.51")).isEmpty();
  }

  @Test
  void withDecimalWeightsAnAttachmentStillCountsAsAtLeastOne() throws IOException {
    assertThat(run("enclaves", write("0.4"), "--weights=sum")).startsWith("6\t0.8\t2\tr0");
    assertThat(run("enclaves", write("0.3"), "--weights=sum")).isEmpty();
  }

  @Test
  void aBadValueNamesItsOption() {
    for (String option : List.of("--ratio", "--size")) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      assertThat(Main.run(err, err, "enclaves", "unread.txt", option, "0")).isEqualTo(2);
      assertThat(err.toString(UTF_8)).contains(option + " must be");
    }
  }

  /** A clique of six, joined by two edges to one of seven. */
  private Path write(String weight) throws IOException {
    List<String> lines = new ArrayList<>(List.of("r0 t0 " + weight, "r1 t1 " + weight));
    for (int u = 6; u > 0; u--) {
      for (int v = 0; v < u; v++) {
        lines.add("t" + u + " t" + v + " " + weight);
        if (u < 6) {
          lines.add("r" + u + " r" + v + " " + weight);
        }
      }
    }
    return Files.write(temp.resolve("cliques.txt"), lines);
  }

  private static String run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(out, err, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    assertThat(status).as(err.toString(UTF_8)).isZero();
    return out.toString(UTF_8);
  }
}
