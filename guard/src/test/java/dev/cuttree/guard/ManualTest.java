package dev.cuttree.guard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cuttree.job.JobOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the manual against the program. */
class ManualTest {
  private static final Pattern OPTION =
      Pattern.compile("(?<![\\w-])--[a-z][a-z-]*[a-z]|--[a-z]\\b");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!http)([^)#]*)(?:#([^)]+))?\\)");
  private static final Path ROOT = Path.of("..");

  @Test
  void everyOptionThatHelpShowsIsInTheManual() throws IOException {
    Set<String> documented = new HashSet<>();
    for (Path page : pages()) {
      documented.addAll(options(Files.readString(page)));
    }
    Surface.commands()
        .forEach(
            (name, command) ->
                assertThat(options(command.commandLine().getUsageMessage()))
                    .as(name)
                    .isNotEmpty()
                    .filteredOn(option -> !documented.contains(option))
                    .isEmpty());
  }

  @Test
  void theTableOfJobOptionsHasEachOfThemAndNoOther() throws IOException {
    List<String> rows =
        Files.readAllLines(ROOT.resolve("docs/options.md")).stream()
            .filter(line -> line.startsWith("| `--"))
            .flatMap(row -> options(row.substring(0, row.indexOf("` |"))).stream())
            .toList();
    assertThat(rows)
        .containsExactlyInAnyOrderElementsOf(
            new CommandLine(new JobOptions())
                .getCommandSpec().options().stream().map(OptionSpec::longestName).toList());
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(pages());
    pages.addAll(List.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")));
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s in %s", link.group(), page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("%s in %s", link.group(), page).contains(link.group(2));
        }
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  /** Help may break a line at one of an option's hyphens. */
  private static List<String> options(String text) {
    return OPTION
        .matcher(text.replaceAll("-\\n +", "-"))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }
}
