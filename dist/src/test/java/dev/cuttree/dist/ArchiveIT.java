package dev.cuttree.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.dist.Installation.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only shows in a process of its own: the launcher, pipes, the heap and the locale. */
class ArchiveIT {
  private static Installation installed;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    installed = Installation.unpackInto(folder);
  }

  @Test
  void knowsItsVersion() throws Exception {
    assertThat(installed.run("./cuttree --version").out())
        .isEqualTo("cuttree " + Installation.VERSION + "\n");
  }

  @Test
  void carriesTheJobsJar() {
    assertThat(
            installed
                .folder()
                .resolve("my apps/cuttree-" + Installation.VERSION + "/flink/cuttree-job.jar"))
        .isNotEmptyFile();
  }

  @Test
  void keepsAccentsInAnAsciiLocale() throws Exception {
    Files.writeString(
        installed.folder().resolve("accents.sh"),
        "echo 'Zoë,bo' | gzip | LC_ALL=C ./cuttree cut - Zoë bo");
    assertThat(installed.run("bash accents.sh").out()).isEqualTo("Zoë\tbo\t1\n");
  }

  @Test
  void aQueryLoadsNeitherKafkaNorFlink() throws Exception {
    assertThat(installed.run("echo 1 2 | JAVA_OPTS=-verbose:class ./cuttree distribution -").out())
        .contains("dev.cuttree.engine.CutTree")
        .doesNotContain("org.apache.kafka", "org.apache.flink", "io.javalin");
  }

  @Test
  void aClosedPipeIsQuiet() throws Exception {
    Outcome outcome =
        installed.run("set -o pipefail; seq 100000 | sed 's/^/0 /' | ./cuttree build - | head -1");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err().lines()).singleElement().asString().contains("100,001 vertices");
  }

  @Test
  void aFullHeapSaysWhatToSet() throws Exception {
    Outcome outcome = installed.run("yes 1 2 | JAVA_OPTS=-Xmx24m ./cuttree build -");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("out of memory", "JAVA_OPTS=-Xmx").doesNotContain("\tat ");
  }

  @Test
  void weightedEdgesAreNotHeldTwice() throws Exception {
    Outcome outcome =
        installed.run(
            "yes '1 2 3' | head -2000000 | JAVA_OPTS=-Xmx72m ./cuttree distribution - --weights sum");
    assertThat(outcome.out()).isEqualTo("6000000\t1\n");
  }

  @Test
  void anEndlessLineIsRefusedInASmallHeap() throws Exception {
    Outcome outcome = installed.run("yes | tr -d '\\n' | JAVA_OPTS=-Xmx24m ./cuttree build -");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("line 1", "longer than the limit");
  }

  @Test
  void theManualsLinksLeadToFilesOfTheArchive() throws Exception {
    Path home = installed.folder().resolve("my apps/cuttree-" + Installation.VERSION);
    try (Stream<Path> files = Files.walk(home)) {
      List<Path> targets = new ArrayList<>();
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        Pattern.compile("\\]\\((?!http)([^)#]+)")
            .matcher(Files.readString(page))
            .results()
            .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
      }
      assertThat(targets).isNotEmpty().allSatisfy(target -> assertThat(target).exists());
    }
  }
}
