package dev.cuttree.formats.internal.layout;

import static dev.cuttree.internal.text.Words.quote;

import java.util.List;

/**
 * What stands above a table's data.
 *
 * @param names the names of the columns, or none
 * @param rows how many rows of the sample precede the data
 * @param numbered whether the names only count the columns, as 0, 1, 2 or V1, V2, V3 do
 */
public record Header(List<String> names, long line, int rows, boolean numbered) {
  public static final Header NONE = new Header(List.of(), 0, 0, false);

  /** Whether the columns have names that say something. */
  public boolean isNamed() {
    return !names.isEmpty() && !numbered;
  }

  /** A column as a message names it. */
  public String describe(int column) {
    return numbered || column >= names.size() || names.get(column).isEmpty()
        ? String.valueOf(column + 1)
        : quote(names.get(column));
  }
}
