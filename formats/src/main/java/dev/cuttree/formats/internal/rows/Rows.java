package dev.cuttree.formats.internal.rows;

import dev.cuttree.formats.internal.scan.Delimiter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a table, from text, a sheet or JSON. Empty rows are left out. */
public interface Rows {
  /** The first rows, which {@link #next} gives too. */
  List<Row> sample();

  /** Whether the sample holds every row. */
  boolean isWhole();

  /** Makes {@link #next} pass over the first rows of the sample. */
  void skip(int rows);

  @Nullable Row next();

  /** The names of the fields, where each record names its own. They grow in number as rows come. */
  default List<String> keys() {
    return List.of();
  }

  /** Whether the first row is set off as a header, as by a rule under it. */
  default boolean marksHeader() {
    return false;
  }

  /** What separates the fields, if that is one of the plain delimiters. */
  default @Nullable Delimiter delimiter() {
    return null;
  }
}
