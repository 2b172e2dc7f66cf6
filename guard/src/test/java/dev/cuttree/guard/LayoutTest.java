package dev.cuttree.guard;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that docs/architecture.md gives for packages. */
class LayoutTest {
  private static final int MOST_FILES = 20;
  private static final String JOB = "dev.cuttree.job.internal.";

  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  !location.contains("/test-classes/") && !location.contains("jmh_generated"))
          .importPackages("dev.cuttree");

  @Test
  void noPackageHasMoreThanTwentyFiles() {
    Map<String, Long> files =
        ALL.stream()
            .filter(JavaClass::isTopLevelClass)
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(files)
        .containsKeys("dev.cuttree.job", "dev.cuttree.engine", "dev.cuttree.formats")
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(MOST_FILES));
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.cuttree.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void everyPackageSaysWhatItIsForAndWhatItMayUse() throws IOException {
    List<Path> packages;
    try (Stream<Path> files = Files.walk(Path.of(".."))) {
      packages =
          files
              .filter(file -> file.toString().matches("\\.\\./[^/]+/src/main/java/.*\\.java"))
              .map(Path::getParent)
              .distinct()
              .toList();
    }
    assertThat(packages).isNotEmpty().allSatisfy(LayoutTest::checkDescription);
  }

  private static void checkDescription(Path folder) throws IOException {
    String text = Files.readString(folder.resolve("package-info.java"));
    assertThat(text).as("%s", folder).contains("@NullMarked").containsPattern("(?i)\\buses?\\b");
    if (folder.toString().contains("/internal/")) {
      assertThat(text).as("%s", folder).contains("Internal");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "settings,",
    "options,settings",
    "event,settings",
    "row,event settings",
    "decode,row event settings",
    "registry,row settings",
    "source,registry row event settings",
    "merge,source event settings",
    "audit,event",
    "connect,merge source registry row audit timeline event settings",
    "state,event settings",
    "timeline,state event settings",
    "graph,state event settings",
    "build,graph settings",
    "alert,build state event settings",
    "publish,build event settings",
    "run,audit timeline graph build alert publish state event settings"
  })
  void aRecordPassesThroughTheJobInOneDirection(String room, String uses) {
    String allowed = uses == null ? room : "[" + room + "|" + uses.replace(' ', '|') + "]";
    classes()
        .that()
        .resideInAPackage(JOB + room)
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("dev.cuttree.job..").or(resideInAPackage(JOB + allowed)))
        .check(ALL);
  }

  @Test
  void theJobsRulesNeedNoFlinkAndOnlyItsOptionsKnowTheCommandLine() {
    noClasses()
        .that()
        .resideInAPackage(JOB + "*")
        .and()
        .resideOutsideOfPackage(JOB + "[run|connect|options]")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.flink..", "picocli..")
        .check(ALL);
  }
}
