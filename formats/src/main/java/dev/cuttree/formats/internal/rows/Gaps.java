package dev.cuttree.formats.internal.rows;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Columns lined up with two or more spaces between them, so that a name may hold one. */
final class Gaps implements Dialect {
  static @Nullable Gaps detect(List<String> lines) {
    if (!lines.stream()
        .allMatch(
            line ->
                line.contains("  ") && line.chars().noneMatch(c -> "\t,;|\"".indexOf(c) >= 0))) {
      return null;
    }
    Gaps gaps = new Gaps();
    List<List<String>> rows = lines.stream().map(gaps::split).toList();
    Set<String> firsts = new HashSet<>();
    Set<String> seconds = new HashSet<>();
    for (List<String> row : rows) {
      if (row.size() < 2 || row.size() != rows.get(0).size()) {
        return null;
      }
      firsts.add(row.get(0));
      seconds.add(row.get(1));
    }
    // In "ann bo  3" the wide gap is not the one between the ends, and no name is on both its
    // sides.
    firsts.retainAll(seconds);
    return firsts.stream().anyMatch(name -> name.contains(" ")) ? gaps : null;
  }

  @Override
  public List<String> split(String line) {
    return List.of(line.strip().split(" {2,}", -1));
  }
}
