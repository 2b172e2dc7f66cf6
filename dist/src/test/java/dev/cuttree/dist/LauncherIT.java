package dev.cuttree.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.dist.Installation.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the launcher sets up Java for the file commands: shared classes, collector and compiler. */
class LauncherIT {
  private static final String SHARED = "dev.cuttree.engine.CutTree source: shared objects file";
  private static final String LOADS = "JAVA_OPTS=-verbose:class ./cuttree distribution pair";

  private static Installation installed;
  private static Outcome firstRun;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    // Java 17 archives no class from a path with a space.
    installed = Installation.unpackInto(folder, "apps");
    Files.writeString(folder.resolve("pair"), "1 2\n");
    firstRun = installed.run("echo 1 2 | ./cuttree build - | ./cuttree distribution --tree -");
  }

  @Test
  void twoFirstCommandsAtOnceKeepTheirInputAndPrintNothingMore() {
    assertThat(firstRun.out()).isEqualTo("1\t1\n");
    assertThat(firstRun.err().lines()).singleElement().asString().contains("2 vertices");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-Xmx64m", "-XX:+UseG1GC"})
  void classesComeFromTheArchive(String options) throws Exception {
    assertThat(installed.run(LOADS.replace("class", "class\\ " + options)).out()).contains(SHARED);
  }

  @Test
  void aGraphWithCommunitiesLoadsNoClassFromAJar() throws Exception {
    Outcome outcome =
        installed.run(
            "{ for c in a b; do for u in {1..4}; do for v in {1..4}; do echo $c$u $c$v; done; done;"
                + " done; echo a1 b1; echo a2 b2; } >cliques;"
                + " JAVA_OPTS=-verbose:class ./cuttree build cliques -o tree");
    assertThat(outcome.out())
        .contains("SmallPieces source: shared")
        .doesNotContain("source: file:");
  }

  @Test
  void aChangedJarGetsANewArchiveEvenIfItIsOlder() throws Exception {
    assertThat(installed.run("touch -t 200101010000 apps/*/lib/cuttree.jar; " + LOADS).out())
        .contains(SHARED);
  }

  @Test
  void anArchiveThatWasCutShortIsMadeAgain() throws Exception {
    String cut = "a=$(echo apps/*/lib/classes/*/default.jsa); chmod u+w $a; truncate -s 5M $a; ";
    assertThat(installed.run(cut + LOADS).out()).contains(SHARED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_OPTS=-XX:+UseParallelGC",
        "JAVA_OPTS=-XX:ObjectAlignmentInBytes=16",
        "JAVA_OPTS=-Xshare:off",
        "echo -XX:+UseG1GC >options; JAVA_OPTS=@options"
      })
  void theUsersOptionsWorkQuietly(String setting) throws Exception {
    Outcome outcome = installed.run(setting + " ./cuttree distribution pair");
    assertThat(outcome.out()).isEqualTo("1\t1\n");
    assertThat(outcome.err().lines()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "build pair -o large, 1",
    "build pair --repeat 25, 1",
    "build pair --repeat=36000, 4",
    "build medium --repeat=4, 4",
    "build pair --repeat 0x, 4",
    "build pair --algorithm=a0, 4",
    "build pair --algorithm a0, 4",
    "build pair --algorithm=auto, 1",
    "build pair --algorithm auto, 1",
    "build large, 4",
    "build medium, 1",
    "build medium --repeat 4, 4",
    "build medium.gz, 4",
    "build pair.gz, 1",
    "build pair.xz, 4",
    "build -, 4",
    "build <(echo 1 2), 4"
  })
  void onlyAShortRunGoesWithoutTheOptimisingCompiler(String command, int level) throws Exception {
    Outcome outcome =
        installed.run(
            "truncate -s 33M large; truncate -s 9M medium medium.gz; gzip <pair >pair.gz;"
                + " JAVA_OPTS='-XX:+PrintFlagsFinal -version' ./cuttree "
                + command);
    assertThat(outcome.out()).containsPattern("TieredStopAtLevel += " + level);
  }
}
