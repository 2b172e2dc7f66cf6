package dev.cuttree.bench.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a Markdown table row by row, so that a long run shows what it has so far. */
final class Table {
  private Table() {}

  static void header(String... columns) {
    row((Object[]) columns);
    System.out.println("|---|" + "---:|".repeat(columns.length - 1));
  }

  /** Prints doubles to three digits, and NaN as a dash. */
  static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(Table::format).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\..*", "");
  }

  private static String format(Object cell) {
    if (cell instanceof Double value) {
      return value.isNaN()
          ? "-"
          : BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
    }
    return cell instanceof Integer count
        ? String.format(Locale.ROOT, "%,d", count)
        : cell.toString();
  }
}
